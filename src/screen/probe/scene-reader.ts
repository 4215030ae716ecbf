import { auditScene } from '../../audit/audit';
import { misfitsOf } from '../../audit/text-fit';
import { heightOf, widthOf } from '../../geometry/edges';
import type { Point } from '../../geometry/vector';
import { contentsOver } from '../../scene/contents';
import { coversIn } from '../../scene/cover-finder';
import type { Details, MeasureOptions } from '../../scene/details';
import type { Audit } from '../../scene/faults';
import { coveredBy, type Candidate, type Layout, type Seen, type TapTarget, type Unseen } from '../../scene/layout';
import { ordinalIn, splitsAtIn, splitsAtWith, textNamedBy } from '../../scene/list-names';
import { seenThrough } from '../../scene/placement';
import type { SceneNode } from '../../scene/scene';
import { LARGEST_COORDINATE, parseSnapshot } from '../../scene/snapshot/parse';
import type { SnapshotNode } from '../../scene/snapshot/snapshot-node';
import { SnapshotScene, type Told } from '../../scene/snapshot/snapshot-scene';
import { lineageOf, subtreeOf, textRunsOf } from '../../scene/tree';
import { canBeRead } from '../../scene/visible-text';
import { lazily, memoised } from '../../support/lazily';
import { holdsWords, looksLikePassword, spokenWordsOf } from '../../support/names';
import { collapsed } from '../../support/text';

const isField = ({ kind }: SceneNode): boolean => kind === 'field';

/** Answers a step's questions about a snapshot's scene, in Node and in a page alike. */
export class SceneReader {
  private readonly candidateOf = memoised((node: SnapshotNode) => this.examine(node));
  private readonly answers = new Map<string, Candidate[]>();

  constructor(
    readonly scene: SnapshotScene,
    private readonly options: MeasureOptions = {},
  ) {}

  candidates(name: string): Candidate[] {
    if (!this.answers.has(name)) this.answers.set(name, this.nodesNamed(name).map(this.candidateOf));
    return this.answers.get(name)!;
  }

  /** For a scene that is the whole screen. */
  layout(): Layout {
    const names = lazily(() =>
      [...new Set(this.scene.names())].filter((name) => this.candidates(name).some(({ state }) => state === 'seen')),
    );
    return {
      viewport: this.scene.viewport,
      candidates: (name) => this.candidates(name),
      audit: this.audit(),
      tellsTexts: this.scene.tells.text || this.scene.tells.textBounds,
      get names() {
        return names();
      },
    };
  }

  /** What would take a tap in place of the node with that id. A phrase that follows the word "it". */
  obstacleAt(point: Point, id: string | undefined): string | undefined {
    const target = id === undefined ? undefined : this.scene.nodes.find((node) => node.id === id);
    const obstacle = target && this.scene.obstacleOver(this.partOf(target).node, point);
    return obstacle && `is covered by ${obstacle.description}`;
  }

  /** A step's name for a node as the probe spells it: `userName` for "user name", and for "user name in form". */
  spellingOf(name: string): string {
    const words = spokenWordsOf(name);
    const parts = [words, ...splitsAtIn(words).map(([part]) => part)];
    const readings = [name, ...parts.flatMap((part) => [part, ordinalIn(part)?.list ?? part])];
    return readings.flatMap((reading) => this.scene.named(reading))[0]?.data.names[0] ?? name;
  }

  private nodesNamed(name: string): SnapshotNode[] {
    const named = this.scene.named(name);
    if (named.length > 0) return named;
    const text = textNamedBy(name);
    if (text !== undefined) return this.holdersOf(collapsed(text));
    const shows = (node: SnapshotNode, words: string): boolean =>
      (subtreeOf(node) as SnapshotNode[]).some((part) => !part.whyHidden && holdsWords(part.data.text ?? '', words));
    return splitsAtWith(name).flatMap(([all, words]) => this.nodesNamed(all).filter((node) => shows(node, words)));
  }

