import type { Edges } from '../../geometry/edges';
import type { Evidence, Exemption, Party } from '../check';

/** Fainter text is a watermark, and is not there to be read. */
export const FAINTEST_TEXT = 0.25;

function whyClear({ piece: { kind, node }, path }: Party, overlap: Edges): Evidence {
  if (kind === 'text')
    return node.opacity * node.hints.font.opacity < FAINTEST_TEXT && `${node.description} is a watermark`;
  if (kind !== 'picture') return false;
  if (path.some(({ hints }) => hints.isWrappedAround)) return `text flows around ${node.description}`;
  return node.hasInkIn(overlap) === false && `${node.description} is transparent there`;
}

export const seeThrough: Exemption = {
  id: 'see-through',
  help: 'The box of a watermark or a cut-out picture is in the way, and what it paints is not.',

  collision: ({ parties: [a, b], overlap }) => whyClear(a, overlap) || whyClear(b, overlap),
};
