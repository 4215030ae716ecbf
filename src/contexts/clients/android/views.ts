import { XMLParser } from 'fast-xml-parser';
import { EnvironmentError } from '../../../support/errors';
import type { Rectangle } from '../../../geometry/vector';
import { spokenWordsOf, wordsOf } from '../../../support/names';
import { decodeReferences } from '../../../svg/xml/entities';

export interface View {
  /** Its place in the hierarchy, such as `0.2.1`. It holds for one page source. */
  readonly id: string;
  /** Its accessibility id, and its resource id less the package. */
  readonly names: readonly string[];
  readonly description: string;
  readonly className: string;
  readonly packageName: string;
  readonly text: string;
  /** In device pixels. Android has cut them to what shows. */
  readonly bounds: Rectangle;
  readonly displayed: boolean;
  readonly enabled: boolean;
  readonly clickable: boolean;
  readonly focused: boolean;
  /** Left out for a view that cannot be checked. */
  readonly checked?: boolean;
  readonly isPassword: boolean;
  readonly scrollable: boolean;
  /** Among its siblings, a higher one is drawn later. */
  readonly drawingOrder: number;
  /** The root of a window has none. */
  readonly parent?: View;
  readonly children: View[];
}

type Attributes = Record<string, string | undefined>;
type ParsedNode = { ':@'?: Attributes } & Record<string, unknown>;

/** Android puts this frame in every window, so it must not answer for an app's own `content`. */
const CONTENT_FRAME = 'android:id/content';

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  processEntities: false,
  // Above the greatest depth that the server can be set to.
  maxNestedTags: 510,
});

function namesIn(attributes: Attributes): string[] {
  const id = attributes['resource-id'];
  const shortId = id === CONTENT_FRAME ? id : id?.replace(/^.*:id\//, '');
  const given = [attributes['content-desc'], shortId].flatMap((name) => (name ? decodeReferences(name) : []));
  return [...new Map(given.map((name) => [wordsOf(name), name])).values()];
}

function viewsFrom(nodes: ParsedNode[], parent?: View): View[] {
  return nodes.flatMap((node, index) => {
    const [className = '', children] = Object.entries(node).find(([key]) => key !== ':@') ?? [];
    if (!Array.isArray(children)) return [];
    const attributes = node[':@'] ?? {};
    const names = namesIn(attributes);
    const [left = 0, top = 0, right = 0, bottom = 0] = attributes.bounds?.match(/-?\d+/g)?.map(Number) ?? [];
    const view: View = {
      id: parent ? `${parent.id}.${index}` : String(index),
      names,
      description: `${className.split('.').at(-1)}${names[0] ? ` "${names[0]}"` : ''}`,
      className,
      packageName: attributes.package ?? '',
      text: attributes['showing-hint'] === 'true' ? '' : decodeReferences(attributes.text ?? ''),
      bounds: { x: left, y: top, width: Math.max(right - left, 0), height: Math.max(bottom - top, 0) },
      displayed: attributes.displayed !== 'false',
      enabled: attributes.enabled !== 'false',
      clickable: attributes.clickable === 'true',
      focused: attributes.focused === 'true',
      checked: attributes.checkable === 'true' ? attributes.checked === 'true' : undefined,
      isPassword: attributes.password === 'true',
      scrollable: attributes.scrollable === 'true',
      drawingOrder: Number(attributes['drawing-order'] ?? 0),
      parent,
      children: [],
    };
    view.children.push(...viewsFrom(children as ParsedNode[], view));
    return view;
  });
}

/** The root view of each window in UiAutomator2's page source, the topmost first. */
export function windowsIn(source: string): View[] {
  if (!/<\/hierarchy>\s*$|<hierarchy[^>]*\/>\s*$/.test(source))
    throw new EnvironmentError("Appium's page source is not a whole view hierarchy");
  const root = (parser.parse(source) as ParsedNode[]).find((node) => 'hierarchy' in node);
  // A toast is listed as a window, but has no bounds.
  return viewsFrom((root?.hierarchy ?? []) as ParsedNode[]).filter(({ bounds }) => bounds.width > 0);
}

export const isOnDisplay = ({ displayed, bounds }: View): boolean => displayed && bounds.width * bounds.height > 0;

export const answersTo = (view: View, artifact: string): boolean =>
  view.names.some((name) => wordsOf(name) === wordsOf(artifact) || spokenWordsOf(name) === spokenWordsOf(artifact));

export const withDescendants = (view: View): View[] => [view, ...view.children.flatMap(withDescendants)];

/** The nearest first. */
export const ancestorsOf = ({ parent }: View): View[] => (parent ? [parent, ...ancestorsOf(parent)] : []);

export const isField = ({ className }: View): boolean => /EditText|AutoCompleteTextView/.test(className);