  /** Those that show just this text win over those that hold it. */
  private holdersOf(text: string): SnapshotNode[] {
    const textOf = (node: SnapshotNode): string => (isField(node) ? '' : collapsed(node.data.text ?? ''));
    const holders = [...this.scene.shapes, ...this.scene.nodes].filter((node) => textOf(node).includes(text));
    const whole = holders.filter((node) => textOf(node) === text && this.candidateOf(node).state === 'seen');
    return [...new Set(whole.length > 0 ? whole : holders)];
  }

  private audit(): Audit | undefined {
    const {
      scene,
      options: { audit },
    } = this;
    if (!audit || !scene.tells.textBounds) return undefined;
    const excepted = new Set(audit.except.flatMap((name) => scene.named(name)));
    const unmatched = audit.except.filter((name) => scene.named(name).length === 0);
    const places = placesIn(scene, excepted);
    return { ...auditScene(scene, { excepted, listsExcused: audit.listsExcused }), unmatched, places };
  }

  /** Text is typed into the one field that a node holds. */
  private partOf(named: SnapshotNode): { node: SnapshotNode; fields: readonly SnapshotNode[] } {
    const fields = this.options.part === 'field' ? (subtreeOf(named) as SnapshotNode[]).filter(isField) : [];
    return { node: fields.length === 1 ? fields[0]! : named, fields };
  }

  private examine(named: SnapshotNode): Candidate {
    const { node, fields } = this.partOf(named);
    const isFlat = this.scene.shapes.has(node);
    const inTree = isFlat
      ? {}
      : { ancestorIds: lineageOf(named.parent).map(({ id }) => id), isLeaf: named.children.length === 0 };
    // Not that of its field, or nothing would be "in" it.
    const id = isFlat || named.isRemoved ? undefined : named.id;

    const seen = this.visibilityOf(node);
    if (seen.state !== 'seen') {
      const shownPart = (subtreeOf(node) as SnapshotNode[])
        .slice(1)
        .find((part) => (part.data.text || part.data.opaque || part.kind) && this.visibilityOf(part).state === 'seen');
      const reason = shownPart ? undefined : whyUnknown(node);
      if (reason)
        return { state: 'unmeasurable', mayBeHidden: true, description: node.description, reason, ...inTree, id };
      return { ...seen, ...inTree, id, visibleContent: shownPart && `still shows ${shownPart.description}` };
    }
    const lacksField = this.options.part === 'field' && this.scene.tells.fields && fields.length === 0;
    const { takesInput, tapArea = takesInput } = node.data;
    const target: TapTarget = {
      ...seen,
      id,
      mayBeCut: node.data.mayBeCut,
      tapArea: typeof tapArea === 'object' ? node.areaOf(tapArea) : undefined,
      disabled: this.whyDisabled(node),
      unusable:
        lacksField || fields.length > 1 ? 'is no text field, and does not hold exactly one' : node.data.blockedBecause,
      details: this.detailsOf(node, isFlat),
    };
    return { ...target, ...inTree };
  }

  private visibilityOf(node: SnapshotNode): Seen | Unseen {
    const { description, whyHidden } = node;
    const unseen = whyHidden ? ({ state: 'hidden', reason: whyHidden } as const) : this.scene.placement?.unseen;
    if (unseen) return { ...unseen, description };
    const seen = seenThrough(node.clips, node.shape, description);
    if (seen.state === 'seen' && node.data.group) {
      const parts = node.children.filter((child) => !child.whyHidden);
      if (parts.some((part) => this.visibilityOf(part).state === 'seen')) return seen;
      const first = parts[0] && (this.visibilityOf(parts[0]) as Unseen);
      return { ...first, state: 'hidden', description, reason: first?.reason ?? 'has nothing in it that is drawn' };
    }
    const covers = seen.state === 'seen' && coversIn(this.scene).hiding(node);
    return covers ? coveredBy(covers, seen) : seen;
  }

  private whyDisabled(node: SnapshotNode): string | undefined {
    const deciding = node.data.isEnabledAlone ? [node] : (lineageOf(node) as SnapshotNode[]);
    const disabled = deciding.find(({ data }) => data.enabled === false);
    return disabled && (disabled === node ? 'is disabled' : `is disabled through ${disabled.description}`);
  }

