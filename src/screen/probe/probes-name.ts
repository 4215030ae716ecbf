import { ordinalIn, splitsAtIn } from '../../scene/list-names';
import { NameIndex, spokenWordsOf } from '../../support/names';

/** A step's name for a shape as the probe spells it: `userName` for "user name", and for "user name in form". */
export function probesNameFor(name: string, shapes: object): string {
  const index = new NameIndex(Object.keys(shapes).map((each) => [each, each] as const));
  const words = spokenWordsOf(name);
  const parts = [words, ...splitsAtIn(words).map(([part]) => part)];
  const readings = [name, ...parts.flatMap((part) => [part, ordinalIn(part)?.list ?? part])];
  return readings.flatMap((reading) => index.get(reading))[0] ?? name;
}
