import type { PageProbe } from 'multibound/probe';
import type { Size, Widget } from '../client/widget';

export interface Renderer {
  draw(widgets: readonly Widget[], viewport: Size): void;
  /** What the probe needs from a renderer that has no element for each widget. */
  readonly probe?: PageProbe;
}
