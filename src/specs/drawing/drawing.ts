import { addTo } from '../../support/add-to';
import { InputError } from '../../support/errors';
import type { Parallelogram } from '../../geometry/parallelogram';
import type { Rectangle } from '../../geometry/vector';
import { canonicalKey, keysSelecting } from '../names/keys';
import type { RuleName } from '../names/rule-name';
import { nearest, quoted, quotedList } from '../../support/text';
import type { SvgElement } from '../../svg/xml/parse-svg';

export interface Rule extends RuleName {
  /** From (0,0) at the top left of the drawing's `view` to (1,1) at its bottom right. */
  readonly box: Parallelogram;
  readonly line: number;
}

export interface Warning {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export const describeWarning = ({ file, line, message }: Warning): string => `${file}:${line}: ${message}`;

export function distinctWarnings(warnings: readonly Warning[]): Warning[] {
  const byText = new Map(warnings.map((warning) => [describeWarning(warning), warning]));
  return [...byText.values()];
}

export class Drawing {
  private byKey?: Map<string, Rule[]>;
  private hasWarned = false;

  constructor(
    readonly file: string,
    /** @internal */
    readonly root: SvgElement,
    /** The part that stands for the viewport. */
    readonly view: Rectangle,
    readonly rules: readonly Rule[],
    readonly warnings: readonly Warning[],
    /** All that shows when it is opened. */
    readonly canvas: Rectangle = view,
  ) {}

  /** Never empty: a key that selects nothing would pass anything. */
  select(key: string): readonly Rule[] {
    const rules = this.index().get(canonicalKey(key));
    if (rules) return rules;
    const keys = this.rules.map(({ path }) => path);
    const subject = key.trim() ? `the key ${quoted(key)}` : 'the empty key (for names such as ".outer")';
    throw new InputError(`${this.file}: ${subject} selects no rule. Nearest keys: ${quotedList(nearest(key, keys))}`);
  }

  /** As it would be read if those rules were moved. @internal */
  withBoxes(boxes: ReadonlyMap<Rule, Parallelogram>): Drawing {
    return this.withRules(this.rules.map((rule) => ({ ...rule, box: boxes.get(rule) ?? rule.box })));
  }

  /** @internal */
  withRules(rules: readonly Rule[]): Drawing {
    return new Drawing(this.file, this.root, this.view, rules, this.warnings, this.canvas);
  }

  /** Its warnings the first time, and none after that. @internal */
  takeWarnings(): string[] {
    const fresh = this.hasWarned ? [] : this.warnings.map(describeWarning);
    this.hasWarned = true;
    return fresh;
  }

  private index(): Map<string, Rule[]> {
    if (this.byKey) return this.byKey;
    const byKey = new Map<string, Rule[]>();
    for (const rule of this.rules) {
      for (const key of keysSelecting(rule.name)) addTo(byKey, key, rule);
    }
    this.byKey = byKey;
    return byKey;
  }
}
