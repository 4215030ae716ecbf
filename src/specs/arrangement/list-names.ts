// The names by which a drawing speaks of a list: "every card", "2nd card" and "title in first card".
import { findArtifact } from '../layout/find-artifact';
import type { Layout } from '../layout/layout';

export interface ListName {
  /** "title in ", or nothing for the member itself. */
  readonly prefix: string;
  readonly which: string;
  readonly list: string;
}

const LIST_NAME = /^(?<prefix>(?:.+? in )?)(?<which>every|first|last|\d+(?:st|nd|rd|th)) (?<list>.+)$/;

export const parseListName = (name: string): ListName | undefined =>
  LIST_NAME.exec(name)?.groups as ListName | undefined;

export const isEvery = (name: string): boolean => parseListName(name)?.which === 'every';

/** Counts from 0. */
export function ordinalAt(index: number): string {
  const count = index + 1;
  if (count === 1) return 'first';
  const isTeen = Math.floor(count / 10) % 10 === 1;
  return `${count}${(!isTeen && ['th', 'st', 'nd', 'rd'][count % 10]) || 'th'}`;
}

/** The name of each one that "every card" stands for on this screen. Any other name stands for itself. */
export function membersOf(name: string, layout: Layout): string[] {
  const { prefix, which, list } = parseListName(name) ?? {};
  if (which !== 'every') return [name];
  const shown = layout.candidates(list!).filter(({ state }) => state !== 'hidden');
  const isRealName = shown.length === 0 && findArtifact(layout, name).state === 'seen';
  if (isRealName) return [name];
  // With none, the first is asked for, so that an empty list fails.
  return Array.from({ length: Math.max(1, shown.length) }, (_, index) => `${prefix}${ordinalAt(index)} ${list}`);
}
