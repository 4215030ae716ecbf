import type { Plugin } from '@cucumber/cucumber/api';
import { EXIT_CODES, isBad, outcomeOf, problemsOf } from '../results/results';
import { Collector } from './collector';
import { swapInReadableCopies } from './readable-features';

export interface PluginOptions {
  readonly outputDir: string;
  /** Set when someone else reads the messages and gives the verdict. */
  readonly quiet?: boolean;
}

/** Gives plain `cucumber-js` our exit codes. By itself it exits 0 when nothing ran, or all was skipped. */
const plugin: Plugin<PluginOptions> = {
  type: 'plugin',
  optionsKey: 'multibound',
  coordinator({ on, options, logger }) {
    on('paths:resolve', (paths) => swapInReadableCopies(paths, options.outputDir));
    if (options.quiet) return undefined;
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
    return undefined;
  },
};

export default plugin;
