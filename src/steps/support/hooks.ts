import { After, AfterAll, Before, BeforeAll, type IWorld } from '@cucumber/cucumber';
import type { Closable } from '../../contexts/cleanup/resources';
import { openContext, type Stage } from '../../contexts/scenario/scenario-context';
import type { Reporter } from '../../contexts/scenario/scenario-screen';
import { needsUnmetOn, openStage, SLOT_VARIABLE } from '../../contexts/scenario/stage';
import { NOT_APPLICABLE, SLACK_MEDIA_TYPE, SLACK_VARIABLE, SLOT_USED, WARNING } from './notes';

let targetName: string | undefined;
let stage: Stage | undefined;
const contexts = new WeakMap<IWorld, Closable>();

/** A suite's own World need not have kept `attach` and `log`. */
function reporterFor({ attach, log = console.warn }: Partial<IWorld>): Reporter {
  return {
    // As a Buffer, or the HTML report shows its source in place of the picture.
    drawing: ({ svg, path }) => void attach?.(Buffer.from(svg), { mediaType: 'image/svg+xml', fileName: path }),
    warning: (text) => void log(WARNING + text),
    slack: process.env[SLACK_VARIABLE] ? (slack) => void attach?.(JSON.stringify(slack), SLACK_MEDIA_TYPE) : undefined,
    serverUsed: process.env[SLOT_VARIABLE] ? () => void log(SLOT_USED) : undefined,
  };
}

// Not from the World, since a suite's own may drop its parameters, and the wrong target would run.
BeforeAll(function () {
  targetName = this.parameters.target as string | undefined;
});

// A property, not a World class of our own, so that a suite keeps the World that it has.
Before({ name: 'Multibound: inject the TestContext' }, function (this: IWorld, { pickle }) {
  stage ??= openStage(targetName);
  const unmet = needsUnmetOn(
    stage,
    pickle.tags.map(({ name }) => name),
  );
  if (unmet.length > 0) {
    this.log?.(`${NOT_APPLICABLE}the target ${stage.targetName} lacks ${unmet.join(' and ')}`);
    return 'skipped';
  }
  const testContext = openContext(stage, pickle.name, reporterFor(this));
  contexts.set(Object.assign(this, { testContext }), testContext);
  return undefined;
});

After({ name: 'Multibound: close the TestContext', timeout: 120_000 }, function (this: IWorld) {
  return contexts.get(this)?.close();
});

AfterAll({ timeout: 120_000 }, () => stage?.worker.close());
