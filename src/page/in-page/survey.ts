import type { Placement } from '../../screen/placement';
import type { PageProbe } from '../../screen/probe/probe';
import { FRAMES_KEY, type PageReport, type Question, type Wanted } from '../protocol';
import { Auditor } from './audit/audit';
import { surfaceOf } from './canvas';
import { examineAny } from './contents';
import { isElement, Misuse, type Root } from './dom';
import { Examiner } from './examiner';
import { Finder } from './finder';
import { InventedIndex } from './invented-index';
import { examinePart } from './parts';
import type { Found } from './report';
import { useTestIdAttributes } from './test-ids';

export interface Survey {
  readonly found: Found[];
  readonly probes: PageReport['probes'][number][];
  readonly foreign: { readonly element: HTMLIFrameElement; readonly placement: Placement }[];
  /** What could have been asked for. */
  names(): string[];
  /** The elements behind `found` and `probes`, and the trees that they were looked for in. */
  readonly elements: Element[];
  readonly roots: Root[];
  readonly hidden: Set<Element>;
  auditor?: Auditor;
}

export const probeOf = (view: Window): PageProbe | undefined =>
  (view as { multiboundProbe?: PageProbe }).multiboundProbe;

export function keepFrames(frames: readonly Element[]): void {
  Object.assign(window, { [Symbol.for(FRAMES_KEY)]: frames });
}

const HIDING_KEY = Symbol.for('multibound.scrollbars');

/** A constructed sheet, which no Content-Security-Policy blocks. */
function hideScrollbars(view: Window, roots: readonly Root[]): void {
  const realm = view as Window & typeof globalThis & { [HIDING_KEY]?: CSSStyleSheet };
  if (!realm[HIDING_KEY]) {
    realm[HIDING_KEY] = new realm.CSSStyleSheet();
    realm[HIDING_KEY].replaceSync('*{scrollbar-width:none!important}');
  }
  for (const root of roots) {
    if (!root.adoptedStyleSheets.includes(realm[HIDING_KEY])) root.adoptedStyleSheets.push(realm[HIDING_KEY]);
  }
}

async function snapshotFrom(probe: PageProbe): Promise<unknown> {
  try {
    // A copy, in case the probe hands out the same object in every frame.
    return JSON.parse(JSON.stringify((await probe.snapshot!()) ?? null));
  } catch (error) {
    throw new Misuse(`window.multiboundProbe.snapshot() threw: ${String(error)}`);
  }
}

function noteArtifact(survey: Survey, name: string, named: Element, { inquiry }: Question, examiner: Examiner): void {
  const examined = inquiry?.part
    ? examinePart(named, inquiry.part, examiner)
    : { element: named, candidate: examineAny(named, examiner) };
  survey.found.push({ ...examined, name, named, examiner });
  survey.elements.push(examined.element);
  if (examined.candidate.state === 'hidden') survey.hidden.add(examined.element);
}

/** Every test id if nothing is wanted. Otherwise, as suggestions, the names of what is on screen. */
function namesIn(
  finder: Finder,
  invented: InventedIndex | undefined,
  { wanted, mapped = [] }: Question,
  examiner: Examiner,
): string[] {
  const isListed = (element: Element): boolean => wanted.length === 0 || !examiner.whyHidden(element);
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
    ...(invented?.suggestions() ?? []),
    ...mapped.filter((each) => wanted.length === 0 || hasElement(each)).map(({ name }) => name),
  ];
}

/** Looks at this document and its same-origin frames. Elements are all read before anything is awaited. */
export async function takeSurvey(question: Question): Promise<Survey> {
  useTestIdAttributes(question.testIdAttributes);
  const nameLists: (() => string[])[] = [];
  const names = (): string[] => nameLists.flatMap((list) => list());
  const survey: Survey = { found: [], probes: [], foreign: [], names, elements: [], roots: [], hidden: new Set() };
  if (question.inquiry?.audit && !question.placement) survey.auditor = new Auditor(question);
  const snapshots: Promise<unknown>[] = [];

  const visit = (view: Window, outer: Placement | undefined): void => {
    const finder = new Finder(view.document);
    if (question.hideScrollbars) hideScrollbars(view, finder.roots);
    const examiner = new Examiner(view, outer, finder);
    // Names are invented in the top document only.
    const invented = view === window.top ? new InventedIndex(finder, examiner) : undefined;
    for (const root of finder.roots) survey.roots.push(root);
    for (const wanted of question.wanted) {
      const named = finder.find(wanted);
      for (const element of named) noteArtifact(survey, wanted.name, element, question, examiner);
      if (!invented || named.length > 0 || wanted.locator !== undefined) continue;
      for (const element of invented.find(wanted.name)) {
        noteArtifact(survey, wanted.name, element, question, examiner);
        survey.found.at(-1)!.isInvented = true;
      }
    }
    survey.auditor?.include(view, finder, examiner);
    nameLists.push(() => namesIn(finder, invented, question, examiner));

    const probe = probeOf(view);
    if (probe?.snapshot) {
      const element = probe.element as Node | undefined;
      if (element && !isElement(element)) throw new Misuse('window.multiboundProbe.element is not an element');
      const placement = examiner.coveredPlacementOf(element);
      const surface = surfaceOf(element, finder, examiner);
      if (element) survey.elements.push(element);
      snapshots.push(snapshotFrom(probe).then((snapshot) => survey.probes.push({ snapshot, placement, surface })));
    }
    for (const element of finder.frames) {
      const placement = examiner.coveredPlacementOf(element);
      if (element.contentDocument?.documentElement) visit(element.contentWindow!, placement);
      else if (!element.contentDocument) survey.foreign.push({ element, placement });
    }
  };
  visit(window, question.placement);
  await Promise.all(snapshots);
  return survey;
}
