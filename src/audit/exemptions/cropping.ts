import { isOutOfFlow, lineageOf } from '../../scene/tree';
import type { Exemption } from '../check';

/** A row of stars is cut to show a part of one. */
const RATING = /^(\p{So})(\s?\1)+$/u;

export const cropping: Exemption = {
  id: 'cropping',
  help: 'Pictures are cropped, and bleed off the page.',

  cutOff({ piece, clipper }) {
    if (clipper.isShape) return `${clipper.node.description} cuts out a shape`;
    if (piece.kind === 'picture') return 'a box around a picture crops it';
    return RATING.test(piece.text) && 'it is a rating';
  },

  offTheSide: ({ piece }) =>
    piece.kind === 'picture' && lineageOf(piece.node).some(isOutOfFlow) && 'it is a picture that was placed there',
};
