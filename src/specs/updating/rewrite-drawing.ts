// Moves some of a drawing's rules and refreshes its picture and marks. Every other byte stays.
import { fromRectangle, isSameShape, type Parallelogram } from '../../geometry/parallelogram';
import { decodeText } from '../../support/files/decode-text';
import { FileError } from '../../support/files/file-error';
import { quoted } from '../../support/text';
import type { Drawn } from '../../svg/drawn';
import { SvgEditor } from '../../svg/editor';
import { pngUrl } from '../../svg/markup';
import { parseSvg, type SvgDocument, type SvgElement } from '../../svg/xml/parse-svg';
import { Refusal } from '../../svg/xml/refusal';
import type { Drawing } from '../drawing/drawing';
import { parseDrawing } from '../drawing/read-drawing';
import { RuleFinder } from '../drawing/rule-finder';
import { screenshotIn } from '../look/drawn-picture';
import { parseRuleName } from '../names/rule-name';
import { canBeId } from '../pictures/first-drawing';
import { asAscii, editInPlace, restyled } from '../pictures/restyle';
import { MARKS_ID, ruleMarks } from '../pictures/rule-marks';
import { canvasShowing, growCanvas } from './grow-canvas';
import type { Picture, Rewrite } from './observation';
import { ShapePlacer } from './place-shapes';

/** As a share of the viewport: a few hundredths of a pixel. */
const ROUNDING = 3e-5;

function edited(bytes: Buffer, edit: (editor: SvgEditor, document: SvgDocument) => void): Buffer {
  const document = parseSvg(decodeText(bytes));
  return editInPlace(bytes, (text) => {
    const editor = new SvgEditor(text, document);
    edit(editor, document);
    return editor.result();
  });
}

function refreshPicture(editor: SvgEditor, placer: ShapePlacer, image: Drawn, { png, area }: Picture): void {
  try {
    placer.placeRectangle(image, fromRectangle(area));
  } catch (error) {
    // It is no rule, so one that the user has turned or styled is no reason to refuse the update.
    if (error instanceof Refusal) return;
    throw error;
  }
  for (const name of editor.attributeNamesOf(image.element).filter((each) => /(^|:)href$/.test(each))) {
    editor.setAttribute(image.element, name, pngUrl(Buffer.from(png, 'base64')));
  }
}

/** In each attribute that held the old name. Where that is not enough, `data-name` outranks an id and a title. */
function rename(editor: SvgEditor, element: SvgElement, name: string): void {
  const holders = ['inkscape:label', 'serif:id', 'data-name', 'id'].filter(
    (attribute) => parseRuleName(element.attributes[attribute] ?? '') && (attribute !== 'id' || canBeId(name)),
  );
  for (const attribute of holders.length > 0 ? holders : ['data-name']) editor.setAttribute(element, attribute, name);
}

function withRulesMoved(bytes: Buffer, drawing: Drawing, { moves, renames = [], shown, picture }: Rewrite): Buffer {
  return edited(bytes, (editor, document) => {
    const placer = new ShapePlacer(editor, document, drawing);
    const finder = new RuleFinder(placer.lengths, placer.coordinates);
    finder.search(document);
    for (const [index, key] of renames)
      rename(editor, finder.sources[index]!.named.element, `${key}.${drawing.rules[index]!.kind.name}`);
    for (const [index, box] of moves) {
      const { named, drawn } = finder.sources[index]!;
      try {
        placer.placeRule(named, drawn, box);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const { name, line } = drawing.rules[index]!;
        throw new Refusal(line, `the rule ${quoted(name)} cannot be moved: ${error.message}`);
      }
    }
    const image = picture && screenshotIn({ element: document.root });
    if (image) refreshPicture(editor, placer, image, picture);
    const canvas = canvasShowing(drawing, shown, image && picture.area);
    if (canvas) growCanvas(editor, document.root, drawing, canvas, !!finder.viewport);
  });
}

/** A drawing that has no marks gets none. */
function withFreshMarks(bytes: Buffer, file: string): Buffer {
  const drawing = parseDrawing(decodeText(bytes), file);
  let isNested = false;
  const result = edited(bytes, (editor, { root, elements }) => {
    const marks = elements.find(({ attributes }) => attributes.id === MARKS_ID);
    isNested = !!marks && !root.content.includes(marks);
    if (marks && !isNested) editor.replace(marks, asAscii(ruleMarks(drawing).text));
  });
  // A group around them may have a transform, so they have to leave it.
  return isNested ? restyled(bytes, file) : result;
}

/** Reads the result back, since a clone, a percentage or a transform's origin can carry an edit further than meant. */
function checkOnlyMoved(before: Drawing, after: Drawing, moves: ReadonlyMap<number, Parallelogram>): void {
  if (after.rules.length !== before.rules.length) {
    throw new Refusal(before.root.line, `a rule is drawn inside the group "${MARKS_ID}". Move it out`);
  }
  before.rules.forEach(({ name, line, box }, index) => {
    if (isSameShape(after.rules[index]!.box, moves.get(index) ?? box, ROUNDING)) return;
    const fate = moves.has(index) ? 'would not land where it belongs' : 'holds, but would move too';
    const cause = 'Its place depends on a <use>, a percentage or a transform-origin. Give it plain numbers';
    throw new Refusal(line, `the rule ${quoted(name)} ${fate}. ${cause}`);
  });
}

/** Throws a `FileError` where that cannot be done safely. `file` is what messages call the drawing. */
export function rewritten(bytes: Buffer, file: string, rewrite: Rewrite): Buffer {
  const before = parseDrawing(decodeText(bytes), file);
  try {
    const result = withFreshMarks(withRulesMoved(bytes, before, rewrite), file);
    checkOnlyMoved(before, parseDrawing(decodeText(result), file), new Map(rewrite.moves));
    return result;
  } catch (error) {
    throw error instanceof Refusal ? new FileError(file, error.message, error.line) : error;
  }
}
