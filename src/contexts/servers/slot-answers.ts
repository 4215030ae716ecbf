import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Slot } from '../../support/network/slot';
import { isUnder } from '../../support/network/urls';

interface FetchEvent {
  readonly request: { readonly origin: string | URL; readonly path: string; readonly headers: unknown };
  readonly response: { readonly statusCode: number };
}

interface HttpEvent {
  readonly request: ClientRequest;
  readonly response: IncomingMessage;
}

/** A proxy with no app behind it answers 404 or 5xx, so those show nothing of the app. */
const isAppsAnswer = (status: number): boolean => status !== 404 && status < 500;

/**
 * Tells of each answer that this process gets from the slot, until the returned function is called. It listens on
 * Node's own channels, since a `connect` or a client may use any HTTP library.
 */
export function watchSlotAnswers(slot: Slot, onAnswer: () => void): () => void {
  function note(url: string, sentHeaders: string, status: number): void {
    const hasHeaders = Object.values(slot.headers).every((value) => sentHeaders.includes(value));
    if (hasHeaders && isAppsAnswer(status) && URL.canParse(url) && isUnder(slot.url, url)) onAnswer();
  }
  const listeners = {
    'undici:request:headers'(event: unknown): void {
      const { request, response } = event as FetchEvent;
      note(String(request.origin).replace(/\/$/, '') + request.path, String(request.headers), response.statusCode);
    },
    'http.client.response.finish'(event: unknown): void {
      const { request, response } = event as HttpEvent;
      // Through a proxy, the path is the whole URL.
      const { path, protocol } = request;
      const url = path.startsWith('/') ? `${protocol}//${String(request.getHeader('host'))}${path}` : path;
      note(url, Object.values(request.getHeaders()).join(), response.statusCode ?? 500);
    },
  };
  for (const [channel, listener] of Object.entries(listeners)) subscribe(channel, listener);
  return () => {
    for (const [channel, listener] of Object.entries(listeners)) unsubscribe(channel, listener);
  };
}
