import { clipShape } from '../specs/geometry/clip';
import { centreOf, edgesOf, fromSize } from '../specs/geometry/parallelogram';
import type { Point } from '../specs/geometry/vector';
import { describeSize } from '../specs/judging/describe';
import { findArtifact } from '../specs/layout/find-artifact';
import type { Layout } from '../specs/layout/layout';
import { AppError } from '../support/errors';
import { quoted, rounded } from '../support/text';
import { watchUntilGood } from './at-rest';
import type { HitTesting, Measuring, Tapping, TapTarget } from './roles';

type TappingClient = Measuring & Tapping & Partial<HitTesting>;

/** The point to tap, or why there is none. */
async function aim(client: TappingClient, layout: Layout, artifact: string): Promise<Point | string> {
  const found = findArtifact(layout, artifact);
  if (found.state !== 'seen') return found.problem;
  const { visible, tapArea = visible, disabled } = found as TapTarget;
  if (disabled) return `it ${disabled}`;
  const screen = edgesOf(fromSize(layout.viewport));
  const onScreen = clipShape(tapArea, [...screen, ...edgesOf(visible)]) ?? clipShape(visible, screen);
  if (!onScreen) {
    const { x, y } = centreOf(visible);
    return `it is off screen, at (${rounded(x)}, ${rounded(y)}) in a viewport of ${describeSize(layout.viewport)}`;
  }
  const obstacle = await client.obstacleAt?.(centreOf(onScreen), artifact);
  return obstacle ? `it ${obstacle}` : centreOf(onScreen);
}

/** Taps the middle of what shows of the artifact, once it is at rest and nothing is in the way. */
export async function tapArtifact(client: TappingClient, artifact: string, timeout: number): Promise<void> {
  const { outcome, moving } = await watchUntilGood({
    artifacts: [artifact],
    timeout,
    measure: (names) => client.measure(names),
    judge: (layout) => aim(client, layout, artifact),
    isGood: (aimed) => typeof aimed !== 'string',
  });
  if (typeof outcome === 'string') throw new AppError(`${quoted(artifact)} cannot be tapped: ${outcome}`);
  if (moving)
    throw new AppError(
      `${quoted(artifact)} cannot be tapped: it did not come to rest within ${timeout} ms (${moving})`,
    );
  await client.tap(outcome);
}
