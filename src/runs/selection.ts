import { resolve, sep } from 'node:path';
import { findFile, shownPath } from '../support/files/find-file';
import { escapeRegExp } from '../support/text';

/** Which scenarios a run takes. A scenario must meet each of the three that is given. */
export interface Selection {
  readonly tags?: string;
  /** Any one of them, as a part of the scenario's name or as a regular expression. */
  readonly names?: readonly string[];
  /** Feature files or folders, or `FILE:LINE`. They take the place of the profile's own. */
  readonly paths?: readonly string[];
}

/** A scenario as a selection sees it. An outline's row has two lines: the outline's and its own. */
export interface Selectable {
  readonly name: string;
  readonly file: string;
  readonly lines: readonly number[];
}

interface Place {
  readonly file: string;
  readonly lines: readonly number[];
}

export function placeIn(path: string): Place {
  const [, file = '', lines = ''] = /^(.*?)((?::\d+)*)$/s.exec(path) ?? [];
  return { file, lines: lines.split(':').slice(1).map(Number) };
}

export const isWithin = (folder: string, path: string): boolean =>
  (resolve(path) + sep).startsWith(resolve(folder).replace(/[\\/]?$/, sep));

/** Throws for a file that does not exist. The result is the same on every system, so that shards agree. */
export function checkedPaths(paths: readonly string[]): string[] {
  const places = paths.map(placeIn).map(({ file, lines }) => ({ file: shownPath(findFile(file)), lines }));
  const wholes = places.filter(({ lines }) => lines.length === 0);
  // Given both a.feature and a.feature:3, Cucumber would run line 3 alone.
  const needed = places.filter(
    (place) => wholes.includes(place) || !wholes.some(({ file }) => isWithin(file, place.file)),
  );
  return needed.map(({ file, lines }) => [file.replaceAll(sep, '/'), ...lines].join(':'));
}

/** Cucumber takes a regular expression, which would miss a name that was pasted with its brackets. */
export function patternFor(name: string): string {
  const literal = escapeRegExp(name);
  try {
    return `${literal}|${new RegExp(name).source}`;
  } catch {
    return literal;
  }
}

const scenariosIn = (file: string, scenarios: readonly Selectable[]): Selectable[] =>
  scenarios.filter((scenario) => isWithin(file, scenario.file));

/** For each `FILE:LINE` whose file has scenarios, but none at that line. */
export function missedLinesOf(paths: readonly string[], scenarios: readonly Selectable[]): string[] {
  const places = paths.map(placeIn).filter(({ lines }) => lines.length > 0);
  return places.flatMap(({ file, lines }) => {
    const known = [...new Set(scenariosIn(file, scenarios).flatMap((scenario) => scenario.lines))];
    const missed = known.length > 0 ? lines.filter((line) => !known.includes(line)) : [];
    return missed.map(
      (line) =>
        `${file}:${line} is not the first line of a scenario, or a row of examples. These are: ${known.join(', ')}.`,
    );
  });
}

/** For each file and name that selects no scenario. */
export function missesOf({ names = [], paths = [] }: Selection, scenarios: readonly Selectable[]): string[] {
  const empty = paths.map(placeIn).filter(({ file }) => scenariosIn(file, scenarios).length === 0);
  const unmatched = names.filter((name) => !scenarios.some((each) => new RegExp(patternFor(name)).test(each.name)));
  return [
    ...empty.map(({ file }) => `${file} holds no scenario.`),
    ...unmatched.map((name) => `No scenario's name matches --name "${name}".`),
  ];
}

/** For the digest that shards compare. With tags alone it is the tags, as in stored results. */
export function describeSelection({ tags = '', names = [], paths = [] }: Selection): string {
  return names.length + paths.length === 0 ? tags : JSON.stringify([tags, names, paths]);
}
