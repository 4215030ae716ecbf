import type { Placement } from '../../../scene/placement';
import { InputError } from '../../../support/errors';
import { FRAMES_KEY, type MeasureRequest, type Wanted } from '../../protocol';
import type { Realm, Root } from '../dom/dom';
import { useTestIdAttributes } from '../dom/test-ids';
import { Finder } from '../find/finder';
import { NameResolver } from '../find/name-resolver';
import { examinePart } from '../find/parts';
import type { RoleNames } from '../find/role-names';
import { suggestedNamesIn } from '../find/spoken-names';
import { Doubts } from '../sight/doubts';
import { changedTextOf } from '../text-changes/changed-text';
import { Auditor } from './auditor';
import { examineAny } from './contents';
import { PageScene } from './page-scene';
import { probeOf, readProbe, type Probed } from './probes';
import type { Found } from './report';

export interface Lookup {
  readonly found: Found[];
  readonly probes: Probed[];
  readonly foreign: { readonly element: HTMLIFrameElement; readonly placement: Placement }[];
  /** What could have been asked for. */
  names(): string[];
  /** The elements behind `found` and `probes`, and the trees that they were looked for in. */
  readonly elements: Element[];
  readonly roots: Root[];
  readonly hidden: Set<Element>;
  readonly doubts: Doubts;
  auditor?: Auditor;
}

export function keepFrames(frames: readonly Element[]): void {
  Object.assign(window, { [Symbol.for(FRAMES_KEY)]: frames });
}

const DRAWN_TEXT =
  'The text of a game or a probe is drawn by the app, and cannot be made longer, larger or spaced out. Switch the app to another language instead.';

const HIDING_KEY = Symbol.for('multibound.scrollbars');

/** A constructed sheet, which no Content-Security-Policy blocks. */
function hideScrollbars(view: Window, roots: readonly Root[]): void {
  const realm = view as Realm & { [HIDING_KEY]?: CSSStyleSheet };
  if (!realm[HIDING_KEY]) {
    realm[HIDING_KEY] = new realm.CSSStyleSheet();
    realm[HIDING_KEY].replaceSync('*{scrollbar-width:none!important}');
  }
  for (const root of roots) {
    if (!root.adoptedStyleSheets.includes(realm[HIDING_KEY])) root.adoptedStyleSheets.push(realm[HIDING_KEY]);
  }
}

function noteArtifact(
  lookup: Lookup,
  name: string,
  named: Element,
  { inquiry }: MeasureRequest,
  scene: PageScene,
): void {
  const examined = inquiry?.part
    ? examinePart(named, inquiry.part, scene)
    : { element: named, candidate: examineAny(named, scene) };
  lookup.found.push({ ...examined, name, named, scene });
  lookup.elements.push(examined.element);
  if (examined.candidate.state === 'hidden') lookup.hidden.add(examined.element);
}

/** Every test id if nothing is wanted. Otherwise, as suggestions, the names of what is on screen. */
function namesIn(
  finder: Finder,
  roleNames: RoleNames,
  { wanted, mapped = [], suggestsNames }: MeasureRequest,
  scene: PageScene,
): string[] {
  const isListed = (element: Element): boolean => wanted.length === 0 || !scene.whyHidden(element);
  const hasElement = (each: Wanted): boolean => {
    try {
      return finder.find(each).some(isListed);
    } catch {
      // A bad selector is reported by the step that uses it.
      return false;
    }
  };
  const testIds = finder.testIds.filter(([, element]) => isListed(element)).map(([name]) => name);
  return [
    ...testIds,
    ...(suggestsNames
      ? suggestedNamesIn(
          finder,
          roleNames,
          wanted.map(({ name }) => name),
        )
      : []),
    ...mapped.filter((each) => wanted.length === 0 || hasElement(each)).map(({ name }) => name),
  ];
}

/** Looks at this document and its same-origin frames. Elements are all read before anything is awaited. */
export async function lookUp(request: MeasureRequest): Promise<Lookup> {
  useTestIdAttributes(request.testIdAttributes);
  const nameLists: (() => string[])[] = [];
  const names = (): string[] => nameLists.flatMap((list) => list());
  const lookup: Lookup = {
    found: [],
    probes: [],
    foreign: [],
    names,
    elements: [],
    roots: [],
    hidden: new Set(),
    doubts: new Doubts(request.verdicts),
  };
  if (request.inquiry?.audit && !request.placement) lookup.auditor = new Auditor(request);
  const probing: Promise<Probed>[] = [];

  const isSeenOutside = (name: string): boolean =>
    lookup.found.some((each) => each.name === name && each.candidate.state === 'seen');

  const visit = (view: Window, outer: Placement | undefined): void => {
    const finder = new Finder(view.document);
    if (request.hideScrollbars) hideScrollbars(view, finder.roots);
    if (request.textChanges) changedTextOf(view.document).set(request.textChanges, finder);
    const scene = new PageScene(view, outer, finder, lookup.doubts);
    const resolver = new NameResolver(finder, scene, request);
    for (const root of finder.roots) lookup.roots.push(root);
    for (const wanted of request.wanted) {
      const { elements, isInvented } = resolver.resolve(wanted);
      // A frame's own "main" or "Search field" must not make the page's ambiguous.
      if (isInvented && view !== window && isSeenOutside(wanted.name)) continue;
      for (const element of elements) {
        noteArtifact(lookup, wanted.name, element, request, scene);
        if (isInvented) lookup.found.at(-1)!.isInvented = true;
      }
    }
    lookup.auditor?.include(scene, finder, resolver);
    nameLists.push(() => namesIn(finder, resolver.roleNames, request, scene));

    const probe = probeOf(view);
    if (probe?.snapshot) probing.push(readProbe(probe, scene, finder, request.inquiry));
    for (const element of finder.frames) {
      const placement = scene.coveredPlacementOf(element);
      if (element.contentDocument?.documentElement) visit(element.contentWindow!, placement);
      else if (!element.contentDocument) lookup.foreign.push({ element, placement });
    }
  };
  visit(window, request.placement);
  for (const probed of await Promise.all(probing)) {
    if (request.textChanges) throw new InputError(DRAWN_TEXT);
    lookup.probes.push(probed);
    if (probed.element) lookup.elements.push(probed.element);
    lookup.auditor?.includeProbed(probed.reader.scene, probed.element);
  }
  return lookup;
}
