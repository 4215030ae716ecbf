import type { Question, Verdict, Verdicts } from '../../protocol';
import { idOf } from '../dom/element-ids';
import { UnprovenStyles } from './proven-styles';

/** Something about an element that only the pixels can tell. */
export interface Doubt extends Omit<Question, 'key'> {
  readonly element: Element;
  /** The text is that of this pseudo-element. */
  readonly pseudo?: string;
  /** What may lie over it. */
  readonly rivals?: readonly Element[];
  /** Scrolling may take it out from under them. */
  readonly mayBeUncovered?: boolean;
}

/** Collects the doubts of one lookup, and answers those that Node has settled since the last. */
export class Doubts {
  readonly open = new Map<string, Doubt>();
  readonly styles = new UnprovenStyles();

  constructor(private readonly verdicts: Verdicts = {}) {}

  ask(doubt: Doubt): Verdict | undefined {
    const key = `${doubt.about} ${idOf(doubt.element)}${doubt.pseudo ?? ''}`;
    if (!(key in this.verdicts)) this.open.set(key, doubt);
    return this.verdicts[key];
  }

  questions(): Question[] {
    return [...this.open].map(([key, { about, assumed }]) => ({ key, about, assumed }));
  }
}
