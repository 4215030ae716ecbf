import { addTo } from '../support/add-to';
import { idInReference } from './xml/link-uses';
import { hrefOf, isElement, textOf, type SvgDocument, type SvgElement } from './xml/parse-svg';
import { Refusal } from './xml/refusal';
import { declarationsIn } from './css';
import type { Drawn } from './drawn';
import { mightMatch, type Selector } from './selectors';

const NOT_COMPUTED = ['translate', 'rotate', 'scale', 'offset', 'offset-path', 'zoom', 'all', 'd'];
const GEOMETRY = /^(transform.*|translate|rotate|scale|offset.*|x|y|width|height|d|points|viewBox|font-size|.*href)$/;
const ANIMATIONS = new Set(['animate', 'set', 'animateTransform', 'animateMotion']);

const isMotion = ({ name, attributes }: SvgElement): boolean =>
  name === 'animateMotion' || (ANIMATIONS.has(name) && GEOMETRY.test(attributes.attributeName ?? 'transform'));

interface SheetRule {
  readonly selector: string;
  readonly line: number;
  /** Compiled on first use, since most of a sheet sets properties that are never asked for. */
  matches?: Selector;
}

function mightApply(rule: SheetRule, drawn: Drawn): boolean {
  rule.matches ??= mightMatch(rule.selector);
  return rule.matches(drawn);
}

/** Reads inline styles, and refuses wherever a style sheet or an animation has a say in geometry. */
export class Styles {
  private readonly sheets = new Map<string, SheetRule[]>();
  private readonly inline = new Map<string, Map<string, string>>();
  private readonly motions = new Map<SvgElement | string | undefined, SvgElement>();
  private keyframesMove = false;

  constructor({ elements }: SvgDocument) {
    for (const element of elements) {
      if (element.name === 'style' || element.name === 'foreign:style') this.addSheet(element);
      for (const child of element.content) {
        if (!isElement(child) || !isMotion(child)) continue;
        const href = hrefOf(child);
        this.motions.set(href ? (idInReference(href) ?? href) : element, child);
      }
    }
  }

  /** The property's value in the element's `style` attribute. */
  valueOf(drawn: Drawn, property: string): string | undefined {
    const rule = this.sheets.get(property)?.find((each) => mightApply(each, drawn));
    if (rule) {
      const cause = `the style sheet rule "${rule.selector}" sets its ${property}, and style sheets are not applied`;
      throw new Refusal(rule.line, `${cause}. Set it on the element itself`);
    }
    const { style } = drawn.element.attributes;
    if (!style) return undefined;
    if (!this.inline.has(style)) {
      this.inline.set(style, new Map(declarationsIn(style).map((each) => [each.property, each.value])));
    }
    return this.inline.get(style)!.get(property);
  }

  refuseUncomputedMotion(drawn: Drawn): void {
    const { element } = drawn;
    const motion = this.motions.get(element) ?? this.motions.get(element.attributes.id);
    if (motion) throw new Refusal(motion.line, `<${motion.name}> moves it, and a rule must stand still`);
    if (this.sheets.size === 0 && !element.attributes.style) return;
    for (const property of this.keyframesMove ? [...NOT_COMPUTED, 'animation', 'animation-name'] : NOT_COMPUTED) {
      if ((this.valueOf(drawn, property) ?? 'none') === 'none') continue;
      throw new Refusal(element.line, `the CSS property ${property} is not computed. Use a transform attribute`);
    }
  }

  private addSheet(sheet: SvgElement): void {
    for (const { property, within } of declarationsIn(textOf(sheet))) {
      const selector = within.findLast((prelude) => !prelude.startsWith('@'));
      if (within.some((prelude) => /^@(-\w+-)?keyframes/i.test(prelude))) {
        this.keyframesMove ||= GEOMETRY.test(property);
      } else if (selector) {
        addTo(this.sheets, property, { selector, line: sheet.line });
      }
    }
  }
}
