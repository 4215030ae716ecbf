// The audit of many pages in one browser.
import { slotAt } from '../../contexts/servers/http';
import type { Client, ClientKind } from '../../contexts/target';
import { isSignInPage } from '../../page/location';
import { checkViewport } from '../../screen/viewport';
import { withoutSecrets } from '../../specs/known/page-patterns';
import { InputError, messageOf } from '../../support/errors';
import { sameOrigin } from '../../support/network/urls';
import { counted, quoted } from '../../support/text';
import { AuditLog } from './audit-log';
import { PageAudit } from './audit-page';
import { Frontier } from './frontier';
import { withoutFragment } from './links';
import { MergedFaults, type Place, type SiteFault } from './merge-faults';
import { describeWhere, resizable, type AuditPlan } from './plan';
import { renderedStory, storiesAt } from './storybook';
import { LEAVES_SITE, Visitor, whyNoPage, type Destination } from './visitor';

export interface SiteOptions {
  readonly urls: readonly string[];
  /** Follows links, up to so many pages in all. */
  readonly crawl?: number;
  readonly storybook?: boolean;
  readonly kind: ClientKind;
  readonly onProgress: (line: string) => void;
}

export interface LeftOut extends Place {
  readonly reason: string;
}

export interface SiteAudit {
  /** The words that follow "the layout is sound". */
  readonly where: string;
  readonly pages: readonly Place[];
  readonly faults: readonly SiteFault[];
  readonly unopened: readonly LeftOut[];
  readonly skipped: readonly LeftOut[];
  /** How many links were still waiting when the crawl reached its limit. */
  readonly unvisited: number;
  /** What is wrong with the audit itself. */
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
  readonly log: AuditLog;
}

/** What became of a page that could be opened. */
type Visit = { readonly place: Place; readonly faults: number } | { readonly skipped: string };

class SiteAuditor {
  private readonly pages: Place[] = [];
  private readonly unopened: LeftOut[] = [];
  private readonly skipped: LeftOut[] = [];
  private readonly warnings = new Set<string>();
  private readonly matched = new Set<string>();
  private readonly faults = new MergedFaults();
  private readonly log = new AuditLog();
  private readonly frontier = new Frontier();
  private readonly starts: readonly Destination[];

  constructor(
    private readonly visitor: Visitor,
    private readonly plan: AuditPlan,
    private readonly options: SiteOptions,
  ) {
    this.starts = [...new Set(options.urls)].map((start) => ({ start, url: slotAt(start).url }));
  }

  async run(): Promise<SiteAudit> {
    const given = this.options.storybook ? await this.stories() : this.starts;
    const { crawl } = this.options;
    for (const { url } of given) this.frontier.noteTaken(url);
    for (const [index, destination] of given.entries()) await this.audit(destination, index + 1, crawl ?? given.length);
    while (crawl && this.tried < crawl) {
      const url = this.frontier.take();
      if (!url) break;
      const { start } = this.starts.find((each) => sameOrigin(each.url, url))!;
      await this.audit({ url, start, isLink: true }, this.tried + 1, crawl);
    }
    return this.result();
  }

  private get tried(): number {
    return this.pages.length + this.unopened.length;
  }

  private async stories(): Promise<Destination[]> {
    const lists = await Promise.all(this.starts.map(({ start }) => storiesAt(start, this.visitor.patience)));
    return lists.flat();
  }

  private placeOf(address: string, title?: string): Place {
    const url = withoutSecrets(address);
    const isOnlySite = url.startsWith('http') && this.starts.every((each) => sameOrigin(each.url, url));
    return { url, name: title ?? (isOnlySite ? url.slice(new URL(url).origin.length) : url) };
  }

  private async audit(destination: Destination, number: number, total: number): Promise<void> {
    const { visitor, options } = this;
    const place = this.placeOf(destination.url, destination.title);
    const tell = ({ name }: Place, news: string): void =>
      options.onProgress(`Page ${number} of ${options.crawl ? 'at most ' : ''}${total}: ${name}: ${news}`);
    await visitor.prepareFor(destination);
    try {
      const skipped = destination.isLink ? await visitor.whyNotVisited(destination) : undefined;
      const visit = skipped
        ? { skipped }
        : await visitor.visit(destination, (client) => this.judge(client, destination));
      if ('faults' in visit) return tell(visit.place, visit.faults > 0 ? counted(visit.faults, 'fault') : 'sound');
      this.skipped.push({ ...place, reason: visit.skipped });
      options.onProgress(`Skipped ${place.name}: ${visit.skipped}`);
    } catch (error) {
      const reason = withoutSecrets(messageOf(error)).replace(/^(Cannot open|GET) \S+: /, '');
      this.unopened.push({ ...place, reason });
      this.log.noteUnjudged(destination.url);
      tell(place, `could not be opened: ${reason}`);
    }
  }

