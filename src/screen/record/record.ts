import type { Size } from '../../geometry/vector';
import type { Candidate } from '../../scene/layout';
import { firstDrawing } from '../../specs/pictures/first-drawing';
import { AppError, InputError } from '../../support/errors';
import { spokenWordsOf, wordsOf } from '../../support/names';
import { untilStarted } from '../at-rest';
import type { RecordingScope, Screen } from '../screen';
import { chooseNames, type NameChoice } from './choose-names';
import { notedPictureOf } from './picture';
import { chooseShapes, isRepeated } from './shapes';
import { describeUndrawn } from './undrawn';
import { measureAtRest, namesAtRest, untilOpeningIsOver } from './waiting';

export { DEFAULT_MARGIN } from '../../specs/pictures/first-drawing';

export interface RecordOptions extends NameChoice {
  readonly margin: number;
  readonly timeout: number;
  readonly detectsTestIds?: boolean;
}

export interface Recording {
  readonly testIdAttribute?: string;
  readonly viewport: Size;
  readonly svg: Buffer;
  readonly artifacts: readonly string[];
  /** One of the names that come from a landmark or a control's label, if any is drawn. */
  readonly inventedName?: string;
  /** Only an open modal dialog is drawn. */
  readonly isOfDialog: boolean;
  readonly leftOut: readonly string[];
}

function scopeTest(scope?: RecordingScope): (candidate: Candidate) => boolean {
  const ids = scope?.idsInModal && new Set(scope.idsInModal);
  return ({ id }) => !ids || (!!id && ids.has(id));
}

async function ownNames(client: Screen, all: readonly string[], scope?: RecordingScope): Promise<string[]> {
  const ofLibraries = new Set(scope?.libraryNames);
  const names = [...new Set(all)].filter((name) => !ofLibraries.has(name));
  if (!scope?.idsInModal || names.length === 0) return names;
  const { layout } = await client.measure(names);
  const isInScope = scopeTest(scope);
  return names.filter((name) => layout.candidates(name).some(isInScope));
}

/** Draws the first spec of whatever the client shows. Artifacts are sorted, so that a page gives the same file. */
export async function recordScreen(client: Screen, options: RecordOptions): Promise<Recording> {
  const { margin, timeout } = options;
  await untilStarted(client, timeout);
  const isGame = !!(await client.detectEngine?.(0));
  if (isGame) await untilOpeningIsOver(client, timeout);
  let all = await namesAtRest(client, timeout);
  const broken = await client.whyBroken?.();
  if (broken) {
    throw new AppError(
      `Nothing was recorded, because this is ${broken}. To record it all the same, first check something on it.`,
    );
  }
  const testIdAttribute = options.detectsTestIds ? await client.detectTestIdAttribute?.() : undefined;
  if (testIdAttribute) all = (await client.measure([])).layout.names;
  const scope = await client.recordingScope?.();
  const own = await ownNames(client, all, scope);
  const taken = new Set(all.map(spokenWordsOf));
  const invented = ((await client.inventNames?.()) ?? []).filter((name) => !taken.has(name));
  const offered = [...own, ...invented].filter(wordsOf);
  if (offered.length === 0) {
    throw new InputError('Nothing to record: no data-testid, probe shape, landmark or named control was found.');
  }
  const names = [...new Set(chooseNames(offered, options).map(spokenWordsOf))].sort();

  const atRest = await measureAtRest(client, names, isGame ? 0 : timeout);
  const restless = new Set(atRest.restless);
  const steady = names.filter((name) => !restless.has(name));
  // Asked about a list, a page also tells which item holds what.
  const lists = steady.filter((name) => isRepeated(atRest.layout, name)).map((name) => `every ${name}`);
  const { layout } = lists.length > 0 ? await client.measure([...steady, ...lists]) : atRest;
  const chosen = chooseShapes(layout, steady, scopeTest(scope));
  const leftOut = [
    ...atRest.restless.map((name) => `"${name}" is left out: it never comes to rest`),
    ...chosen.leftOut,
  ];
  if (chosen.shapes.size === 0) throw new AppError(['Nothing to record:', ...leftOut].join('\n  '));

  const undrawn = options.only ? undefined : describeUndrawn(chosen.shapes.values(), scope);
  if (undrawn) leftOut.push(undrawn);

  const { png, area } = await notedPictureOf(client, layout.viewport, [...chosen.shapes.keys()], scope);
  return {
    svg: firstDrawing(chosen.shapes, layout.viewport, margin, png, area),
    viewport: layout.viewport,
    artifacts: [...chosen.shapes.keys()],
    inventedName: invented.find((name) => chosen.shapes.has(name)),
    isOfDialog: !!scope?.idsInModal,
    leftOut,
    testIdAttribute,
  };
}
