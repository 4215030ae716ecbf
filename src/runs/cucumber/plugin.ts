import type { Plugin } from '@cucumber/cucumber/api';
import { EXIT_CODES, isBad, outcomeOf, problemsOf } from '../results/results';
import { missedLinesOf, missesOf, type Selection } from '../selection';
import { Collector } from './collector';
import { droppedFeatures } from './dropped-features';
import { Features } from './features';
import { announceProblem } from './messages';
import { swapInReadableCopies } from './readable-features';

export interface PluginOptions {
  readonly outputDir: string;
  /** Set when someone else reads the messages and gives the verdict. */
  readonly quiet?: boolean;
  /** What was asked of `multibound run`. */
  readonly selection?: Selection;
}

type Context = Parameters<Plugin<PluginOptions>['coordinator']>[0];

/** Gives plain `cucumber-js` our exit codes. By itself it exits 0 when nothing ran, or all was skipped. */
function giveVerdict({ on, logger }: Context): (problem: string) => void {
  const collector = new Collector();
  on('message', (envelope) => collector.read(envelope));
  // At exit, because Cucumber sets its own code after plugins have finished, and a step may end the process.
  process.once('exit', (code) => {
    const result = collector.result('');
    const outcome = outcomeOf([result]);
    for (const warning of result.warnings) logger.warn(`Warning: ${warning}`);
    for (const problem of problemsOf(result)) logger.error(problem);
    // Cucumber has no step to show these under.
    for (const { uri, line, message } of result.scenarios.filter((each) => isBad(each) && !each.steps.some(isBad)))
      logger.error(`${uri}:${line}: ${message}`);
    if (outcome !== 'passed' && code <= 1) process.exitCode = EXIT_CODES[outcome];
  });
  return (problem) => collector.addProblem(problem);
}

/** Cucumber passes over a path, line or name that matches nothing, as long as another one matches. */
function reportMisses({ on, options }: Context, onProblem: (problem: string) => void): void {
  const features = new Features();
  let paths: readonly string[] = [];
  on('paths:resolve', ({ unexpandedSourcePaths }) => {
    paths = [...unexpandedSourcePaths];
    droppedFeatures(paths).forEach((problem) => onProblem(problem));
  });
  on('message', (envelope) => {
    features.read(envelope);
    if (!envelope.testRunStarted) return;
    const scenarios = features.selectables();
    for (const miss of [...missesOf(options.selection ?? {}, scenarios), ...missedLinesOf(paths, scenarios)])
      onProblem(miss);
  });
}

const plugin: Plugin<PluginOptions> = {
  type: 'plugin',
  optionsKey: 'multibound',
  coordinator(context) {
    const { on, options } = context;
    reportMisses(context, options.quiet ? announceProblem : giveVerdict(context));
    // After the paths have been noted as they were given.
    on('paths:resolve', (paths) => swapInReadableCopies(paths, options.outputDir));
    return undefined;
  },
};

export default plugin;