  private async judge(client: Client, destination: Destination): Promise<Visit> {
    const { plan, options, visitor } = this;
    if (options.storybook) await renderedStory(client, visitor.patience);
    const skipped = await this.whySkipped(client, destination);
    if (skipped) return { skipped };
    // Links are gathered at the width of the viewport, where a sweep may have left a phone's menu.
    if (plan.widths) await resizable(client).resize(plan.settings.viewport);
    const page = new PageAudit(client, plan, this.faults);
    await page.settle();

    // A script may have sent it elsewhere meanwhile, or have broken the story.
    const skippedLater = (await this.whySkipped(client, destination)) ?? (await this.whyMeantEmpty(client, page));
    if (skippedLater) return { skipped: skippedLater };
    const { url, links } = await client.survey!(!!options.crawl);
    const place = this.placeOf(destination.isLink ? withoutFragment(url) : destination.url, destination.title);
    this.frontier.noteTaken(url);
    if (sameOrigin(url, destination.url)) this.frontier.add(links, url);
    else this.warnings.add(`${place.name} leads to ${new URL(url).origin}, whose links are not followed.`);

    if (isSignInPage(url) && !isSignInPage(destination.url))
      this.warnings.add(`${this.placeOf(destination.url).name} leads to a sign-in page, so that is what was audited.`);

    await page.judge(this.log);
    this.pages.push(place);
    for (const name of page.matched) this.matched.add(name);
    for (const warning of client.warnings?.() ?? []) this.warnings.add(warning);
    return { place, faults: await page.report(place) };
  }

  /** A page that was asked for by name is audited wherever it leads. */
  private async whySkipped(client: Client, { url: asked, isLink }: Destination): Promise<string | undefined> {
    const { url, contentType } = await client.survey!(false);
    if (!/^(https?|file):/.test(url)) throw new InputError('it leads to a page that the browser cannot show');
    if (!isLink) return undefined;
    if (!sameOrigin(url, asked)) return LEAVES_SITE;
    const same = this.pages.find((each) => withoutFragment(each.url) === withoutSecrets(withoutFragment(url)));
    return same ? `it leads to ${same.name}` : whyNoPage(contentType);
  }

  /** A divider or a closed dialog has nothing to judge. Text that does not show, or an error, is another matter. */
  private async whyMeantEmpty(client: Client, page: PageAudit): Promise<string | undefined> {
    const story = this.options.storybook ? await renderedStory(client, this.visitor.patience) : undefined;
    const isMeant = page.isBlank && story?.state === 'rendered' && !story.hasText;
    return isMeant ? 'the story renders no text, control or picture' : undefined;
  }

  private result(): SiteAudit {
    const { pages, unopened, frontier, log } = this;
    const followed = new Set([...pages, ...unopened, ...this.skipped].map(({ url }) => url));
    const notFollowed = [...frontier.skipped]
      .filter(([url]) => !followed.has(url))
      .map(([url, reason]) => ({ ...this.placeOf(url), reason }));
    const unmatched = this.plan.except.filter((name) => !this.matched.has(name));
    return {
      where: describeWhere(this.plan),
      pages,
      faults: this.faults.all,
      unopened,
      skipped: [...this.skipped, ...notFollowed],
      unvisited: frontier.size,
      problems:
        pages.length === 0
          ? ['No page was audited.']
          : unmatched.map((name) => `Nothing on any page has the name ${quoted(name)}, so it excepts nothing.`),
      warnings: [...this.warnings],
      log,
    };
  }
}

export async function auditSite(plan: AuditPlan, options: SiteOptions): Promise<SiteAudit> {
  const { crawl, urls } = options;
  if (crawl && crawl < new Set(urls).size)
    throw new InputError(`--crawl ${crawl} allows fewer pages than the ${urls.length} that --url names`);
  for (const width of plan.widths ? [plan.widths.from, plan.widths.to] : [])
    checkViewport({ ...plan.settings.viewport, width });
  const visitor = new Visitor(options.kind, plan);
  try {
    return await new SiteAuditor(visitor, plan, options).run();
  } finally {
    await visitor.close();
  }
}
