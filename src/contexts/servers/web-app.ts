import { createServer, Server, type RequestListener } from 'node:http';
import { InputError } from '../../support/errors';
import type { Resources } from '../../support/resources';
import { quotedList } from '../../support/text';
import { describeValue } from '../../support/values';
import { fastifyServer, type FastifyApp } from './fastify';
import { fetchListener, isResponse, type FetchHandler } from './fetch-listener';
import { isFetchHandler, isFromUsingFetchApi } from './handler-style';

interface KoaApp {
  callback(): RequestListener;
}

interface FetchApp {
  fetch: FetchHandler;
}

interface ExpressApp {
  use: unknown;
  route: unknown;
}

/** An app that cannot be mistaken for a factory. */
export type AppObject = Server | ExpressApp | FastifyApp | KoaApp | FetchApp;

export type WebApp = AppObject | RequestListener | FetchHandler;

export type AppFactory = (setup: { readonly dataDir: string }) => WebApp | PromiseLike<WebApp>;

type OnMisuse = (error: InputError) => void;

const KNOWN_APPS =
  'an Express, Fastify, Koa or Hono app, an http.Server, a listener (request, response) => …, ' +
  'or a fetch handler (request) => Response';

const NOT_A_FACTORY = 'It must make the app. If it handles requests itself, write handler: () => yourHandler';

const misuse = (what: string): InputError => new InputError(`inProcessServer(): ${what}`);

const hasMethods = <T>(value: unknown, ...names: (keyof T & string)[]): value is T =>
  names.every((name) => typeof (value as T | undefined)?.[name] === 'function');

const isFastify = (app: unknown): app is FastifyApp => hasMethods<FastifyApp>(app, 'ready', 'routing', 'close');
const isKoa = (app: unknown): app is KoaApp => hasMethods<KoaApp>(app, 'callback');
const isFetchApp = (app: unknown): app is FetchApp => hasMethods<FetchApp>(app, 'fetch');
const isExpress = (app: unknown): boolean => hasMethods<Record<string, unknown>>(app, 'handle', 'use');

const isApp = (value: unknown): boolean =>
  typeof value === 'function' || value instanceof Server || isFastify(value) || isKoa(value) || isFetchApp(value);

export const isAppFactory = (handler: unknown): handler is AppFactory =>
  typeof handler === 'function' && !isExpress(handler);

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return describeValue(value);
  const className = (value as { constructor?: { name: string } }).constructor?.name ?? 'Object';
  if (className !== 'Object') return `an instance of ${className}`;
  return `an object with the keys ${quotedList(Object.keys(value).slice(0, 8)) || '(none)'}`;
}

function adviceFor(value: unknown): string {
  if (value === undefined) return ' Is a "return" or an export missing?';
  if (hasMethods<Record<string, unknown>>(value, 'addContext'))
    return ' There is no TLS in process: give the app that it serves.';
  const key = Object.entries(value ?? {}).find(([, inner]) => isApp(inner))?.[0];
  return key ? ` Did you mean its "${key}"?` : '';
}

/** A request handler that was given in place of a factory gives itself away by taking the set-up for a request. */
export async function makeApp(factory: AppFactory, dataDir: string): Promise<unknown> {
  let wasTakenForRequest = false;
  const setup = { dataDir };
  for (const name of ['method', 'url']) {
    const set = (value: unknown): unknown =>
      Object.defineProperty(setup, name, { value, writable: true, enumerable: true });
    Object.defineProperty(setup, name, { configurable: true, get: () => void (wasTakenForRequest = true), set });
  }
  try {
    return await factory(setup);
  } catch (error) {
    const looksLikeRequestHandler = wasTakenForRequest || factory.length >= 2;
    if (!looksLikeRequestHandler || !(error instanceof TypeError)) throw error;
    throw misuse(`handler threw "${error.message}". ${NOT_A_FACTORY}`);
  }
}

/** A function that answers by returning would leave the request open until it timed out. */
function checkedListener(listener: RequestListener, onMisuse: OnMisuse): RequestListener {
  const mistakenForListener = (sign: string): void =>
    onMisuse(
      misuse(
        `the function was taken for a Node listener, and ${sign}. Is it a fetch handler? Give it as { fetch: yourHandler }`,
      ),
    );
  return async function (this: Server, request, response) {
    let returned: unknown;
    try {
      returned = await Promise.resolve(listener.call(this, request, response));
    } catch (error) {
      if (!isFromUsingFetchApi(error)) throw error;
      mistakenForListener(`threw "${error.message}"`);
      return void response.destroy();
    }
    if (response.headersSent) return;
    if (isResponse(returned)) {
      mistakenForListener('returned a Response');
    } else if (isExpress(returned) || (typeof returned !== 'function' && isApp(returned))) {
      onMisuse(misuse('handler gave a function that makes the app. Call that function, and return the app'));
    } else {
      return;
    }
    response.destroy();
  };
}

function listenerFor(app: unknown, onMisuse: OnMisuse): RequestListener {
  const overFetch = (handler: FetchHandler): RequestListener =>
    fetchListener(handler, (returned) =>
      onMisuse(misuse(`a fetch handler must return a Response, and this one returned ${describe(returned)}`)),
    );
  if (typeof app === 'function') {
    return isFetchHandler(app) ? overFetch(app) : checkedListener(app as RequestListener, onMisuse);
  }
  if (isKoa(app)) return app.callback();
  if (isFetchApp(app)) return overFetch((request, env) => app.fetch(request, env));
  if (isResponse(app)) throw misuse(`handler gave a Response. ${NOT_A_FACTORY}`);
  throw misuse(`handler gave ${describe(app)}. It must give ${KNOWN_APPS}.${adviceFor(app)}`);
}

/** Throws for what is no app. A mistake that only a request can show goes to `onMisuse`, and breaks that request. */
export async function serverFor(app: unknown, worker: Resources, onMisuse: OnMisuse): Promise<Server> {
  if (isFastify(app)) return fastifyServer(app, worker);
  if (!(app instanceof Server)) return createServer(listenerFor(app, onMisuse));
  if (app.listenerCount('request') > 0) return app;
  throw misuse('handler gave an http.Server with no request listener. Write createServer(app)');
}
