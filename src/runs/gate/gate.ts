import { join } from 'node:path';
import { slotAt } from '../../contexts/servers/http';
import { sameOrigin } from '../../support/network/urls';
import { InputError } from '../../support/errors';
import { clearReports } from '../reports/write-reports';
import type { Outcome } from '../results/results';
import { parseHeaders } from './headers';
import { INTERRUPTED, prove, type ProofOptions } from './prove';
import { runReleaseCommand } from './release-command';
import type { VerdictFile } from './verdict';

export interface GateOptions extends ProofOptions {
  readonly url: string;
  readonly headers: readonly string[];
  readonly promote?: string;
  readonly liveUrl?: string;
  readonly rollback?: string;
}

export interface Decision {
  readonly outcome: Outcome;
  readonly reasons: readonly string[];
}

/** An option that is blank, as from an unset shell variable, must not quietly turn a check off. */
function checkOptions({ versionUrl, expectVersion, promote, liveUrl, rollback, tags }: GateOptions): void {
  const given = {
    '--version-url': versionUrl,
    '--expect-version': expectVersion,
    '--promote': promote,
    '--live-url': liveUrl,
    '--rollback': rollback,
    '--tags': tags,
  };
  for (const [flag, value] of Object.entries(given)) {
    if (value?.trim() === '') throw new InputError(`${flag} is empty`);
  }
  if (!versionUrl !== !expectVersion) throw new InputError('--version-url and --expect-version go together');
  if (liveUrl && !promote) throw new InputError('--live-url is checked after a promotion, so it needs --promote');
  if (rollback && !liveUrl) throw new InputError('--rollback runs when the live side fails, so it needs --live-url');
}

/** Promotes only on proof, and rolls back unless the live side proves itself too. */
export async function gate(options: GateOptions, file: VerdictFile): Promise<Decision> {
  const { promote, rollback, signal, say } = options;
  const slot = slotAt(options.url, parseHeaders(options.headers));
  checkOptions(options);
  const live = options.liveUrl ? slotAt(options.liveUrl) : undefined;
  const slotReports = join(options.settings.outputDir, 'gate');
  const liveReports = join(options.settings.outputDir, 'live');
  clearReports(slotReports);
  clearReports(liveReports);
  const variables = {
    MULTIBOUND_URL: slot.url,
    MULTIBOUND_VERSION: options.expectVersion ?? '',
    MULTIBOUND_LIVE_URL: live?.url ?? '',
  };

  const rollBack = async ({ outcome, reasons }: Decision): Promise<Decision> => {
    if (!rollback) return { outcome, reasons };
    file.update({ reasons: ['The rollback command was started, and the gate has not finished.'] });
    say('Rolling back');
    // No signal: a second Ctrl-C must not stop the rollback.
    const failure = await runReleaseCommand(rollback, variables, say);
    file.update({ rolledBack: !failure });
    if (!failure) return { outcome, reasons };
    return { outcome, reasons: [...reasons, `The rollback command ${failure}. The release may still be live.`] };
  };

  const proof = await prove(slot, slotReports, options);
  file.update({ expectedVersion: options.expectVersion, slot: proof.side });
  if (proof.outcome !== 'passed' || !promote) return proof;
  if (signal.aborted) return { outcome: 'undecided', reasons: [INTERRUPTED] };

  file.update({ reasons: ['The promote command was started, and the gate has not finished.'] });
  say('Promoting');
  const failure = await runReleaseCommand(promote, variables, say, signal);
  file.update({ promoted: !failure, reasons: ['The promote command has ended, and the gate has not finished.'] });
  const failed = failure ? [`The promote command ${failure}.`] : [];
  if (signal.aborted) return rollBack({ outcome: 'undecided', reasons: [INTERRUPTED, ...failed] });
  if (failure) return { outcome: 'failed', reasons: failed };
  if (!live) return proof;

  const liveSide = sameOrigin(live.url, slot.url) ? { ...live, headers: slot.headers } : live;
  const liveProof = await prove(liveSide, liveReports, options);
  file.update({ live: liveProof.side });
  if (liveProof.outcome === 'passed') return liveProof;
  return rollBack({ outcome: liveProof.outcome, reasons: liveProof.reasons.map((reason) => `Live: ${reason}`) });
}