  /** Leaves out what the producer cannot tell, so that the step is undecided. */
  private detailsOf(node: SnapshotNode, isFlat: boolean): Details {
    const {
      scene,
      options: { details = [] },
    } = this;
    const parts = subtreeOf(node) as SnapshotNode[];
    const tells = (field: keyof Told): boolean => !isFlat && scene.tells[field];
    const covers = details.includes('covers') ? coversIn(scene).over(node) : undefined;
    // The shape of a button is not that of its text.
    const knowsTextBounds = !parts.some((part) => part.data.text && (part.kind || part.data.opaque || part.data.clips));
    return {
      isSecret:
        parts.some(({ data }) => data.isSecret) ||
        (node.data.names.some(looksLikePassword) && (isFlat || isField(node) || !node.role)),
      texts: tells('text') || node.data.text !== undefined ? [this.textIn(parts)] : undefined,
      checkState: tells('checked') ? checkStateOf(parts) : undefined,
      isEnabled: tells('enabled') ? !this.whyDisabled(node) && hasEnabledControl(parts) : undefined,
      covers: tells('opaque') || covers?.length ? covers : undefined,
      ...(details.includes('contents') && !isFlat && { contents: contentsOver(scene, node) }),
      misfits:
        details.includes('misfits') && tells('text') && tells('textBounds') && knowsTextBounds
          ? misfitsOf(scene, node)
          : undefined,
    };
  }

  private textIn(parts: readonly SnapshotNode[]): string {
    const readable = parts.flatMap((part) => textRunsOf(part).filter(() => canBeRead(this.scene, part, part.box)));
    return readable.map(({ text }) => text).join(' ');
  }
}

/** A phrase that follows the word "it", if the app cannot tell whether the node or a part of it is seen. */
function whyUnknown(node: SnapshotNode): string | undefined {
  const part = (subtreeOf(node) as SnapshotNode[]).find(({ data, whyHidden }) => data.unknownBecause && !whyHidden);
  return (
    part && (part === node ? part.data.unknownBecause : `holds ${part.description}, which ${part.data.unknownBecause}`)
  );
}

/** Pictures are left out, since a game's never stop. A text that grows or pulses in its place has another `look`. */
export function placesIn(scene: SnapshotScene, excepted: ReadonlySet<SceneNode>): NonNullable<Audit['places']> {
  return scene.nodes.flatMap((node) => {
    const isWatched = (node.data.text || (node.role && node.kind && node.kind !== 'picture')) && !node.whyHidden;
    if (!isWatched || lineageOf(node).some((each) => excepted.has(each))) return [];
    const { description, box, data } = node;
    const look = [description, data.text, widthOf(box).toFixed(3), heightOf(box).toFixed(3)].join();
    return { element: description, look, at: `${box.left},${box.top}` };
  });
}

/** The first part is the node itself. A wrapper stands for the controls in it. */
function controlsAmong(parts: readonly SnapshotNode[], state: 'checked' | 'enabled'): SnapshotNode[] {
  const telling = parts.filter(({ data }) => data[state] !== undefined);
  return telling[0] === parts[0] ? telling.slice(0, 1) : telling;
}

function checkStateOf(parts: readonly SnapshotNode[]): Details['checkState'] {
  const controls = controlsAmong(parts, 'checked');
  if (controls.length !== 1) return 'nothing that can be checked';
  return controls[0]!.data.checked ? 'checked' : 'not checked';
}

function hasEnabledControl(parts: readonly SnapshotNode[]): boolean {
  const controls = controlsAmong(parts, 'enabled');
  return controls.length === 0 || controls.some(({ data }) => data.enabled);
}

/** A stored snapshot may be of a long page, which scrolls to the right and down. */
const PAGE_AREA = { x: 0, y: 0, width: LARGEST_COORDINATE, height: LARGEST_COORDINATE };

/** `source` starts the message if the snapshot is not valid. */
export function layoutFromSnapshot(
  value: unknown,
  source: string,
  options: MeasureOptions = { details: ['covers', 'misfits'] },
): Layout {
  const parsed = parseSnapshot(value, source);
  const scrollArea = parsed.scrollArea ?? (parsed.nodes ? undefined : PAGE_AREA);
  return new SceneReader(new SnapshotScene({ ...parsed, scrollArea }), options).layout();
}
