import { auditScene } from '../../audit/audit';
import { heightOf, widthOf } from '../../geometry/edges';
import type { Point } from '../../geometry/vector';
import type { MeasureOptions } from '../../scene/details';
import type { Audit } from '../../scene/faults';
import type { Candidate, Layout, TapTarget } from '../../scene/layout';
import type { SceneNode } from '../../scene/scene';
import { LARGEST_COORDINATE, parseSnapshot } from '../../scene/snapshot/parse';
import type { SnapshotNode } from '../../scene/snapshot/snapshot-node';
import { SnapshotScene } from '../../scene/snapshot/snapshot-scene';
import { lineageOf } from '../../scene/tree';
import { lazily, memoised } from '../../support/lazily';
import { detailsOf, whyDisabled } from './node-details';
import { nodesNamed, spellingOf } from './node-names';
import { shownPartOf, visibilityOf, whyUnknown } from './node-visibility';

/** Answers a step's questions about a snapshot's scene, in Node and in a page alike. */
export class SceneReader {
  private readonly candidateOf = memoised((node: SnapshotNode) => this.examine(node));
  private readonly answers = new Map<string, Candidate[]>();

  constructor(
    readonly scene: SnapshotScene,
    private readonly options: MeasureOptions = {},
  ) {}

  candidates(name: string): Candidate[] {
    if (!this.answers.has(name)) this.answers.set(name, nodesNamed(this.scene, name).map(this.candidateOf));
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

  spellingOf(name: string): string {
    return spellingOf(this.scene, name);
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
    const fields = this.options.part === 'field' ? named.subtree.filter(({ kind }) => kind === 'field') : [];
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

    const seen = visibilityOf(this.scene, node);
    if (seen.state !== 'seen') {
      const shownPart = shownPartOf(this.scene, node);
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
      disabled: whyDisabled(node),
      unusable:
        lacksField || fields.length > 1 ? 'is no text field, and does not hold exactly one' : node.data.blockedBecause,
      details: detailsOf(this.scene, node, this.options),
    };
    return { ...target, ...inTree };
  }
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

/** A stored snapshot may be of a long page, which scrolls to the right and down. */
const PAGE_AREA = { x: 0, y: 0, width: LARGEST_COORDINATE, height: LARGEST_COORDINATE };

/** `source` starts each warning, and the message if the snapshot is not valid. */
export function readSnapshot(
  value: unknown,
  source: string,
  options: MeasureOptions = { details: ['covers', 'misfits'] },
): { layout: Layout; warnings: readonly string[] } {
  const parsed = parseSnapshot(value, source);
  const scrollArea = parsed.scrollArea ?? (parsed.nodes ? undefined : PAGE_AREA);
  const layout = new SceneReader(new SnapshotScene({ ...parsed, scrollArea }), options).layout();
  return { layout, warnings: parsed.warnings };
}

/** `source` starts the message if the snapshot is not valid. */
export function layoutFromSnapshot(value: unknown, source: string, options?: MeasureOptions): Layout {
  return readSnapshot(value, source, options).layout;
}
