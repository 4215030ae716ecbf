import { InputError } from '../support/errors';
import * as relations from '../specs/judging/relations';
import type { ShapeSpecification } from '../specs/judging/specification';
import { IN_QUOTES, NUMBER, ON_CLIENT, phrase, SWEEP, type Parts } from './language/phrase';
import { assertPassed, defineStep, judge } from './support/define-step';

/** A bare name follows the word "shape", or these steps would claim half the sentences of an existing suite. */
const SUBJECT = `(?:shape (?<bare>.+?)|(?<inQuotes>${IN_QUOTES}))(?: on client (?<clientNamedFirst>\\S+))?`;
const OTHER = '(?:shape )?(?<other>.+?)';
const PIXELS = String.raw`(?:\s*(?:px|pixels?))?`;
const GAP = `(?: by (?:(?<bound>at least|at most) )?(?<gap>${NUMBER})(?: to (?<widest>${NUMBER}))?${PIXELS})?`;
const LINE = '(?<line>(?:left|right|top|bottom) edge|(?:horizontal |vertical )?cent(?:re|er))';

function relation(words: string, specify: (artifact: string, parts: Parts) => ShapeSpecification): void {
  defineStep(phrase(`${SUBJECT} ${words}${ON_CLIENT}${SWEEP}`), async (context, parts) => {
    const artifact = parts.bare ?? parts.inQuotes;
    if (!artifact) throw new InputError('The step names no artifact.');
    assertPassed(await judge(context, parts, specify(artifact, parts)));
  });
}

/** "by 8", "by 8 to 16", "by at least 8" or "by at most 8". With none of them, any gap will do. */
function gapIn({ bound, gap, widest }: Parts): relations.Gap {
  if (gap === undefined) return { least: 0 };
  const pixels = Number(gap);
  if (widest) return { least: pixels, most: Number(widest) };
  if (bound === 'at least') return { least: pixels };
  if (bound === 'at most') return { least: 0, most: pixels };
  return { least: pixels, most: pixels };
}

relation(`is inside ${OTHER}`, (artifact, { other }) => relations.isInside(artifact, other!));

relation(`does not overlap ${OTHER}`, (artifact, { other }) => relations.doesNotOverlap(artifact, other!));

relation(`is (?<placing>left of|right of|above|below) ${OTHER}${GAP}`, (artifact, parts) =>
  relations.isPlaced(artifact, parts.placing as relations.Placing, parts.other!, gapIn(parts)),
);

relation(`is aligned with ${OTHER} on the ${LINE}`, (artifact, { other, line }) =>
  relations.isAligned(artifact, other!, line!.replace('center', 'centre') as relations.Alignment),
);

relation(`is the same (?<dimension>size|width|height) as ${OTHER}`, (artifact, { dimension, other }) =>
  relations.hasSame(artifact, dimension as relations.Dimension, other!),
);

relation(`is at least (?<width>${NUMBER}) by (?<height>${NUMBER})${PIXELS}`, (artifact, { width, height }) =>
  relations.isAtLeast(artifact, { width: Number(width), height: Number(height) }),
);

relation('is fully on screen', relations.isFullyOnScreen);

relation('is shown', relations.isShown);

relation('is not shown', relations.isNotShown);
