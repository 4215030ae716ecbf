import type { PageSetup } from '../../page/page-client';
import type { ClientSetup } from '../target';

export function pageSetupFrom({ server, artifacts, patience, onSlotAnswer }: ClientSetup): PageSetup {
  return { address: server?.address, artifacts, timeout: patience, onSlotAnswer };
}
