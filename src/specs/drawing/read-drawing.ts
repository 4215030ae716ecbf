import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { decodeText } from '../../support/files/decode-text';
import { FileError } from '../../support/files/file-error';
import { findFile, shownPath } from '../../support/files/find-file';
import { readBytes } from '../../support/files/read-file';
import { lazily } from '../../support/lazily';
import { rounded } from '../../support/text';
import { inverse } from '../../geometry/matrix';
import { fromRectangle, mapShape, rectangleAround, stretchOver } from '../../geometry/parallelogram';
import { Coordinates } from '../../svg/coordinates';
import { Lengths } from '../../svg/lengths';
import { Styles } from '../../svg/styles';
import { parseSvg, textOf, type SvgDocument } from '../../svg/xml/parse-svg';
import { Refusal } from '../../svg/xml/refusal';
import { describeWarning, distinctWarnings, Drawing, type Warning } from './drawing';
import { RuleFinder } from './rule-finder';

const NO_RULES = `no rules. Name a rectangle like "home.outer", and export the names:
  Figma: tick 'Include "id" attribute'. Illustrator: set Object IDs to Layer Names.
  Inkscape: set the object's Label or ID. SVGO: turn cleanupIds off.
  Sketch, Affinity, Penpot: name the layer. draw.io: set the cell's ID in Edit Data.`;

function outsideStyleSheets({ prolog, elements }: SvgDocument): Omit<Warning, 'file'>[] {
  const importing = elements.filter((element) => element.name === 'style' && /@import/i.test(textOf(element)));
  const lines = [...(prolog.includes('<?xml-stylesheet') ? [1] : []), ...importing.map(({ line }) => line)];
  return lines.map((line) => ({ line, message: 'an outside style sheet is not fetched; rules are read without it' }));
}

function drawingFrom(document: SvgDocument, file: string): Drawing {
  const styles = new Styles(document);
  const lengths = new Lengths(styles);
  const canvas = lengths.viewOf({ element: document.root });
  const finder = new RuleFinder(lengths, new Coordinates(styles, lengths));
  finder.search(document);

  const found = [...finder.warnings, ...outsideStyleSheets(document)];
  const warnings = distinctWarnings(found.map((warning) => ({ file, ...warning })));
  warnings.sort((a, b) => a.line - b.line);
  if (finder.rules.length === 0) {
    throw new Refusal(document.root.line, [NO_RULES, ...warnings.map(describeWarning)].join('\n'));
  }
  if (!finder.viewport) return new Drawing(file, document.root, canvas, finder.rules, warnings);

  const frame = fromRectangle(rectangleAround(finder.viewport));
  const toFrame = inverse(stretchOver(frame));
  const rules = finder.rules.map((rule) => ({ ...rule, box: mapShape(toFrame, rule.box) }));
  const { x, y, width, height } = rectangleAround(mapShape(stretchOver(fromRectangle(canvas)), frame));
  const view = { x: rounded(x, 6), y: rounded(y, 6), width: rounded(width, 6), height: rounded(height, 6) };
  return new Drawing(file, document.root, view, rules, warnings, canvas);
}

/** `file` is what messages call the drawing. */
export function parseDrawing(text: string, file: string): Drawing {
  try {
    return drawingFrom(parseSvg(text), file);
  } catch (error) {
    throw error instanceof Refusal ? new FileError(file, error.message, error.line) : error;
  }
}

const parsed = new Map<string, { readonly bytes: Buffer; readonly drawing: Drawing }>();

export interface Source {
  /** With links followed. */
  readonly path: string;
  readonly hash: string;
}

const sources = new WeakMap<Drawing, () => Source>();

export const hashOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

/** The file that a drawing was read from, as it was then. */
export const sourceOf = (drawing: Drawing): Source | undefined => sources.get(drawing)?.();

/** Parses a file again only when it has changed. That goes by content, since two writes can share a time stamp. */
export function readDrawing(path: string): Drawing {
  const found = findFile(path);
  const { bytes } = readBytes(found);
  const known = parsed.get(found);
  if (known?.bytes.equals(bytes)) return known.drawing;
  const drawing = parseDrawing(decodeText(bytes), shownPath(found));
  parsed.set(found, { bytes, drawing });
  sources.set(
    drawing,
    lazily(() => ({ path: realpathSync(found), hash: hashOf(bytes) })),
  );
  return drawing;
}
