import { pageSettingsOf, requestTimeoutFor } from '../../contexts/config/config';
import { withCookies } from '../../contexts/cookies';
import { deployedServer } from '../../contexts/servers/deployed';
import { slotAt } from '../../contexts/servers/http';
import type { Client, ClientKind, Http, Server } from '../../contexts/target';
import { EnvironmentError, messageOf } from '../../support/errors';
import { sameOrigin } from '../../support/network/urls';
import { Resources, type Closable } from '../../support/resources';
import { answeredWithin } from '../../support/waiting';
import { whyNotRequested } from './links';
import { prepareClient, type AuditPlan } from './plan';

export interface Destination {
  readonly url: string;
  /** The `--url` that it came from, with any credentials. */
  readonly start: string;
  readonly title?: string;
  /** A crawl has found it, so it may be no page at all. */
  readonly isLink?: boolean;
}

export interface Tab {
  readonly site: string;
  readonly server: Server;
  readonly client: Client;
  isUsed: boolean;
}

const MOST_REDIRECTS = 10;
const ANSWERED = /answered HTTP|ERR_HTTP_RESPONSE_CODE_FAILURE/;

export const LEAVES_SITE = 'it leads to another site';

export const whyNoPage = (contentType: string): string | undefined =>
  /html/i.test(contentType) ? undefined : `it is ${contentType.split(';')[0]}, not a page`;

/** Pages with the same origin and credentials can share a tab. */
function siteOf(start: string): string {
  const { url, headers } = slotAt(start);
  return JSON.stringify([new URL(url).origin, headers]);
}

/** Goes from page to page in one tab, which keeps its cookies and its cache. A page that fails costs only the tab. */
export class Visitor implements Closable {
  readonly patience: number;
  private readonly worker = new Resources();
  private tab?: Tab;

  constructor(
    private readonly kind: ClientKind,
    private readonly plan: AuditPlan,
  ) {
    this.patience = requestTimeoutFor(plan.settings.timeout);
  }

  /** What this throws is not the fault of the page, and would happen for every other. */
  async prepareFor({ start, isLink }: Destination): Promise<Tab> {
    if (this.tab?.site === siteOf(start)) return this.tab;
    await this.closeTab();
    const tab = await this.openTab(start).catch(async () => {
      // The last page may have taken the whole browser with it.
      await this.close();
      return this.openTab(start);
    });
    // The first page may be what signs in.
    if (isLink) await tab.client.visit!(tab.server.address!.url).catch(() => undefined);
    return tab;
  }

  /** Asks without the browser, which would follow a redirect to anywhere, and save a download. */
  async whyNotVisited(destination: Destination): Promise<string | undefined> {
    if (!destination.url.startsWith('http')) return undefined;
    const { server, client } = await this.prepareFor(destination);
    const cookies = await answeredWithin(this.patience, 'The browser', client.cookies?.()).catch(() => undefined);
    return whyNoPageAt(destination.url, cookies ? withCookies(server.http!, cookies, this.patience) : server.http!);
  }

  async visit<T>(destination: Destination, work: (client: Client) => Promise<T>): Promise<T> {
    const tab = await this.prepareFor(destination);
    const { client, isUsed } = tab;
    tab.isUsed = true;
    let hasLoaded = false;
    try {
      await client.visit!(destination.url);
      // From one hash route to another the document stays, with all that the last route did to it.
      if ((isUsed || destination.isLink) && destination.url.includes('#')) await client.reload!();
      hasLoaded = true;
      return await work(client);
    } catch (error) {
      await this.closeTab();
      // It may be the page before that hangs, or will not be left.
      if (isUsed && !hasLoaded && !ANSWERED.test(messageOf(error))) return this.visit(destination, work);
      throw error;
    }
  }

  /** The cleanup process gets whatever will not close. */
  async close(): Promise<void> {
    await this.closeTab();
    await this.worker.close().catch(() => undefined);
  }

  private async openTab(start: string): Promise<Tab> {
    const { settings } = this.plan;
    const setup = { worker: this.worker, patience: this.patience };
    const server = await deployedServer({ url: start }).start(setup);
    const client = await this.kind.open({ ...setup, ...pageSettingsOf(settings), server, viewport: settings.viewport });
    this.tab = { site: siteOf(start), server, client, isUsed: false };
    await prepareClient(client, this.plan);
    return this.tab;
  }

  private async closeTab(): Promise<void> {
    const { tab } = this;
    this.tab = undefined;
    await answeredWithin(this.patience, 'The browser', tab?.client.close()).catch(() => undefined);
    await tab?.server.close();
  }
}

async function whyNoPageAt(url: string, http: Http, hops = 0): Promise<string | undefined> {
  const accept = 'text/html,application/xhtml+xml,*/*;q=0.8';
  const { status, headers, body } = await http.fetch(url, { redirect: 'manual', headers: { accept } });
  await body?.cancel();
  if (status >= 400) throw new EnvironmentError(`the server answered HTTP ${status}`);
  const location = status >= 300 && headers.get('location');
  if (location) {
    if (hops === MOST_REDIRECTS) throw new EnvironmentError('it redirects without end');
    const next = new URL(location, url).href;
    if (!sameOrigin(next, url)) return LEAVES_SITE;
    return whyNotRequested(next) ?? whyNoPageAt(next, http, hops + 1);
  }
  if (status === 204 || status === 205) return 'it has no content';
  if (/^\s*attachment/i.test(headers.get('content-disposition') ?? '')) return 'it is a download';
  // With no type, the browser goes by the content.
  return whyNoPage(headers.get('content-type') ?? 'text/html');
}
