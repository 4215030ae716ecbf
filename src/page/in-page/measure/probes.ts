// The probe that a page exposes, as a scene on its canvas.
import type { MeasureOptions } from '../../../scene/details';
import type { Candidate } from '../../../scene/layout';
import { parseSnapshot, type ParsedSnapshot } from '../../../scene/snapshot/parse';
import { SnapshotScene } from '../../../scene/snapshot/snapshot-scene';
import type { PageProbe } from '../../../screen/probe/probe';
import { SceneReader } from '../../../screen/probe/scene-reader';
import { InputError, messageOf } from '../../../support/errors';
import { withMethods } from '../../../support/with-methods';
import { ENGINE_KEY, type EngineHook } from '../../engines';
import type { MeasureRequest, PageApi, ProbeReport, Surface } from '../../protocol';
import { isElement, viewportOf } from '../dom/dom';
import { realTime } from '../dom/real-time';
import { Finder } from '../find/finder';
import { surfaceOf } from '../paint/canvas';
import type { PageScene } from './page-scene';

const SOURCE = 'window.multiboundProbe.snapshot()';

export interface Probed {
  readonly reader: SceneReader;
  readonly snapshot: ParsedSnapshot;
  readonly element?: Element;
  readonly surface?: Surface;
}

/** How each window's probe was last measured, which is what a tap was aimed by. */
const readers = new WeakMap<Window, SceneReader>();

export const engineHookOf = (view: Window): EngineHook | undefined =>
  (view as unknown as Record<symbol, EngineHook | undefined>)[Symbol.for(ENGINE_KEY)];

/** An app's own snapshot wins over its engine's. A game may offer only commands. */
export function probeOf(view: Window): PageProbe | undefined {
  const own = (view as { multiboundProbe?: PageProbe }).multiboundProbe;
  const ofEngine = own?.snapshot ? undefined : engineHookOf(view)?.game()?.probe;
  return ofEngine ? withMethods(own ?? {}, ofEngine) : own;
}

/** Of the viewport. A smaller canvas is a chart or an ornament. */
const LARGE_CANVAS = 0.25;

export function isLargeCanvas(element: Element): boolean {
  if (element.localName !== 'canvas') return false;
  const { width, height } = viewportOf(window);
  return element.clientWidth * element.clientHeight >= LARGE_CANVAS * width * height;
}

export function engine(): ReturnType<PageApi['engine']> {
  const game = engineHookOf(window)?.game();
  const isMain = (canvas: Element): boolean => isLargeCanvas(canvas) || !document.body.innerText.trim();
  if (game && isMain(game.probe.element as Element)) return game.engine;
  if (new Finder(document).elements.some(isLargeCanvas)) return 'canvas';
  return document.body?.innerText.trim() ? undefined : 'empty';
}

export const lastReaderOf = (view: Window): SceneReader | undefined => readers.get(view);

async function snapshotFrom(probe: PageProbe): Promise<unknown> {
  try {
    return await probe.snapshot!();
  } catch (error) {
    throw new InputError('multiboundProbe' in window ? `${SOURCE} threw: ${String(error)}` : messageOf(error));
  }
}

/** Reads all that it needs of the page before it awaits anything. */
export async function readProbe(
  probe: PageProbe,
  page: PageScene,
  finder: Finder,
  options?: MeasureOptions,
): Promise<Probed> {
  const element = probe.element as Element | undefined;
  if (element && !isElement(element)) throw new InputError('window.multiboundProbe.element is not an element');
  const placement = page.coveredPlacementOf(element);
  const surface = surfaceOf(element, finder, page);
  const snapshot = parseSnapshot(await snapshotFrom(probe), SOURCE);
  const reader = new SceneReader(new SnapshotScene(snapshot, placement, "the probe's shape"), options);
  readers.set(page.view, reader);
  return { reader, snapshot, element, surface };
}

export function foundBy({ reader }: Probed, { wanted }: MeasureRequest): [string, Candidate][] {
  return wanted.flatMap(({ name, locator }) =>
    locator ? [] : reader.candidates(name).map((candidate): [string, Candidate] => [name, candidate]),
  );
}

export function reportOnProbe(probed: Probed, request: MeasureRequest): ProbeReport {
  const {
    reader,
    snapshot: { moving, frame, warnings },
    surface,
  } = probed;
  // An engine draws in the page's own frames. Those are watched anyway, but only for the artifacts that are asked for.
  const count = frame ?? (request.inquiry?.audit && engineHookOf(window) ? realTime().now() : undefined);
  return {
    found: foundBy(probed, request),
    names: [...new Set(reader.scene.names())],
    surface,
    moving,
    frame: count,
    warnings,
  };
}

export async function typeThroughProbe(name: string, text: string): Promise<boolean> {
  const probe = probeOf(window);
  if (!probe?.type || !probe.snapshot) return false;
  await probe.type({ name: lastReaderOf(window)?.spellingOf(name) ?? name, text });
  return true;
}
