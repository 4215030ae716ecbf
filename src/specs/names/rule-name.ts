import { distance } from 'fastest-levenshtein';
import { RULE_KINDS } from '../kinds/index';
import type { RuleKind } from '../kinds/rule-kind';

export interface RuleName {
  /** As drawn, less an editor's duplicate number: `start game.outer`. */
  readonly name: string;
  /** The name less the kind: `start game`. */
  readonly path: string;
  readonly kind: RuleKind;
}

/** What editors add to a duplicate: `_2`, `-8-4`, `_1_`, `1`, `-Copy-2`, ` (2)`. */
const isDuplicateMark = (suffix: string): boolean => !/[^\s\d_()-]/.test(suffix.replaceAll('copy', ''));

export function parseRuleName(text: string): RuleName | undefined {
  const dot = text.lastIndexOf('.');
  const last = text
    .slice(dot + 1)
    .trim()
    .toLowerCase();
  const kind = RULE_KINDS.find(({ name }) => last.startsWith(name) && isDuplicateMark(last.slice(name.length)));
  if (!kind) return undefined;
  const path = dot === -1 ? '' : text.slice(0, dot).trim();
  return { name: text.slice(0, dot + 1) + kind.name, path, kind };
}

const sortedLetters = (word: string): string => [...word].sort().join('');

function isTypoOf(word: string, kind: string): boolean {
  if (Math.abs(word.length - kind.length) > 1) return false;
  return distance(word, kind) <= 1 || (distance(word, kind) === 2 && sortedLetters(word) === sortedLetters(kind));
}

/** For a name that is no rule name, the kind that it seems to aim at: `home.outter`, `home outer`, `home.outer.2`. */
export function kindNearlyNamed(text: string): RuleKind | undefined {
  const name = text.toLowerCase();
  const words = (name.match(/\p{L}+/gu) ?? []).filter((word) => word !== 'copy');
  const wordsAfterDots = name.match(/(?<=\. ?)\p{L}+/gu) ?? [];
  return RULE_KINDS.find(
    (kind) => words.at(-1) === kind.name || wordsAfterDots.some((word) => isTypoOf(word, kind.name)),
  );
}
