import { After, AfterAll, AfterStep, Before, BeforeStep, Status, type IWorld } from '@cucumber/cucumber';
import { openContext, type ScenarioContext } from '../../contexts/scenario/scenario-context';
import { needsUnmetOn, setUpWorker, type WorkerSetup } from '../../contexts/scenario/worker-setup';
import { keepPassword } from '../../support/secrets';
import { passwordIn } from '../language/typing';
import { controlsTime } from '../time-steps';
import { reporterFor, reporting } from './reporter';
import { optionsOf } from './support-code';

let workerSetup: WorkerSetup | undefined;
const contexts = new WeakMap<IWorld, ScenarioContext>();

// A property, not a World class of our own, so that a suite keeps the World that it has.
Before({ name: 'Multibound: inject the TestContext' }, function (this: IWorld, { pickle }) {
  // Before any step can fail, since an outline's title may hold the password, and files are named after it.
  for (const { text } of pickle.steps) keepPassword(passwordIn(text) ?? '');
  const options = optionsOf(this);
  workerSetup ??= { ...setUpWorker(options.parameters.target as string | undefined), trace: reporting?.trace };
  const reporter = reporterFor(options);
  // Even a scenario that is left out gets one, since Cucumber still runs the suite's After hooks.
  const testContext = openContext(
    workerSetup,
    pickle.name,
    reporter,
    pickle.steps.some(({ text }) => controlsTime(text)),
  );
  contexts.set(Object.assign(this, { testContext }), testContext);

  const tags = pickle.tags.map(({ name }) => name);
  const unmet = needsUnmetOn(workerSetup, tags);
  if (unmet.length === 0) return undefined;
  reporter.notApplicable(`the target ${workerSetup.targetName} lacks ${unmet.join(' and ')}`);
  return 'skipped';
});

if (reporting?.trace) {
  BeforeStep(async function (this: IWorld, { pickleStep: { text } }) {
    await contexts.get(this)?.traceStep(text);
  });
}

// Before the suite's own After hooks, which may change what the screen shows.
AfterStep({ timeout: 120_000 }, async function (this: IWorld, { pickle, pickleStep, result }) {
  const context = contexts.get(this);
  if (result.status === Status.FAILED) return context?.explainFailure();
  if (result.status !== Status.PASSED || pickleStep.id !== pickle.steps.at(-1)?.id) return undefined;
  return context?.finish().catch(async (error: unknown) => {
    await context.explainFailure();
    throw error;
  });
});

After({ name: 'Multibound: close the TestContext', timeout: 120_000 }, function (this: IWorld, { result }) {
  return contexts.get(this)?.close(result?.status === Status.PASSED);
});

AfterAll({ timeout: 120_000 }, () => workerSetup?.worker.close());
