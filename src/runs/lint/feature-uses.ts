import { PassThrough } from 'node:stream';
import type { Warning } from '../../specs/drawing/drawing';
import { messageOf } from '../../support/errors';
import type { DrawingUse } from '../../steps/language/drawing-steps';
import { usesIn } from '../cucumber/drawing-uses';
import { Features } from '../cucumber/features';
import { pluginUrl } from '../cucumber/profiles';
import { isReplaceable } from '../cucumber/step-matches';

interface PlacedUse extends DrawingUse {
  readonly place: Omit<Warning, 'message'>;
}

export interface FeatureUses {
  readonly hasScenarios: boolean;
  /** Some step has the words of a built-in one that a suite may replace, and all the features parse. */
  readonly mayReplaceSteps: boolean;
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
  const mayReplaceSteps =
    features.parseErrors.length === 0 && [...features.pickles.values()].some(({ steps }) => steps.some(isReplaceable));
  return { hasScenarios: features.pickles.size > 0, mayReplaceSteps, uses, mistakes };
}
