import { join } from 'node:path';
import { slotAt } from '../../contexts/servers/http';
import { sameOrigin } from '../../support/network/urls';
import { InputError, messageOf } from '../../support/errors';
import { printable } from '../../support/printable';
import { clearReports, writeReports } from '../reports/write-reports';
import { placeOf, type Outcome, type Results } from '../results/results';
import { parseHeaders } from './headers';
import { INTERRUPTED, prove, type Proof, type ProofOptions } from './prove';
import { runReleaseCommand } from './release-command';
import { ArmedRollback } from './rollback';
import type { VerdictFile } from './verdict';

export interface GateOptions extends ProofOptions {
  readonly url: string;
  readonly headers: readonly string[];
  readonly promote?: string;
  readonly liveUrl?: string;
  readonly rollback?: string;
  onResults(results: Results, folder: string): void;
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

function report({ results, side }: Proof, folder: string, options: GateOptions): void {
  if (!results) return;
  writeReports(results, folder);
  if (options.signal.aborted) return;
  options.onResults(results, folder);
  for (const each of side.notRun ?? [])
    options.say(`Ran on no target (${each.reason}): ${each.name} (${placeOf(each)})`);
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
  const environment = {
    ...process.env,
    MULTIBOUND_URL: slot.url,
    MULTIBOUND_VERSION: options.expectVersion ?? '',
    MULTIBOUND_LIVE_URL: live?.url ?? '',
  };

  const proof = await prove({ ...slot, liveUrl: live?.url }, options);
  file.update({ expectedVersion: options.expectVersion, slot: proof.side });
  report(proof, slotReports, options);
  if (proof.outcome !== 'passed' || !promote) return proof;
  if (signal.aborted) return { outcome: 'undecided', reasons: [INTERRUPTED] };

  file.update({ reasons: ['The promote command was started, and the gate has not finished.'] });
  say('Promoting');
  const armed = rollback ? new ArmedRollback(rollback, environment, file) : undefined;
  const rollBack = async ({ outcome, reasons }: Decision): Promise<Decision> => {
    if (!armed) return { outcome, reasons };
    file.update({
      reasons: [...reasons.map(printable), 'The rollback command was started, and the gate has not finished.'],
    });
    const problems = await armed.run(say);
    file.update({ rolledBack: problems.length === 0, reasons: [...file.verdict.reasons, ...problems] });
    return { outcome, reasons: [...reasons, ...problems] };
  };

  const failure = await runReleaseCommand(promote, environment, say, {
    interruption: signal,
    whileRunning: (group) => armed?.waitFor(group),
  });
  if (failure && !signal.aborted) armed?.disarm();
  file.update({ promoted: !failure, reasons: ['The promote command has ended, and the gate has not finished.'] });
  const failed = failure ? [`The promote command ${failure}.`] : [];
  if (signal.aborted) return rollBack({ outcome: 'undecided', reasons: [INTERRUPTED, ...failed] });
  if (failure) return { outcome: 'failed', reasons: failed };
  if (!live) return proof;

  const liveProof = await prove(sameOrigin(live.url, slot.url) ? { ...live, headers: slot.headers } : live, options);
  const { outcome, side } = liveProof;
  if (outcome === 'passed') armed?.disarm();
  file.update({ live: side });
  const reasons = liveProof.reasons.map((reason) => `Live: ${reason}`);
  const decision = outcome === 'passed' ? liveProof : await rollBack({ outcome, reasons });
  try {
    report(liveProof, liveReports, options);
  } catch (error) {
    // The release has been kept or undone, and the verdict must say which.
    const warning = printable(`The live side's reports are incomplete: ${messageOf(error)}`);
    say(`Warning: ${warning}`);
    file.update({ live: { ...side, warnings: [...(side.warnings ?? []), warning] } });
  }
  return decision;
}
