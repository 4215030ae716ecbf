import { avoid } from './avoid';
import { inner } from './inner';
import { outer } from './outer';
import type { RuleKind } from './rule-kind';

export type { RuleKind };

export const RULE_KINDS: readonly RuleKind[] = [inner, outer, avoid];
