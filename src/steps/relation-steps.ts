import * as relations from '../specs/judging/relations';
import type { Size } from '../geometry/vector';
import { hasStyle, isNotCovered } from '../specs/judging/content';
import { hasLength, isAtMost, isShownTimes } from '../specs/judging/sizes';
import { type BuiltInStep, yielding } from './language/built-in-step';
import { IN_QUOTES, NUMBER, type Parts } from './language/phrase';
import { artifactStep } from './support/artifact-step';

const OTHER = '(?:shape )?(?<other>.+?)';
const PIXELS = String.raw`(?:\s*(?:px|pixels?))?`;
const GAP = `(?: by (?:(?<bound>at least|at most) )?(?<gap>${NUMBER})(?: to (?<widest>${NUMBER}))?${PIXELS})?`;
const SIZE = `(?<width>${NUMBER}) by (?<height>${NUMBER})${PIXELS}`;
const LINE = '(?<line>(?:left|right|top|bottom) edge|(?:horizontal |vertical )?cent(?:re|er))';

const sizeIn = ({ width, height }: Parts): Size => ({ width: Number(width), height: Number(height) });

/** "by 8", "by 8 to 16", "by at least 8" or "by at most 8". With none of them, any gap will do. */
function gapIn({ bound, gap, widest }: Parts): relations.Gap {
  if (gap === undefined) return { least: 0 };
  const pixels = Number(gap);
  if (widest) return { least: pixels, most: Number(widest) };
  if (bound === 'at least') return { least: pixels };
  if (bound === 'at most') return { least: 0, most: pixels };
  return { least: pixels, most: pixels };
}

export const RELATION_STEPS: readonly BuiltInStep[] = [
  artifactStep('is shown', 'is shown', relations.isShown),
  artifactStep('is not shown', 'is not shown', relations.isNotShown),
  artifactStep('is fully on screen', 'is fully on screen', relations.isFullyOnScreen),
  artifactStep('is inside {string}', `is inside ${OTHER}`, (artifact, { other }) =>
    relations.isInside(artifact, other!),
  ),
  artifactStep('does not overlap {string}', `does not overlap ${OTHER}`, (artifact, { other }) =>
    relations.doesNotOverlap(artifact, other!),
  ),
  artifactStep(
    [
      'is above/below {string}',
      'is left/right of {string}',
      'is above/below {string} by {int} to {int} px',
      'is left/right of {string} by at least/most {int} px',
    ],
    `is (?<placing>left of|right of|above|below) ${OTHER}${GAP}`,
    (artifact, parts) => relations.isPlaced(artifact, parts.placing as relations.Placing, parts.other!, gapIn(parts)),
  ),
  artifactStep(
    [
      'is aligned with {string} on the left/right/top/bottom edge',
      'is aligned with {string} on the horizontal/vertical centre',
    ],
    `is aligned with ${OTHER} on the ${LINE}`,
    (artifact, { other, line }) =>
      relations.isAligned(artifact, other!, line!.replace('center', 'centre') as relations.Alignment),
  ),
  artifactStep(
    'is the same size/width/height as {string}',
    `is the same (?<dimension>size|width|height) as ${OTHER}`,
    (artifact, { dimension, other }) => relations.hasSame(artifact, dimension as relations.Dimension, other!),
  ),
  artifactStep('is at least {int} by {int}', `is at least ${SIZE}`, (artifact, parts) =>
    relations.isAtLeast(artifact, sizeIn(parts)),
  ),
  ...yielding([
    artifactStep('is at most {int} by {int}', `is at most ${SIZE}`, (artifact, parts) =>
      isAtMost(artifact, sizeIn(parts)),
    ),
    artifactStep(
      ['is {int} px high/wide', 'is {int} to {int} px high/wide'],
      `is (?<least>${NUMBER})(?: to (?<most>${NUMBER}))?${PIXELS} (?<side>high|wide)`,
      (artifact, { least, most = least, side }) =>
        hasLength(artifact, side === 'wide' ? 'width' : 'height', Number(least), Number(most)),
    ),
    artifactStep('is shown {int} time(s)', String.raw`is shown (?<times>\d+) times?`, (artifact, { times }) =>
      isShownTimes(artifact, Number(times)),
    ),
    artifactStep('is not covered', 'is not covered', isNotCovered),
    artifactStep('has the style {string}', `has the style (?<text>${IN_QUOTES})`, (artifact, { text }) =>
      hasStyle(artifact, text!),
    ),
  ]),
];
