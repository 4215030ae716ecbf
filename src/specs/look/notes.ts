// Where the text and pictures in a screenshot are. This is kept inside the PNG, so that no editor can part the two.
import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { edgesAround, edgesWith, heightOf, widthOf, type Edges } from '../../geometry/edges';
import type { Rectangle } from '../../geometry/vector';
import type { Contents, TextLine } from '../../scene/details';
import type { Seen } from '../../scene/layout';

const LISTS = ['lines', 'fields', 'pictures', 'patterns', 'bars', 'areas'] as const;

/** `areas` are the parts of the picture that the rest tells about. */
export type Notes = Omit<Contents, 'hasOwnPaint'> & { readonly areas: readonly Edges[] };

/** The type of a chunk of compressed text, its keyword and its method. */
const CHUNK_START = Buffer.from('zTXtMultibound contents\0\0', 'latin1');
/** In bytes: a PNG's signature and header. */
const HEADER = 33;

const mapLists = (make: (list: keyof Notes) => TextLine[]): Notes =>
  Object.fromEntries(LISTS.map((list) => [list, make(list)])) as Record<keyof Notes, TextLine[]>;

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

/** `area` is what the screenshot shows. */
export function withNotes(png: Uint8Array, area: Rectangle, artifacts: readonly Seen[]): Uint8Array {
  const all = artifacts.flatMap(({ details, visible }) =>
    details?.contents ? { ...details.contents, areas: [edgesAround(visible)] } : [],
  );
  if (all.length === 0 || Buffer.from(png.subarray(12, 16)).toString() !== 'IHDR') return png;
  const inPicture = (box: Edges): Edges =>
    edgesWith((side) => Math.round(10 * (box[side] - (side === 'left' || side === 'right' ? area.x : area.y))) / 10);
  const notes = mapLists((list) => {
    const boxes = all.flatMap((each) => each[list]).map((box) => ({ ...box, ...inPicture(box) }));
    return [...new Map(boxes.map((box) => [JSON.stringify(box), box])).values()];
  });
  const text = JSON.stringify({ width: area.width, height: area.height, ...notes });
  const chunk = Buffer.concat([CHUNK_START, deflateSync(text)]);
  return Buffer.concat([
    png.subarray(0, HEADER),
    uint32(chunk.length - 4),
    chunk,
    uint32(crc32(chunk)),
    png.subarray(HEADER),
  ]);
}

/** For a picture that lies at `place`. One from an earlier release, or from an image optimiser, has none. */
export function notesIn(png: Buffer, place: Edges): Notes | undefined {
  const start = png.indexOf(CHUNK_START);
  if (start < HEADER) return undefined;
  const data = png.subarray(start + CHUNK_START.length, start + 4 + png.readUInt32BE(start - 4));
  const stored = JSON.parse(inflateSync(data).toString()) as Notes & { width: number; height: number };
  const [across, down] = [widthOf(place) / stored.width, heightOf(place) / stored.height];
  const placed = (box: Edges): Edges =>
    edgesWith((side) =>
      side === 'left' || side === 'right' ? place.left + box[side] * across : place.top + box[side] * down,
    );
  return mapLists((list) => stored[list].map((box) => ({ ...box, ...placed(box) })));
}
