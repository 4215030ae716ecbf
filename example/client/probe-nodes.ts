import type { ProbeNode, ProbeShape } from 'multibound/probe';
import { LOOKS, type Widget } from './widget';

/** A rounder box shows too much of what is behind it. */
const ROUNDEST_OPAQUE = 0.1;

/** What a probe reports of a widget that is drawn at `shape`. */
export function nodeFor({ name, look, text, action }: Widget, shape: ProbeShape): ProbeNode {
  const { fill, roundness } = LOOKS[look];
  return {
    name,
    role: look === 'field' ? 'textbox' : action && 'button',
    text,
    shape,
    opaque: fill.endsWith('ff') && roundness <= ROUNDEST_OPAQUE,
    takesInput: !!action,
  };
}
