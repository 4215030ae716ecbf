import { EnvironmentError } from '../support/errors';
import type { Slot } from '../support/network/slot';
import { beforeQuery, goesToLiveSide } from '../support/network/urls';
import { redact } from '../support/secrets';

/** These hold none of the release's code or data. */
const DECORATION = /^(image|font|media|manifest|texttrack|ping|cspviolationreport)$/i;

/** Notices when the slot's page is answered by the deployment that is live. */
export class LiveSideWatch {
  private codeOrData?: string;
  private decoration?: string;

  constructor(
    private readonly slot: Slot,
    private readonly liveUrl: string,
  ) {}

  note(url: string, type: string): void {
    const asHttp = url.replace(/^ws/, 'http');
    if (!URL.canParse(asHttp) || !goesToLiveSide(asHttp, this.slot.url, this.liveUrl)) return;
    // A browser asks for its icon at the root of the origin, whatever the page's path.
    if (beforeQuery(url).endsWith('/favicon.ico')) return;
    if (DECORATION.test(type)) this.decoration ??= url;
    else this.codeOrData ??= url;
  }

  /** Throws if the scenario has tested the live side. Otherwise gives warnings. */
  check(): string[] {
    const url = this.codeOrData ?? this.decoration;
    if (!url) return [];
    const problem = redact(`The slot's page sent a request to the live side: ${beforeQuery(url)}`);
    if (!this.codeOrData || !this.slot.stayInSlot) return [problem];
    throw new EnvironmentError(
      `${problem}. The scenario therefore proves nothing about the slot. Make the page use its own origin and path. ` +
        'If that is meant, give the target deployedServer({ stayInSlot: false })',
    );
  }
}
