import { marginClearOf } from '../../geometry/margins';
import { cornersOf, hasArea, mapShape, type Parallelogram } from '../../geometry/parallelogram';
import { namesOf } from '../names/editor-names';
import { kindNearlyNamed, parseRuleName, type RuleName } from '../names/rule-name';
import { boxOf, hasStrayFourthCorner } from '../../svg/boxes';
import type { Coordinates } from '../../svg/coordinates';
import { childrenOf, isContainer, mayBeBox, type Drawn } from '../../svg/drawn';
import type { Lengths } from '../../svg/lengths';
import { wordsOf } from '../../support/names';
import { hrefOf, type SvgDocument, type SvgElement } from '../../svg/xml/parse-svg';
import { Refusal } from '../../svg/xml/refusal';
import type { Rule, Warning } from './drawing';

/** The name of the box that marks the viewport, in a drawing that shows more than one screen. */
export const VIEWPORT_NAME = 'multibound-viewport';

const isLibreOfficeHelper = ({ attributes }: SvgElement): boolean => attributes.class === 'BoundingBox';

const mayBeRule = (element: SvgElement): boolean => mayBeBox(element) || isContainer(element);

function whyNoBox(element: SvgElement): string {
  if (element.name === 'path') return 'the straight edges of this <path> do not form one parallelogram';
  if (isContainer(element)) return `this <${element.name}> draws no box`;
  return `a <${element.name}> is not a box. Draw a rectangle`;
}

/** Joins names to geometry, and warns of whatever looks meant as a rule and is not one. */
export class RuleFinder {
  readonly rules: Rule[] = [];
  /** For each rule, the element that has its name, and the one that is its box. */
  readonly sources: { readonly named: Drawn; readonly drawn: Drawn }[] = [];
  readonly warnings: Omit<Warning, 'file'>[] = [];
  viewport?: Parallelogram;
  private readonly names = new Map<SvgElement, RuleName>();
  /** Named like a rule and not yet read as one, with the reason. */
  private readonly unread = new Map<SvgElement, string>();

  constructor(
    private readonly lengths: Lengths,
    private readonly coordinates: Coordinates,
  ) {}

  search({ root, elements }: SvgDocument): void {
    for (const element of elements) this.readName(element);
    for (const child of childrenOf({ element: root })) this.visit(child);
    if (this.unread.size === 0) return;
    // Editors keep harmless copies of a rule in clip paths.
    const found = new Set(this.rules.map(({ name }) => wordsOf(name)));
    for (const [element, reason] of this.unread) {
      const { name } = this.names.get(element)!;
      if (!found.has(wordsOf(name))) this.warn(element, `"${name}" is not a rule: ${reason}`);
    }
  }

  private readName(element: SvgElement): void {
    const names = namesOf(element);
    for (const name of names) {
      const ruleName = parseRuleName(name);
      if (!ruleName) continue;
      this.names.set(element, ruleName);
      this.unread.set(element, `this <${element.name}> is never drawn as a shape of its own`);
      return;
    }
    if (!mayBeRule(element)) return;
    for (const name of names) {
      const kind = kindNearlyNamed(name);
      if (kind) return this.warn(element, `"${name}" is not a rule. Did you mean it to end in ".${kind.name}"?`);
    }
  }

  private visit(drawn: Drawn): void {
    const { element } = drawn;
    const name = this.names.get(element);
    if (element.name === 'use' && !element.used) {
      const href = hrefOf(element) ?? '';
      this.warn(element, `<use> points to "${href.slice(0, 80)}", which is not in this file, so it adds no rule`);
    }
    if (!name && namesOf(element).includes(VIEWPORT_NAME) && !this.isFolder(drawn)) return this.readViewport(drawn);
    if (name && !this.isFolder(drawn)) return this.readRule(drawn, name);
    const before = this.rules.length;
    for (const child of childrenOf(drawn)) this.visit(child);
    if (!name) return;
    this.unread.delete(element);
    const wrapsItsRule = this.rules.slice(before).some((rule) => wordsOf(rule.name) === wordsOf(name.name));
    if (!wrapsItsRule) this.warn(element, `"${name.name}" is not a rule: it holds other rules, so it is only a folder`);
  }

  /** A named `use` of one rule is a clone with a name of its own, not a folder. */
  private isFolder(drawn: Drawn): boolean {
    const children = childrenOf(drawn);
    if (drawn.element.name === 'use') return children.some((child) => this.isFolder(child));
    return children.some((child) => this.isOrHoldsRule(child));
  }

  private isOrHoldsRule(drawn: Drawn): boolean {
    if (this.names.has(drawn.element) && mayBeRule(drawn.element)) return true;
    return childrenOf(drawn).some((child) => this.isOrHoldsRule(child));
  }

  private readViewport(drawn: Drawn): void {
    const { element } = drawn;
    if (this.viewport) throw new Refusal(element.line, `a second box is named "${VIEWPORT_NAME}". Keep one`);
    this.viewport = this.firstBox(drawn, { name: VIEWPORT_NAME })?.box;
    if (!this.viewport) throw new Refusal(element.line, `"${VIEWPORT_NAME}" marks nothing: ${whyNoBox(element)}`);
  }

  private readRule(drawn: Drawn, name: RuleName): void {
    const { element } = drawn;
    this.unread.delete(element);
    if (element.used) this.unread.delete(element.used);
    try {
      const first = this.firstBox(drawn, name);
      if (!first) return this.warn(element, `"${name.name}" is not a rule: ${whyNoBox(element)}`);
      const { box } = first;
      this.sources.push({ named: drawn, drawn: first.drawn });
      this.rules.push({ name: name.name, path: name.path, kind: name.kind, box, line: element.line });
      if (childrenOf(drawn).some((child) => this.holdsBoxApartFrom(box, child))) {
        this.warn(element, `"${name.name}" holds several boxes, and only the first is the rule. Name each of them`);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const elsewhere = error.line === element.line ? '' : ` (line ${error.line})`;
      throw new Refusal(element.line, `the rule "${name.name}" cannot be read: ${error.message}${elsewhere}`);
    }
  }

  private firstBox(drawn: Drawn, name: Pick<RuleName, 'name'>): { box: Parallelogram; drawn: Drawn } | undefined {
    const { element } = drawn;
    for (const child of childrenOf(drawn)) {
      const first = isLibreOfficeHelper(child.element) ? undefined : this.firstBox(child, name);
      if (first) return first;
    }
    const own = boxOf(drawn, this.lengths);
    if (!own) return undefined;
    const box = mapShape(this.coordinates.toDrawing(drawn), own);
    if (!cornersOf(box).every(({ x, y }) => Number.isFinite(x * x + y * y))) {
      throw new Refusal(element.line, 'a number in it is too large or not finite');
    }
    if (!hasArea(box)) throw new Refusal(element.line, 'it has no area');
    if (hasStrayFourthCorner(element)) {
      this.warn(element, `the fourth corner of "${name.name}" is ignored: it is not where the first three put it`);
    }
    return { box, drawn };
  }

  /** Editors draw a fill, a stroke and a helper as boxes of their own, but those overlap. */
  private holdsBoxApartFrom(first: Parallelogram, drawn: Drawn): boolean {
    if (isLibreOfficeHelper(drawn.element)) return false;
    if (childrenOf(drawn).some((child) => this.holdsBoxApartFrom(first, child))) return true;
    try {
      const own = boxOf(drawn, this.lengths);
      return !!own && marginClearOf(mapShape(this.coordinates.toDrawing(drawn), own), first).spare >= 0;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }

  private warn({ line }: SvgElement, message: string): void {
    this.warnings.push({ line, message });
  }
}
