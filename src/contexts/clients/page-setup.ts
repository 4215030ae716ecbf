import type { PageSetup } from '../../page/open-page';
import type { PageOptions } from '../../page/page-client';
import type { Commands } from '../commands';
import type { ClientSetup } from '../target';
import type { ClientHandle } from '../test-context';

export interface PageKindOptions extends PageOptions {
  /** How this kind does what steps ask for with `client.command()`. */
  readonly commands?: Commands<ClientHandle>;
}

export const PAGE_OPTIONS = ['name', 'layer', 'startPage', 'engine', 'commands'];

/** What every kind that shows a web page can do. */
export const PAGE_CAPABILITIES = ['screen', 'browser', 'keyboard', 'text', 'controls', 'gestures', 'time'];

export const pageLayers = ({ layer }: PageOptions): string[] => ['the page in a browser', ...(layer ? [layer] : [])];

export function pageSetupFrom({
  server,
  artifacts,
  patience,
  testIdAttributes,
  waits,
  onSlotAnswer,
  liveUrl,
}: ClientSetup): PageSetup {
  return { address: server?.address, artifacts, testIdAttributes, waits, timeout: patience, onSlotAnswer, liveUrl };
}
