/** Why a request was aborted when its scenario was over. */
export class ScenarioEnded extends Error {
  constructor() {
    super('The scenario ended before the server answered');
  }
}

export interface ResponseWatch {
  readonly url: string;
  readonly redirected: boolean;
  /** Puts a time limit on one wait for more of the body. */
  inTime<T>(waiting: Promise<T>): Promise<T>;
  onEnd(): void;
}

function watchedBody(response: Response, { inTime, onEnd }: ResponseWatch): ReadableStream<Uint8Array> {
  const reader = response.body!.getReader();
  // An event stream is silent until there is news.
  const mayBeSilent = /^text\/event-stream/i.test(response.headers.get('content-type') ?? '');
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const { done, value } = await (mayBeSilent ? reader.read() : inTime(reader.read()));
      if (!done) return controller.enqueue(value);
      controller.close();
    } catch (error) {
      // A reader in the background is left waiting, since an error would be an unhandled rejection in a later scenario.
      if (error instanceof ScenarioEnded) return new Promise(() => undefined);
      controller.error(error);
    }
    onEnd();
  }
  // Nothing is read ahead, so the time limit runs only while someone is waiting.
  return new ReadableStream({ pull, cancel: (reason) => reader.cancel(reason).finally(onEnd) }, { highWaterMark: 0 });
}

/** The constructor of `Response` cannot set these. */
function withFields(
  response: Response,
  fields: Pick<Response, 'url' | 'redirected' | 'type' | 'status' | 'ok'>,
): Response {
  const clone = (): Response => withFields(Response.prototype.clone.call(response), fields);
  for (const [name, value] of Object.entries({ ...fields, clone })) Object.defineProperty(response, name, { value });
  return response;
}

/** The response as `fetch` gives it when it follows the redirects itself. */
export function watchedResponse(response: Response, watch: ResponseWatch): Response {
  const { body, headers, ok, status, statusText, type } = response;
  if (!body) watch.onEnd();
  const copy = new Response(body && watchedBody(response, watch), { headers, statusText });
  return withFields(copy, { url: watch.url.replace(/#.*/s, ''), redirected: watch.redirected, type, status, ok });
}
