import type { ProbeNode } from '../../../../screen/probe/probe';
import { isRecord } from '../../../../support/values';
import { FieldNames, namesFrom } from '../naming';
import type { ThreeObject } from './types';

const ENGINE_FIELDS = /^(parent|children|target)$/;

const isThreeObject = (value: unknown): boolean => isRecord(value) && value.isObject3D === true;

const liesIn = (object: ThreeObject | null, holder: object): boolean =>
  !!object && (object === holder || liesIn(object.parent, holder));

const asText = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const asFlag = (value: unknown): boolean | undefined => (typeof value === 'boolean' ? value : undefined);

/** What an object is called, and what it says of itself. Parents are to be read before their children. */
export class Facts {
  private readonly fields = new FieldNames(isThreeObject, (field) => ENGINE_FIELDS.test(field));

  /** three.js has no text or controls. Its text libraries have a `text` field, and a game may say more in `userData`. */
  of(object: ThreeObject): Partial<ProbeNode> {
    if (object.children.length > 0) this.fields.noteFieldsOf(object);
    const { role, enabled, checked } = object.userData ?? {};
    const { name, otherNames } = this.namesOf(object);
    return {
      name,
      otherNames,
      text: object.geometry && asText(object.text),
      visible: !!object.visible,
      role: asText(role),
      enabled: asFlag(enabled),
      checked: asFlag(checked),
    };
  }

  /** The parts of a model often have no names. */
  describe(object: ThreeObject): string {
    for (let each: ThreeObject | null = object; each; each = each.parent) {
      const { name, otherNames } = this.namesOf(each);
      const found = name ?? otherNames?.[0];
      if (found) return each === object ? `"${found}"` : `a part of "${found}"`;
    }
    return 'a mesh with no name';
  }

  private namesOf(object: ThreeObject): Pick<ProbeNode, 'name' | 'otherNames'> {
    const own = asText(object.name);
    if (own) return { name: own };
    const map = Array.isArray(object.material) ? undefined : object.material?.map;
    return namesFrom({
      field: this.fields.nameOf(object, (holder) => liesIn(object, holder)),
      text: object.geometry && asText(object.text),
      texture: map?.name || asText(map?.image?.src),
    });
  }
}
