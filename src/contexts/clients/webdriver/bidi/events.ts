import type { PageActivity } from '../../../../page/page-activity';
import { beforeQuery } from '../../../../support/network/urls';
import type { UserContext } from './user-context';

interface Request {
  readonly request: string;
  readonly url: string;
  readonly method: string;
  readonly bodySize: number | null;
  /** As the Fetch standard has them. */
  readonly destination?: string;
  readonly initiatorType?: string | null;
  readonly 'goog:resourceType'?: string;
  readonly 'goog:postData'?: string;
}

interface NetworkEvent {
  readonly navigation: string | null;
  readonly request: Request;
}

interface ResponseEvent extends NetworkEvent {
  readonly response: { readonly status: number; readonly mimeType: string };
}

interface LogEntry {
  readonly type: string;
  readonly level: string;
  readonly text: string | null;
  readonly stackTrace?: { readonly callFrames: readonly { readonly url: string; readonly lineNumber: number }[] };
}

const TYPE_OF_DESTINATION: Record<string, string> = {
  style: 'stylesheet',
  iframe: 'document',
  frame: 'document',
  worker: 'script',
  json: 'script',
  audio: 'media',
  video: 'media',
  track: 'texttrack',
  report: 'cspviolationreport',
};

const SOCKET_OPENED = 101;
const REDIRECTS = [301, 302, 303, 307, 308];

/** The page or the browser has given the request up. The last is for a picture that is already in the cache. */
const CANCELLED_IN_FIREFOX = /NS_BINDING_(ABORTED|CANCELLED)|NS_ERROR_ABORT|NS_ERROR_PARSED_DATA_CACHED/;

/** A socket or stream was still open when its page was left. */
const LEFT_OPEN_IN_FIREFOX = /^The connection to \S+ was interrupted while the page was loading/;

/** In the words of Chromium's DevTools, which the rest of the harness uses. */
function typeOf({ navigation, request }: NetworkEvent): string {
  const { destination, initiatorType, 'goog:resourceType': known } = request;
  if (known) return known;
  if (navigation) return 'document';
  if (destination) return TYPE_OF_DESTINATION[destination] ?? destination;
  return /^(beacon|ping)$/.test(initiatorType ?? '') ? 'ping' : 'fetch';
}

/** Firefox tells only a body's size, which is spelt in letters, since numbers do not tell one request from another. */
function bodyOf({ bodySize, 'goog:postData': body }: Request): string {
  return body ?? String(bodySize || '').replace(/\d/g, (digit) => 'abcdefghij'[Number(digit)]!);
}

export function followRequests(tabs: UserContext, activity: PageActivity): Promise<void> {
  const { requests } = activity;
  const noteFailure = (event: NetworkEvent, cause: string): void =>
    activity.noteFailedRequest({ ...event.request, type: typeOf(event) }, cause);
  return tabs.listen({
    'network.beforeRequestSent'(event: NetworkEvent) {
      const { request } = event;
      activity.onRequest?.(request.url, typeOf(event));
      requests.noteStart(request.request, request.url, typeOf(event), bodyOf(request));
    },
    'network.responseStarted'(event: ResponseEvent) {
      const { status, mimeType } = event.response;
      requests.noteHeaders(event.request.request, mimeType);
      if (status === SOCKET_OPENED) requests.noteEnd(event.request.request);
      if (status >= 400) noteFailure(event, `HTTP ${status}`);
    },
    'network.responseCompleted'({ request, response }: ResponseEvent) {
      // A redirect goes on under the same id.
      if (!REDIRECTS.includes(response.status)) requests.noteEnd(request.request);
    },
    'network.fetchError'(event: NetworkEvent & { errorText: string }) {
      requests.noteEnd(event.request.request);
      if (!CANCELLED_IN_FIREFOX.test(event.errorText)) noteFailure(event, event.errorText);
    },
  });
}

/** Chromium's BiDi leaves out WebSockets, and the browser's own errors, such as for a script that a policy blocks. */
export function followChromium(tabs: UserContext, activity: PageActivity): Promise<void> {
  return tabs.listen({
    'goog:cdp.Network.webSocketCreated'({ params }: { params: { url: string } }) {
      activity.onRequest?.(params.url, 'websocket');
    },
    'goog:cdp.Log.entryAdded'({ params: { entry } }: { params: { entry: Record<string, string> } }) {
      if (entry.level === 'error' && entry.source !== 'worker') activity.noteConsoleError(entry.text ?? '');
    },
  });
}

/** Firefox gives its own complaints the same type as a script's exceptions. */
const wasThrown = ({ type, text, stackTrace }: LogEntry): boolean =>
  type === 'javascript' && (!!stackTrace?.callFrames.length || /^(\w*(Error|Exception)\b|uncaught)/i.test(text ?? ''));

/** With the script and line that threw it. The query is left out, since it may hold a token. */
function withPlace({ text, stackTrace }: LogEntry): string {
  const place = stackTrace?.callFrames.find(({ url }) => url.startsWith('http'));
  return place ? `${text} (${beforeQuery(place.url)}:${place.lineNumber + 1})` : String(text);
}

export function followErrors(tabs: UserContext, activity: PageActivity): Promise<void> {
  return tabs.listen({
    'log.entryAdded'(entry: LogEntry) {
      if (entry.level !== 'error' || LEFT_OPEN_IN_FIREFOX.test(entry.text ?? '')) return;
      if (wasThrown(entry)) activity.noteUncaughtError(withPlace(entry));
      else activity.noteConsoleError(entry.text ?? '');
    },
  });
}

interface Prompt {
  readonly context: string;
  readonly type: string;
  readonly message: string;
  readonly defaultValue?: string;
}

/** `onStay` is called when a step has kept a page that asked before it unloads. */
export function answerDialogs(tabs: UserContext, activity: PageActivity, onStay: () => void): Promise<void> {
  return tabs.listen({
    'browsingContext.userPromptOpened'({ context, type, message, defaultValue }: Prompt) {
      const isLeaving = type === 'beforeunload';
      const accept = isLeaving ? activity.answerLeaving() : activity.answerDialog(message);
      if (isLeaving && !accept) onStay();
      // It fails only when the page has gone, and the dialog with it.
      tabs.bidi
        .send('browsingContext.handleUserPrompt', { context, accept, userText: defaultValue })
        .catch(() => undefined);
    },
  });
}
