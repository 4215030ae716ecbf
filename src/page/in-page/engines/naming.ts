// A game object answers to its own name. Failing that, it answers to the field that holds it, its text and its texture.
import type { ProbeNode } from '../../../screen/probe/probe';
import { addTo } from '../../../support/add-to';

/** Longer text is a sentence, and no name. */
const LONGEST_NAME = 60;

/** The fields of a game's own objects, such as `this.playButton`. A minifier leaves their names alone. */
export class FieldNames {
  private readonly fields = new Map<unknown, { readonly name: string; readonly holder: object }[]>();

  /** `isEngines` tells the engine's own fields, such as `parent`. */
  constructor(
    private readonly isGameObject: (value: unknown) => boolean,
    private readonly isEngines: (field: string) => boolean,
  ) {}

  noteFieldsOf(holder: object): void {
    for (const name of Object.keys(holder)) {
      if (name.startsWith('_') || this.isEngines(name)) continue;
      // Not `holder[name]`, since a getter might do something.
      const value: unknown = Object.getOwnPropertyDescriptor(holder, name)!.value;
      if (typeof value !== 'object') continue;
      for (const each of Array.isArray(value) ? value : [value])
        if (this.isGameObject(each)) addTo(this.fields, each, { name, holder });
    }
  }

  /** Only a holder that it lies in counts: an enemy's `target` is no name for the player. The outermost wins. */
  nameOf(object: object, liesIn: (holder: object) => boolean): string | undefined {
    return this.fields.get(object)?.find(({ holder }) => liesIn(holder))?.name;
  }
}

/** `images/play-button.png?v=2` gives `play-button`. */
function nameOfTexture(address: string): string | undefined {
  if (/^(data|blob):/.test(address)) return undefined;
  return address
    .replace(/[?#].*/, '')
    .replace(/^.*\//, '')
    .replace(/(@[\d.]+x)?\.\w{3,4}$/, '');
}

interface Clues {
  readonly own?: string;
  readonly field?: string;
  readonly text?: string;
  readonly texture?: string;
}

export function namesFrom({ own, field, text, texture }: Clues): Pick<ProbeNode, 'name' | 'otherNames'> {
  if (own) return { name: own };
  const others = [text && text.length <= LONGEST_NAME ? text : undefined, texture && nameOfTexture(texture)];
  return { name: field, otherNames: others.filter((each): each is string => !!each?.trim()) };
}
