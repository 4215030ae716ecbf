import { resolve } from 'node:path';
import { InputError } from '../errors';
import { findFile, shownPath } from '../files/find-file';
import { readText } from '../files/read-file';
import { Coordinates } from '../svg/coordinates';
import { Lengths } from '../svg/lengths';
import { Styles } from '../svg/styles';
import { parseSvg, textOf, type SvgDocument } from '../xml/parse-svg';
import { Refusal } from '../xml/refusal';
import { describeWarning, Drawing, type Warning } from './drawing';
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
  const view = lengths.viewOf({ element: document.root });
  const finder = new RuleFinder(lengths, new Coordinates(styles, lengths));
  finder.search(document);

  const remarks = [...finder.remarks, ...outsideStyleSheets(document)].map((remark) => ({ file, ...remark }));
  const warnings = [...new Map(remarks.map((warning) => [describeWarning(warning), warning])).values()];
  warnings.sort((a, b) => a.line - b.line);
  if (finder.rules.length === 0) {
    throw new Refusal(document.root.line, [NO_RULES, ...warnings.map(describeWarning)].join('\n'));
  }
  return new Drawing(file, document.root, view, finder.rules, warnings);
}

/** `file` is what messages call the drawing. */
export function parseDrawing(text: string, file: string): Drawing {
  try {
    return drawingFrom(parseSvg(text), file);
  } catch (error) {
    throw error instanceof Refusal ? new InputError(`${file}:${error.line}: ${error.message}`) : error;
  }
}

const drawings = new Map<string, Drawing>();

/** Parses each file once per process. */
export function readDrawing(path: string): Drawing {
  const known = drawings.get(path);
  if (known) return known;
  const found = findFile(path);
  const drawing = drawings.get(found) ?? parseDrawing(readText(found), shownPath(found));
  drawings.set(found, drawing).set(resolve(path), drawing);
  return drawing;
}
