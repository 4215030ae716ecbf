import { inverse, mapPoint } from '../../../geometry/matrix';
import type { Point } from '../../../geometry/vector';
import type { Placement } from '../../../scene/placement';
import { NODE_ID } from '../../../scene/snapshot/snapshot-node';
import { BY_ID, type HitReport, type MeasureRequest } from '../../protocol';
import { describe, isFrame, liesIn, lineageOf, styleOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { Finder } from '../find/finder';
import { keepFrames } from '../measure/lookup';
import { PageScene } from '../measure/page-scene';
import { lastReaderOf, probeOf } from '../measure/probes';
import { whyDisabled } from '../measure/visibility';

function deepestAt(root: Document | ShadowRoot, { x, y }: Point): Element | null {
  const element = root.elementFromPoint(x, y);
  const inner = element?.shadowRoot && element.shadowRoot !== root && deepestAt(element.shadowRoot, { x, y });
  return inner || element;
}

/** Such a link takes the tap for itself, and the label's control gets none. */
function isLinkInLabelOf(artifact: Element | undefined, hit: Element): boolean {
  const label = hit.closest('a[href]')?.closest('label');
  return !!label?.control && (artifact === label || artifact === label.control);
}

function hitIn(view: Window, outer: Placement | undefined, request: MeasureRequest, point: Point): HitReport {
  const scene = new PageScene(view, outer);
  const hit = deepestAt(view.document, mapPoint(inverse(scene.toScreen), point));
  if (!hit) return { obstacle: 'is off screen' };
  const wanted = request.wanted[0]!;
  const id =
    typeof wanted.locator === 'string' && wanted.locator.startsWith(BY_ID)
      ? wanted.locator.slice(BY_ID.length)
      : undefined;
  const isById = id !== undefined && !id.startsWith(NODE_ID);
  const artifact = new Finder(view.document)
    .find(wanted)
    .find((each) => isById || scene.examine(each).state === 'seen');
  const probe = probeOf(view);
  const surface =
    artifact ??
    (!isById && probe?.snapshot && ((probe.element as Element | undefined) ?? view.document.documentElement));
  const reaches = (each: Element): boolean =>
    each === surface || (!!surface && (each as HTMLLabelElement).control === surface);
  if (lineageOf(hit).some(reaches)) {
    if (isLinkInLabelOf(artifact, hit)) return { obstacle: `is covered by ${describe(hit)}` };
    if (!artifact) return { obstacle: lastReaderOf(view)?.obstacleAt(point, id) };
    const disabled = whyDisabled(hit);
    return { obstacle: disabled && `has ${describe(hit)} in its middle, which ${disabled}` };
  }
  if (surface && styleOf(surface).pointerEvents === 'none') {
    return { obstacle: `takes no taps (pointer-events: none), so one would go to ${describe(hit)}` };
  }
  if (artifact || !isFrame(hit)) return { obstacle: `is covered by ${describe(hit)}` };
  const placement = scene.placementOf(hit);
  if (hit.contentDocument) return hitIn(hit.contentWindow!, placement, request, point);
  keepFrames([hit]);
  return { frame: placement };
}

export const hit = async (request: MeasureRequest, point: Point): Promise<HitReport> =>
  hitIn(window, request.placement, request, point);

let lastTap: { readonly element: Element; readonly point: Point } | undefined;

export function noteTap(point: Point, id?: string): void {
  const artifact = id ? elementWithId(id) : undefined;
  const element = artifact?.ownerDocument === document ? artifact : deepestAt(document, point);
  lastTap = element ? { element, point } : undefined;
}

/** Whether something else is now under the last tap. In a new document, which has had no tap, that is so too. */
export function hasTappedElementGone(): boolean {
  const under = lastTap && deepestAt(document, lastTap.point);
  return !lastTap || !under || !liesIn(under, lastTap.element);
}
