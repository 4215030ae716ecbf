// Tells a person what can be named on a screen, so that nobody has to guess.
import { edgesAround } from '../../geometry/edges';
import { namesDrawing } from '../../specs/pictures/names-drawing';
import { quoted } from '../../support/text';
import { untilStarted } from '../at-rest';
import type { Screen } from '../screen';
import { pictureOf } from './picture';
import { namesAtRest, untilOpeningIsOver } from './waiting';

export interface NameListing {
  /** From top to bottom, with a count where several have one name. */
  readonly lines: readonly string[];
  readonly svg: Buffer;
}

export async function listNames(client: Screen, timeout: number): Promise<NameListing> {
  await untilStarted(client, timeout);
  if (await client.detectEngine?.(0)) await untilOpeningIsOver(client, timeout);
  const own = await namesAtRest(client, timeout);
  const names = [...new Set([...own, ...((await client.spokenNames?.()) ?? [])])];
  const { layout } = await client.measure(names);
  const shown = names
    .map((name) => ({ name, all: layout.candidates(name).filter((each) => each.state === 'seen') }))
    .filter(({ all }) => all.length > 0)
    .map((each) => ({ ...each, box: edgesAround(each.all[0]!.shape) }))
    .sort((a, b) => Math.round(a.box.top - b.box.top) || a.box.left - b.box.left);

  const { png, area } = await pictureOf(client, layout.viewport, await client.recordingScope?.());
  const shapes = shown.map(({ name, all }) => ({ label: name, shape: all[0]!.shape }));
  return {
    lines: shown.map(({ name, all }) => `${quoted(name)}${all.length > 1 ? ` (${all.length} of them)` : ''}`),
    svg: namesDrawing(shapes, area ?? { x: 0, y: 0, ...layout.viewport }, png),
  };
}

export function describeListing({ lines }: NameListing, path: string): string {
  const names = lines.length > 0 ? lines : ['Nothing on the screen has a name.'];
  return [...names, `Drawn in ${path}`].join('\n');
}
