import { PageActivity } from '../../../page/page-activity';
import type { Session } from './session';

// Classic WebDriver has no events. Chromium's driver keeps logs, which tell the same after the fact.

export const LOG_CAPABILITIES = { 'goog:loggingPrefs': { browser: 'SEVERE', performance: 'ALL' } };

interface LogEntry {
  readonly source?: string;
  readonly message: string;
}

interface LoggedRequest {
  readonly url: string;
  readonly method: string;
  readonly postData?: string;
}

interface NetworkEvent {
  readonly method: string;
  readonly params: {
    readonly requestId: string;
    readonly type?: string;
    readonly url?: string;
    readonly request?: LoggedRequest;
    readonly response?: { readonly status: number; readonly mimeType: string };
    readonly errorText?: string;
  };
}

export class ChromiumLogs {
  /** A log could not be read, so errors may have gone unheard. */
  hasGaps = false;
  private readonly requests = new Map<string, LoggedRequest & { readonly type: string }>();

  constructor(
    private readonly session: Session,
    private readonly activity: PageActivity,
  ) {}

  async readErrors(): Promise<void> {
    for (const { source, message } of await this.take('browser')) {
      // It starts with the script's URL, line and column.
      const text = message.replace(/^\S+ [\d:]+ /, '');
      if (text.startsWith('Uncaught'))
        this.activity.noteUncaughtError(text.replace(/^Uncaught (\(in promise\) )?/, ''));
      else if (source !== 'network') this.activity.noteConsoleError(text.replace(/^"(.*)"$/s, '$1'));
    }
  }

  async readRequests(): Promise<void> {
    for (const { message } of await this.take('performance'))
      this.note((JSON.parse(message) as { message: NetworkEvent }).message);
  }

  private note({ method, params }: NetworkEvent): void {
    if (method === 'Network.webSocketCreated') this.activity.onRequest?.(params.url!, 'websocket');
    if (method === 'Network.requestWillBeSent') {
      this.requests.set(params.requestId, { ...params.request!, type: params.type ?? '' });
      this.activity.onRequest?.(params.request!.url, params.type ?? '');
    }
    const request = this.requests.get(params.requestId);
    if (!request) return;
    const { requests } = this.activity;
    if (params.request) requests.noteStart(params.requestId, request.url, params.type ?? '', request.postData);
    if (params.response) requests.noteHeaders(params.requestId, params.response.mimeType);
    if (/^Network\.loading(Finished|Failed)$/.test(method)) requests.noteEnd(params.requestId);
    const status = params.response?.status ?? 0;
    if (status >= 400) this.activity.noteFailedRequest(request, `HTTP ${status}`);
    if (method === 'Network.loadingFailed') this.activity.noteFailedRequest(request, params.errorText ?? 'failed');
  }

  /** A session that was not asked to keep a log has none, which is no fault of the page. */
  private take(type: 'browser' | 'performance'): Promise<LogEntry[]> {
    return this.session
      .send((driver) => driver.takeLog(type) as Promise<LogEntry[]>)
      .catch(() => {
        this.hasGaps = true;
        return [];
      });
  }
}
