import type { Details } from '../../scene/details';
import { InputError } from '../../support/errors';
import { NameIndex } from '../../support/names';
import { looksLikePassword } from '../../support/secrets';
import { describeValue, isRecord } from '../../support/values';

/** Finds the text that a snapshot gives for a shape. A probe that gives texts has none for a shape that it leaves out. */
export function textsIn(snapshot: unknown, source: string): (name: string) => Details | undefined {
  const { texts } = snapshot as { texts?: unknown };
  if (texts === undefined) return () => undefined;
  if (!isRecord(texts)) throw new InputError(`${source}: texts must be an object, but is ${describeValue(texts)}`);
  const index = new NameIndex<string>();
  for (const [name, text] of Object.entries(texts)) {
    if (typeof text !== 'string')
      throw new InputError(`${source}: texts["${name}"] must be a string, but is ${describeValue(text)}`);
    index.add(name, text);
  }
  return (name) => ({ texts: [index.get(name)[0] ?? ''], isSecret: looksLikePassword(name) });
}
