import type { KeepingSessions } from '../../screen/browsing';
import type { KeepingCookies } from '../../screen/screen';
import type { Closable } from '../../support/resources';
import { cookieJar, withCookies } from '../cookies';
import type { ClientSetup } from '../target';
import { jarSessions } from './saved-sessions';

export interface Connection<Api> extends KeepingCookies, Closable {
  readonly api: Api;
  readonly sessions: KeepingSessions;
}

/** The server's API for a client that runs in this process, with cookies of its own. */
export function connectionFor<Api>({ server, patience }: ClientSetup<Api>): Connection<Api> {
  const { jar, sessions } = jarSessions(cookieJar());
  const http = server?.http && server.connectOver && withCookies(server.http, jar, patience);
  return {
    api: (http ? server.connectOver?.(http) : server?.connect()) as Api,
    sessions,
    cookies: async () => jar,
    close: async () => http?.close(),
  };
}
