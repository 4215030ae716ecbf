import { fromRectangle, type Parallelogram } from '../../geometry/parallelogram';
import type { Polygon } from '../../geometry/polygon';
import type { Point, Rectangle, Size } from '../../geometry/vector';
import { InputError } from '../../support/errors';
import { LIMITS, TOO_DEEP, TOO_MANY } from '../../support/limits';
import { NameIndex } from '../../support/names';
import { nearest } from '../../support/text';
import { describeValue, isRecord } from '../../support/values';

/** A node as a producer gives it. */
export interface NodeData {
  readonly names: readonly string[];
  readonly otherNames?: readonly string[];
  readonly hiddenBecause?: string;
  readonly unknownBecause?: string;
  readonly blockedBecause?: string;
  readonly group?: boolean;
  readonly role?: string;
  readonly text?: string;
  readonly shape: Parallelogram;
  readonly visible?: boolean;
  readonly opacity?: number;
  readonly opaque?: boolean | Parallelogram;
  readonly clips?: boolean | Polygon;
  readonly takesInput?: boolean | Parallelogram;
  readonly tapArea?: Parallelogram;
  readonly enabled?: boolean;
  readonly checked?: boolean;
  readonly children: readonly NodeData[];
  /** The rest is for our own producers. */
  readonly id?: string;
  readonly description?: string;
  /** Among its siblings, a higher one is painted later. By default they are painted as they are listed. */
  readonly drawingOrder?: number;
  readonly isSecret?: boolean;
  /** It does not take `enabled` from its ancestors. */
  readonly isEnabledAlone?: boolean;
  readonly mayBeCut?: string;
}

export interface SceneData {
  readonly viewport: Size;
  /** All that scrolling reaches, where the snapshot says so. */
  readonly scrollArea?: Rectangle;
  readonly nodes?: readonly NodeData[];
  /** These have a name and a place, but no order and no parent. */
  readonly shapes: readonly NodeData[];
}

export interface ParsedSnapshot extends SceneData {
  readonly moving: boolean;
  readonly frame?: number;
  readonly warnings: readonly string[];
}

type Fields = Record<string, unknown>;

/** Beyond this, rounding error outgrows any tolerance. */
export const LARGEST_COORDINATE = 1e9;
export const SNAPSHOT_FIELDS = ['viewport', 'shapes', 'nodes', 'texts', 'scrollArea', 'moving', 'frame'];
const FLAGS = ['visible', 'group', 'opaque', 'clips', 'takesInput', 'enabled', 'checked'] as const;
export const NODE_FIELDS = [
  'name',
  'otherNames',
  'hiddenBecause',
  'unknownBecause',
  'blockedBecause',
  'role',
  'text',
  'shape',
  'opacity',
  'tapArea',
  'children',
  ...FLAGS,
];

/** Checks every field, since `null` or `"20"` would slip through arithmetic. Fields may be getters, as an engine's are. */
class SnapshotParser {
  private readonly unknownFields = new Map<string, string>();
  private nodeCount = 0;

  constructor(private readonly source: string) {}

  snapshot(value: unknown): ParsedSnapshot {
    const fields = this.record(value, 'the snapshot', SNAPSHOT_FIELDS);
    const { viewport, scrollArea, shapes, nodes, frame } = fields;
    return {
      scrollArea:
        scrollArea === undefined ? undefined : this.rectangle(this.record(scrollArea, 'scrollArea'), 'scrollArea'),
      viewport: this.size(this.record(viewport, 'viewport'), 'viewport', 1),
      nodes: nodes === undefined ? undefined : this.nodes(nodes, 'nodes', 1),
      shapes: shapes === undefined && nodes !== undefined ? [] : this.shapes(fields),
      moving: !!fields.moving,
      frame:
        frame === undefined || Number.isFinite(frame) ? (frame as number) : this.refuse('frame', 'a number', frame),
      warnings: [...this.unknownFields.values()],
    };
  }

  private shapes({ shapes, texts }: Fields): NodeData[] {
    const given = texts === undefined ? undefined : Object.entries(this.record(texts, 'texts'));
    const textOf =
      given && new NameIndex(given.map(([name, text]) => [name, this.text(text ?? null, `texts["${name}"]`)!]));
    return Object.entries(this.record(shapes, 'shapes')).map(([name, found]) => {
      const place = `shapes["${name}"]`;
      const fields = this.record(found, place);
      return {
        names: [name],
        // A probe that gives texts has none for a shape that it leaves out.
        text: textOf && (textOf.get(name)[0] ?? ''),
        shape: this.shape(fields, place),
        // A flat shape may have any other fields, so neither of these is refused. Some engines write `false` as 0.
        visible: fields.visible !== false && fields.visible !== 0,
        opacity: Number.isFinite(fields.opacity) ? Math.max(0, fields.opacity as number) : undefined,
        children: [],
      };
    });
  }

