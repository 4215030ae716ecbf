import { edgesAround, edgesFrom, overhangOf } from '../../geometry/edges';
import type { Rectangle, Size } from '../../geometry/vector';
import type { Layout } from '../../scene/layout';
import { membersBehind } from '../../scene/lists';
import type { Screenshot } from '../../specs/judging/specification';
import { withNotes } from '../../specs/look/notes';
import { InputError } from '../../support/errors';
import type { Capturing, Measuring, Naming, RecordingScope } from '../screen';

/** Browsers take no larger picture. */
const LARGEST_PICTURE = { width: 4096, height: 16_384 };

type Camera = Partial<Capturing & Pick<Naming, 'recordingScope'>>;

interface Picture {
  readonly png?: Uint8Array;
  readonly area?: Rectangle;
}

export const noPicture = (what: string): InputError =>
  new InputError(`${what} gives no picture, so its look cannot be compared. A probe needs a screenshot()`);

/** Of the whole page where the client can take one. Under a dialog, the rest of the page is of no interest. */
export async function pictureOf(client: Camera, viewport: Size, scope?: RecordingScope): Promise<Picture> {
  const page = scope?.idsInModal ? undefined : scope?.page;
  if (page && (page.width > viewport.width || page.height > viewport.height)) {
    const size = {
      width: Math.min(page.width, LARGEST_PICTURE.width),
      height: Math.min(page.height, LARGEST_PICTURE.height),
    };
    const png = await client.pageScreenshot?.(size).catch(() => undefined);
    if (png) return { png, area: { ...page, ...size } };
  }
  return { png: await client.screenshot?.().catch(() => undefined) };
}

/** For a drawing. It says where the text and pictures of those artifacts are, if the screen tells. */
export async function notedPictureOf(
  client: Camera & Measuring,
  viewport: Size,
  artifacts: readonly string[],
  scope?: RecordingScope,
): Promise<Picture> {
  const { png, area } = await pictureOf(client, viewport, scope);
  if (!png) return {};
  const { layout } = await client.measure(artifacts, undefined, { details: ['contents'] });
  const seen = artifacts.flatMap((name) => membersBehind(layout, name)).filter((each) => each.state === 'seen');
  return { png: withNotes(png, area ?? { x: 0, y: 0, ...viewport }, seen), area };
}

/** Of the viewport alone where that shows all of the artifacts, since it is quicker. */
export async function pictureShowing(
  client: Camera,
  layout: Layout,
  artifacts: readonly string[],
): Promise<Screenshot> {
  const view = { x: 0, y: 0, ...layout.viewport };
  const isAllInView = artifacts
    .flatMap((name) => membersBehind(layout, name))
    .every((each) => each.state !== 'seen' || overhangOf(edgesAround(each.visible), edgesFrom(view)) <= 0.5);
  const scope = isAllInView ? undefined : await client.recordingScope?.();
  const { png, area = view } = await pictureOf(client, layout.viewport, scope);
  if (!png) throw noPicture('The screen');
  return { png, area };
}
