import { isOffScreen } from '../scene/placement';
import type { Snapshot } from '../screen/probe/probe';
import { PROBE_IS_MOVING } from '../screen/probe/probe-client';
import { placeSnapshot } from '../screen/probe/probe-shapes';
import type { Measurement } from '../screen/screen';
import type { Size } from '../geometry/vector';
import type { Candidate } from '../scene/layout';
import { layoutOf } from '../scene/snapshot';
import { NameIndex, wordsOf } from '../support/names';
import { askPage, inForeignFrame } from './ask-page';
import type { CanvasWatch } from './canvas-watch';
import type { FrameDriver } from './page-driver';
import type { PageReport, MeasureRequest } from './protocol';

type Named = readonly [string, Candidate];

type Motion = Pick<Measurement, 'moving' | 'isRestless'>;

interface Gathered extends Pick<PageReport, 'viewport' | 'moving' | 'isRestless' | 'isBusy' | 'hasTappedElementGone'> {
  readonly found: Named[];
  readonly names: string[];
  readonly audit?: PageReport['audit'];
}

/** A shape on a canvas that shows nothing is not seen. It is not gone either, so `is not shown` fails too. */
async function shapesOn(
  { snapshot, placement, surface }: PageReport['probes'][number],
  request: MeasureRequest,
  viewport: Size,
  canvases: CanvasWatch,
): Promise<Named[]> {
  const shapes = placeSnapshot(snapshot, placement, 'window.multiboundProbe.snapshot()');
  const names = shapes.filter(([, { state }]) => state === 'seen').map(([name]) => name);
  const index = new NameIndex(names.map((name) => [name, name] as const));
  const asked = request.wanted.flatMap(({ name }) => index.get(name));
  const blank =
    surface &&
    request.wanted.length > 0 &&
    names.length > 0 &&
    (await canvases.whyBlank({ surface, viewport, names, asked }));
  if (!blank) return shapes;
  const reason = `is not drawn: the probe reports it, but ${surface.description} ${blank}`;
  return shapes.map(([name, { description }]) => [
    name,
    { state: 'hidden', description, reason, visibleContent: reason },
  ]);
}

async function gather(
  frame: FrameDriver,
  request: MeasureRequest,
  canvases: CanvasWatch,
  topViewport?: Size,
): Promise<Gathered> {
  const report = await askPage(frame, 'measure', request);
  const viewport = topViewport ?? report.viewport;
  const probed: Named[] = [];
  for (const probe of report.probes) probed.push(...(await shapesOn(probe, request, viewport, canvases)));
  const probeShapes = new NameIndex(probed);
  const foundByProbe = request.wanted.flatMap(({ name, locator }) =>
    locator ? [] : probeShapes.get(name).map((candidate): Named => [name, candidate]),
  );
  const found: Named[] = [...report.found, ...foundByProbe];
  const names = [...report.names, ...probed.map(([name]) => name)];
  const isProbeMoving = report.probes.some(({ snapshot }) => (snapshot as Snapshot).moving);
  let motion: Motion = isProbeMoving
    ? { moving: PROBE_IS_MOVING }
    : { moving: report.moving, isRestless: report.isRestless };
  let { isBusy } = report;
  for (const [index, { placement, moving: frameMoving }] of report.frames.entries()) {
    const asked = { ...request, placement, pointerRests: false, isOffScreen: isOffScreen(placement, viewport) };
    const inner = await inForeignFrame(frame, index, (child) => gather(child, asked, canvases, viewport));
    found.push(...inner.found);
    names.push(...inner.names);
    // A restless advert holds nothing up.
    if (inner.found.length === 0) continue;
    isBusy ||= inner.isBusy;
    if (!motion.moving)
      motion = frameMoving ? { moving: frameMoving } : { moving: inner.moving, isRestless: inner.isRestless };
  }
  const { hasTappedElementGone, audit } = report;
  return { viewport, found, names, ...motion, isBusy, hasTappedElementGone, audit };
}

/** The real name may be in a frame or a probe, which the top document cannot know. */
function withRealNamesWinning(found: readonly Named[]): Named[] {
  const real = new Set(found.filter(([, { isInvented }]) => !isInvented).map(([name]) => name));
  return found.filter(([name, { isInvented }]) => !isInvented || !real.has(name));
}

/** One round trip, and one more frame's worth for each cross-origin iframe. */
export async function measurePage(
  page: FrameDriver,
  request: MeasureRequest,
  canvases: CanvasWatch,
): Promise<Measurement & Pick<Gathered, 'isBusy' | 'hasTappedElementGone'>> {
  const { viewport, found, names, audit, ...state } = await gather(page, request, canvases);
  const unfound = new Set(request.wanted.map(({ name }) => wordsOf(name)));
  const others = names.filter((name) => !unfound.has(wordsOf(name)));
  return { layout: { ...layoutOf(viewport, withRealNamesWinning(found), others), audit }, ...state };
}
