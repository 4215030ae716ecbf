import type { Exemption } from '../check';
import { isAlongLine } from '../suspect';

export const truncation: Exemption = {
  id: 'truncation',
  help: 'An ellipsis says that there is more text.',

  cutOff({ piece, side, path, clipper }) {
    // An ellipsis stands for the end of a line and for whole lines, but not for a line that is sliced.
    const isSliced = piece.isShown && isAlongLine(side, piece);
    const shortener = [...path, clipper.node].find(
      ({ hints: { truncation } }) => truncation?.mostLines !== undefined || (truncation?.ellipsis && !isSliced),
    );
    return shortener && `${shortener.description} ends its text in an ellipsis`;
  },
};
