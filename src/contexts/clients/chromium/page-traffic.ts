import type { CDPSession } from 'playwright-core';
import { mayGoStale } from './cached-answers';

/** Any other, such as a prefetch, is kept or sent by rules of its own. */
const KNOWN_TYPES =
  /^(Document|Stylesheet|Image|Media|Font|Script|TextTrack|XHR|Fetch|EventSource|Manifest|Ping|Preflight)$/;
/** The browser remembers these for the origin, where nothing clears them. */
const LASTING_HEADERS = ['accept-ch', 'critical-ch', 'set-login', 'use-as-dictionary'];
const HTTP_AUTHENTICATION = /^(basic|digest|ntlm|negotiate) /i;
const CREDENTIALS_IN_URL = /^https?:\/\/[^/]*@/;
/** Beacons and `fetch` can outlive their document. The browser reports those only if it is asked to hold them. */
const MAY_OUTLIVE_PAGE = ['Ping', 'XHR', 'Fetch'] as const;

interface Response {
  readonly status: number;
  readonly headers: Record<string, string>;
}

const inLowerCase = (headers: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));

/** Follows a page's requests, to tell what they have left in the browser, and what they may still leave. */
export class PageTraffic {
  /** The cache holds an answer that the next scenario must not get. */
  hasStaleAnswers = false;
  /** What the page sends gets nowhere, since it is being left. */
  isCutOff = false;
  private hasLastingEffects = false;
  /** By id, with the method. The answer may still set a cookie. */
  private readonly unanswered = new Map<string, string>();

  constructor(private readonly session: CDPSession) {}

  async start(): Promise<void> {
    this.followRequests();
    this.followOutliving();
    await Promise.all([
      this.session.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 }),
      this.session.send('Fetch.enable', { patterns: MAY_OUTLIVE_PAGE.map((resourceType) => ({ resourceType })) }),
    ]);
  }

  isWipeable(): boolean {
    return !this.hasLastingEffects && this.unanswered.size === 0;
  }

  private followRequests(): void {
    const { session, unanswered } = this;
    session.on('Network.requestWillBeSent', ({ requestId, request: { url, method }, type = '', redirectResponse }) => {
      if (!url.startsWith('http') || url.endsWith('/favicon.ico')) return;
      if (this.isCutOff && MAY_OUTLIVE_PAGE.some((each) => each === type)) return;
      if (redirectResponse) this.noteAnswer(requestId, type, redirectResponse);
      if (!KNOWN_TYPES.test(type) || CREDENTIALS_IN_URL.test(url)) this.hasLastingEffects = true;
      unanswered.set(requestId, method);
    });
    session.on('Network.requestWillBeSentExtraInfo', ({ headers }) => {
      if (HTTP_AUTHENTICATION.test(inLowerCase(headers).authorization ?? '')) this.hasLastingEffects = true;
    });
    session.on('Network.responseReceived', ({ requestId, type, response }) =>
      this.noteAnswer(requestId, type, response),
    );
    session.on('Network.loadingFailed', ({ requestId }) => {
      // Its answer may have got as far as the cache.
      if (unanswered.delete(requestId)) this.hasStaleAnswers = true;
    });
  }

  private followOutliving(): void {
    const { session, unanswered } = this;
    // It fails only when the page has gone, and the request with it.
    const ignore = (): void => undefined;
    session.on('Fetch.requestPaused', (event) => {
      const { requestId, redirectedRequestId = '', responseStatusCode, responseErrorReason, responseHeaders } = event;
      const isAnswer = responseStatusCode !== undefined || responseErrorReason !== undefined;
      if (!isAnswer && this.isCutOff)
        return void session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' }).catch(ignore);
      const isRedirect =
        /^3/.test(String(responseStatusCode)) && responseHeaders?.some(({ name }) => /^location$/i.test(name));
      unanswered.delete(redirectedRequestId);
      if (isAnswer && !isRedirect) unanswered.delete(requestId);
      else unanswered.set(requestId, event.request.method);
      // One that its document has not lived to report.
      if (!event.networkId) this.hasStaleAnswers = true;
      session.send('Fetch.continueRequest', { requestId, interceptResponse: !isAnswer || undefined }).catch(ignore);
    });
  }

  private noteAnswer(requestId: string, type: string, { status, headers: given }: Response): void {
    const headers = inLowerCase(given);
    if (LASTING_HEADERS.some((name) => name in headers)) this.hasLastingEffects = true;
    if (this.unanswered.get(requestId) === 'GET' && mayGoStale({ type, status, headers })) this.hasStaleAnswers = true;
    this.unanswered.delete(requestId);
  }
}