  private nodes(found: unknown, place: string, level: number): NodeData[] {
    this.nodeCount += Array.isArray(found) ? found.length : 0;
    if (level > LIMITS.levels) throw new InputError(`${this.source}: its nodes are ${TOO_DEEP}`);
    if (this.nodeCount > LIMITS.elements) throw new InputError(`${this.source}: it has ${TOO_MANY}`);
    return this.list(found, place, (each, where) => this.node(each, where, level));
  }

  private list<T>(found: unknown, place: string, item: (each: unknown, place: string) => T): T[] {
    return Array.isArray(found)
      ? Array.from(found, (each, index) => item(each, `${place}[${index}]`))
      : this.refuse(place, 'a list', found);
  }

  private node(found: unknown, place: string, level: number): NodeData {
    const fields = this.record(found, place, NODE_FIELDS);
    const name = this.text(fields.name, `${place}.name`);
    const shape = this.record(fields.shape, `${place}.shape`);
    const flag = (key: (typeof FLAGS)[number]): boolean | undefined => this.flag(fields[key], `${place}.${key}`);
    const area = (key: 'opaque' | 'takesInput'): boolean | Parallelogram | undefined =>
      isRecord(fields[key]) ? this.shape(fields[key], `${place}.${key}`) : flag(key);
    const corner = (each: unknown, where: string): Point => this.point(this.record(each, where), where);
    return {
      otherNames:
        fields.otherNames === undefined
          ? undefined
          : this.list(fields.otherNames, `${place}.otherNames`, (each, where) => this.text(each ?? null, where)!),
      hiddenBecause: this.text(fields.hiddenBecause, `${place}.hiddenBecause`),
      unknownBecause: this.text(fields.unknownBecause, `${place}.unknownBecause`),
      blockedBecause: this.text(fields.blockedBecause, `${place}.blockedBecause`),
      group: flag('group'),
      names: name ? [name] : [],
      role: this.text(fields.role, `${place}.role`)?.toLowerCase(),
      text: this.text(fields.text, `${place}.text`),
      shape: this.shape(shape, `${place}.shape`),
      visible: shape.visible === false ? false : flag('visible'),
      opacity: fields.opacity === undefined ? undefined : this.number(fields, place, 'opacity', 0),
      opaque: area('opaque'),
      clips: Array.isArray(fields.clips) ? this.list(fields.clips, `${place}.clips`, corner) : flag('clips'),
      takesInput: area('takesInput'),
      tapArea:
        fields.tapArea === undefined
          ? undefined
          : this.shape(this.record(fields.tapArea, `${place}.tapArea`), `${place}.tapArea`),
      enabled: flag('enabled'),
      checked: flag('checked'),
      children: fields.children === undefined ? [] : this.nodes(fields.children, `${place}.children`, level + 1),
    };
  }

  private shape(fields: Fields, place: string): Parallelogram {
    if (!('origin' in fields)) return fromRectangle(this.rectangle(fields, place));
    const part = (key: string): Point => this.point(this.record(fields[key], `${place}.${key}`), `${place}.${key}`);
    return { origin: part('origin'), right: part('right'), up: part('up') };
  }

  private rectangle(fields: Fields, place: string): Rectangle {
    return { ...this.point(fields, place), ...this.size(fields, place, 0) };
  }

  private point(fields: Fields, place: string): Point {
    return { x: this.number(fields, place, 'x'), y: this.number(fields, place, 'y') };
  }

  private size(fields: Fields, place: string, least: number): Size {
    return { width: this.number(fields, place, 'width', least), height: this.number(fields, place, 'height', least) };
  }

  private number(fields: Fields, place: string, key: string, least = -LARGEST_COORDINATE): number {
    const found = fields[key];
    if (typeof found !== 'number' || !(Math.abs(found) <= LARGEST_COORDINATE))
      return this.refuse(`${place}.${key}`, 'a finite number', found);
    return found >= least ? found : this.refuse(`${place}.${key}`, `at least ${least}`, found);
  }

  private text(found: unknown, place: string): string | undefined {
    return found === undefined || typeof found === 'string' ? found : this.refuse(place, 'a string', found);
  }

  private flag(found: unknown, place: string): boolean | undefined {
    return found === undefined || typeof found === 'boolean' ? found : this.refuse(place, 'true or false', found);
  }

  private record(found: unknown, place: string, known?: readonly string[]): Fields {
    if (!isRecord(found)) return this.refuse(place, 'an object', found);
    for (const key of known ? Object.keys(found) : []) {
      if (known!.includes(key) || this.unknownFields.has(key)) continue;
      const hint = `Did you mean "${nearest(key, known!)[0]}"?`;
      this.unknownFields.set(key, `${this.source}: ${place} has the unknown field "${key}", which is ignored. ${hint}`);
    }
    return found;
  }

  private refuse(place: string, wanted: string, found: unknown): never {
    throw new InputError(`${this.source}: ${place} must be ${wanted}, but is ${describeValue(found)}`);
  }
}

/** `source` starts each message. */
export const parseSnapshot = (value: unknown, source: string): ParsedSnapshot =>
  new SnapshotParser(source).snapshot(value);
