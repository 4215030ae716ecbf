// Tells a fetch handler from a Node listener, without calling it.
import type { FetchHandler } from './fetch-listener';

/** `length` counts neither a rest parameter nor one with a default. */
const SECOND_PARAMETER = /^[^(=]*\(\s*(?:[\w$]+|\{[^)]*\})\s*,\s*[^\s)]/;
/** A bound function does not show its source. */
const HIDDEN_PARAMETERS = /\barguments\b|\[native code\]/;

/**
 * A Node listener cannot answer without its second argument, so a function that could read one is taken for a listener.
 * Hono's `app.fetch` is written `(request, ...rest)` too, and only its name tells it apart.
 */
export function isFetchHandler(handler: object): handler is FetchHandler {
  if (typeof handler !== 'function' || handler.length !== 1) return false;
  if (/^(bound )?fetch$/.test(handler.name)) return true;
  const source = String(handler).replace(/\/\*.*?\*\/|(?<=\s)\/\/[^\n]*/gs, '');
  return !SECOND_PARAMETER.test(source) && !HIDDEN_PARAMETERS.test(source);
}

/** What a fetch handler throws when it is given Node's request, whose `url` is only a path. */
export const isFromUsingFetchApi = (error: unknown): error is TypeError =>
  error instanceof TypeError &&
  /^Invalid URL|\breq\w*\.(headers\.get|json|text|formData|arrayBuffer) is not a function/.test(error.message);
