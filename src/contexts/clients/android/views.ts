import { XMLParser } from 'fast-xml-parser';
import { EnvironmentError } from '../../../specs/errors';
import type { Matrix } from '../../../specs/geometry/matrix';
import { fromRectangle, hasArea, mapShape } from '../../../specs/geometry/parallelogram';
import type { Unseen } from '../../../specs/layout/layout';
import { wordsOf } from '../../../specs/words-of';
import { decodeReferences } from '../../../specs/xml/entities';
import type { Tappable } from '../../target';

export interface View {
  /** Its accessibility id, and its resource id less the package. */
  readonly names: readonly string[];
  readonly candidate: Tappable | Unseen;
  readonly clickable: boolean;
  /** The views that follow it in the list and are inside it. */
  descendants: number;
}

type Attributes = Record<string, string | undefined>;
type ParsedNode = { ':@'?: Attributes } & Record<string, unknown>;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  processEntities: false,
  maxNestedTags: 500,
});

function viewFrom(className: string, attributes: Attributes, fromDevicePixels: Matrix): View {
  const given = [attributes['content-desc'], attributes['resource-id']?.replace(/^.*:id\//, '')].flatMap((name) =>
    name ? decodeReferences(name) : [],
  );
  const description = `${className.split('.').at(-1)}${given[0] ? ` "${given[0]}"` : ''}`;
  const [left = 0, top = 0, right = 0, bottom = 0] = attributes.bounds?.match(/-?\d+/g)?.map(Number) ?? [];
  const shape = mapShape(
    fromDevicePixels,
    fromRectangle({ x: left, y: top, width: Math.max(right - left, 0), height: Math.max(bottom - top, 0) }),
  );
  const reason = attributes.displayed === 'false' ? 'is not displayed' : hasArea(shape) ? undefined : 'has no area';
  const disabled = attributes.enabled === 'false' ? 'is disabled' : undefined;
  return {
    names: [...new Map(given.map((name) => [wordsOf(name), name])).values()],
    candidate: reason
      ? { state: 'hidden', description, reason }
      : { state: 'seen', description, shape, visible: shape, disabled },
    clickable: attributes.clickable === 'true',
    descendants: 0,
  };
}

/** The views in UiAutomator2's page source, parents first. */
export function viewsIn(source: string, fromDevicePixels: Matrix): View[] {
  if (!/<\/hierarchy>\s*$|<hierarchy[^>]*\/>\s*$/.test(source))
    throw new EnvironmentError("Appium's page source is not a whole view hierarchy");
  const views: View[] = [];
  const add = (node: ParsedNode): void => {
    const [name = '', children] = Object.entries(node).find(([key]) => key !== ':@') ?? [];
    const view = viewFrom(name, node[':@'] ?? {}, fromDevicePixels);
    const count = views.push(view);
    if (Array.isArray(children)) (children as ParsedNode[]).forEach(add);
    view.descendants = views.length - count;
  };
  (parser.parse(source) as ParsedNode[]).forEach(add);
  return views;
}
