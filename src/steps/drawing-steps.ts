import type { TestContext } from '../contexts/test-context';
import type { Drawing } from '../specs/drawing/drawing';
import { allOf, type ShapeSpecification } from '../specs/judging/specification';
import { exceptFor } from '../specs/names/patterns';
import { specificationFor, type DrawingCheck } from '../specs/updating/drawing-check';
import { InputError } from '../support/errors';
import type { BuiltInStep } from './language/built-in-step';
import {
  ARRANGED_STEP,
  LOOK_STEP,
  SINGLE_LOOK_STEP,
  SINGLE_STEP,
  TABLE_STEP,
  useInText,
  usesInTable,
  WHOLE_DRAWING_STEP,
  type DrawingUse,
} from './language/drawing-steps';
import { exceptionsIn, type Parts } from './language/phrase';
import { assertPassed, judge, judgeUpdating } from './support/judge';

const compile = (context: TestContext, check: DrawingCheck): ShapeSpecification =>
  specificationFor(context.drawing(check.file), check);

/** A mistake in one row does not keep the others from being checked and reported. */
async function checkAll(context: TestContext, parts: Parts, uses: readonly DrawingUse[]): Promise<void> {
  const updating = await judgeUpdating(context, parts, uses);
  if (updating) return assertPassed(updating);
  const mistakes = new Set<string>();
  // A table's rows mostly name one file, which is read from disk each time it is asked for.
  const drawings = new Map<string, Drawing>();
  const specifications = uses.flatMap((use) => {
    try {
      if (!drawings.has(use.file)) drawings.set(use.file, context.drawing(use.file));
      return specificationFor(drawings.get(use.file)!, use);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes.add(error.message);
      return [];
    }
  });
  const verdict = specifications.length > 0 ? await judge(context, parts, allOf(specifications)) : undefined;
  if (!verdict || mistakes.size > 0) throw new InputError([...mistakes, verdict?.message].filter(Boolean).join('\n'));
  assertPassed(verdict);
}

const checkNamedDrawing = (context: TestContext, parts: Parts): Promise<void> =>
  checkAll(context, parts, [useInText(parts)]);

async function checkOne(context: TestContext, parts: Parts, check: DrawingCheck): Promise<void> {
  assertPassed(
    (await judgeUpdating(context, parts, [check])) ?? (await judge(context, parts, compile(context, check))),
  );
}

const checkArrangement = (context: TestContext, parts: Parts): Promise<void> =>
  checkOne(context, parts, { ...useInText(parts), isArranged: true });

const checkLook = (context: TestContext, parts: Parts): Promise<void> =>
  checkOne(context, parts, { ...useInText(parts), isLook: true });

export const DRAWING_STEPS: readonly BuiltInStep[] = [
  {
    phrase: WHOLE_DRAWING_STEP,
    wordings: [
      'shapes conform to every rule in {string}',
      'shapes conform to every rule in {string} except for {string}',
    ],
    run: checkNamedDrawing,
  },
  {
    phrase: ARRANGED_STEP,
    wordings: ['shapes are arranged as in {string}', 'shapes are arranged as in {string} except for {string}'],
    yields: true,
    run: checkArrangement,
  },
  {
    phrase: LOOK_STEP,
    wordings: ['shapes look as in {string}', 'shapes look as in {string} except for {string}'],
    yields: true,
    run: checkLook,
  },
  { phrase: SINGLE_LOOK_STEP, wordings: ['{string} looks as in {string}'], yields: true, run: checkLook },
  {
    phrase: SINGLE_STEP,
    wordings: ['shape {string} conforms to layout specification {string} from {string}'],
    run: checkNamedDrawing,
  },
  {
    phrase: TABLE_STEP,
    wordings: [String.raw`shapes conform to specifications \(in file {string})`],
    takesTable: true,
    run: (context, parts, table) =>
      checkAll(
        context,
        parts,
        exceptFor(usesInTable(table, parts.file), ({ artifact }) => artifact!, exceptionsIn(parts), 'The table'),
      ),
  },
];
