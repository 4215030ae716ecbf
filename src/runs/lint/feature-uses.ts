import { PassThrough } from 'node:stream';
import type { Warning } from '../../specs/drawing/drawing';
import { messageOf } from '../../support/errors';
import {
  ARRANGED_STEP,
  SINGLE_STEP,
  TABLE_STEP,
  useInText,
  usesInTable,
  WHOLE_DRAWING_STEP,
  type DrawingUse,
} from '../../steps/language/drawing-steps';
import { Features } from '../cucumber/features';
import type { Message } from '../cucumber/messages';
import { pluginUrl } from '../cucumber/profiles';

interface PlacedUse extends DrawingUse {
  readonly place: Omit<Warning, 'message'>;
}

export interface FeatureUses {
  readonly hasScenarios: boolean;
  readonly uses: readonly PlacedUse[];
  readonly mistakes: readonly Warning[];
}

/** Has Cucumber parse the features, with no steps loaded, so that outlines and languages work as in a run. */
async function readFeatures(outputDir: string): Promise<Features> {
  const { loadConfiguration, runCucumber } = await import('@cucumber/cucumber/api');
  const { paths, language } = (await loadConfiguration()).useConfiguration;
  const provided = {
    paths,
    language,
    dryRun: true,
    plugin: [pluginUrl()],
    pluginOptions: { multibound: { outputDir, quiet: true } },
  };
  const { runConfiguration } = await loadConfiguration({ file: false, provided });
  const features = new Features();
  const nowhere = new PassThrough().resume();
  const support = { importPaths: ['no-steps-are-needed'] };
  await runCucumber({ ...runConfiguration, support }, { stdout: nowhere, stderr: nowhere }, (envelope) =>
    features.read(envelope),
  );
  return features;
}

function usesIn({ text, argument }: Message<'pickle'>['steps'][number]): DrawingUse[] {
  const tableStep = TABLE_STEP.partsOf(text);
  if (tableStep) {
    const table = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value));
    return usesInTable(table, tableStep.file);
  }
  const parts = SINGLE_STEP.partsOf(text) ?? WHOLE_DRAWING_STEP.partsOf(text) ?? ARRANGED_STEP.partsOf(text);
  return parts ? [useInText(parts)] : [];
}

export async function featureUses(outputDir: string): Promise<FeatureUses> {
  const features = await readFeatures(outputDir);
  const uses: PlacedUse[] = [];
  const mistakes: Warning[] = [...features.parseErrors, ...features.mistakes];
  for (const { uri: file, steps } of features.pickles.values()) {
    for (const step of steps) {
      const { line, rowLines } = features.node(step.astNodeIds[0]);
      try {
        for (const use of usesIn(step)) {
          const rowLine = use.row === undefined ? undefined : rowLines[use.row];
          uses.push({ ...use, place: { file, line: rowLine ?? line } });
        }
      } catch (error) {
        mistakes.push({ file, line, message: messageOf(error) });
      }
    }
  }
  return { hasScenarios: features.pickles.size > 0, uses, mistakes };
}
