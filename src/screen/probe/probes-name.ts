import { NameIndex } from '../../support/names';

/** A step's name for a shape as the probe spells it: `userName` for "user name". */
export function probesNameFor(name: string, shapes: object): string {
  const index = new NameIndex(Object.keys(shapes).map((each) => [each, each] as const));
  return index.get(name)[0] ?? name;
}
