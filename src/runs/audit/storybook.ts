import { httpTo, slotAt } from '../../contexts/servers/http';
import type { Client } from '../../contexts/target';
import type { Story } from '../../screen/browsing';
import { EnvironmentError, InputError } from '../../support/errors';
import { beforeQuery, urlAt } from '../../support/network/urls';
import { isRecord } from '../../support/values';
import { deadlineIn, nextPoll } from '../../support/waiting';
import type { Destination } from './visitor';

/** Storybook 7 and later have the first. */
const INDEXES = ['index.json', 'stories.json'];

interface Entry {
  readonly id: string;
  readonly type?: string;
  readonly title?: string;
  readonly kind?: string;
  readonly name?: string;
  readonly parameters?: { readonly docsOnly?: boolean };
}

const isStory = (entry: unknown): entry is Entry =>
  isRecord(entry) &&
  typeof entry.id === 'string' &&
  (entry.type ?? 'story') === 'story' &&
  !(entry as Partial<Entry>).parameters?.docsOnly;

/** People copy the address of whichever story they are looking at. */
function rootOf(address: string): string {
  const url = new URL(address);
  for (const name of ['path', 'id', 'viewMode', 'args']) url.searchParams.delete(name);
  url.pathname = url.pathname.replace(/\/(index|stories)\.json$/, '/');
  url.hash = '';
  return url.href;
}

async function entriesAt(address: string, timeout: number): Promise<unknown[]> {
  const slot = slotAt(address);
  if (slot.url.startsWith('file:')) throw new InputError('A Storybook does not run from files. Serve it over HTTP.');
  const http = httpTo({ ...slot, url: rootOf(slot.url) }, timeout);
  const answers: string[] = [];
  for (const name of INDEXES) {
    const response = await http.fetch(name);
    const index: unknown = await response.json().catch(() => undefined);
    const entries = response.ok && isRecord(index) && (index.entries ?? index.stories);
    if (isRecord(entries)) return Object.values(entries);
    answers.push(`${name} ${response.ok ? 'is no index of stories' : `answered HTTP ${response.status}`}`);
  }
  throw new InputError(`There is no Storybook at ${beforeQuery(http.url)}: ${answers.join(', and ')}.`);
}

/** In the order of the index, which is that of the sidebar. */
export async function storiesAt(address: string, timeout: number): Promise<Destination[]> {
  const stories = (await entriesAt(address, timeout)).filter(isStory);
  const root = rootOf(slotAt(address).url);
  if (stories.length === 0) throw new InputError(`The Storybook at ${beforeQuery(root)} has no stories.`);
  return stories.map(({ id, kind, title = kind, name }) => ({
    start: address,
    url: urlAt(root, `iframe.html?id=${encodeURIComponent(id)}&viewMode=story`),
    title: title && name ? `${title}: ${name}` : id,
  }));
}

/** Gives nothing for a page that is no story, and throws for a story that does not render. */
export async function renderedStory(client: Client, timeout: number): Promise<Story | undefined> {
  for (const timeIsUp = deadlineIn(timeout); ; await nextPoll()) {
    const { story } = await client.survey!(false);
    if (story?.state === 'broken') throw new EnvironmentError(`Storybook shows an error: ${story.error}`);
    if (story?.state !== 'rendering') return story;
    if (timeIsUp()) throw new EnvironmentError(`The story did not finish rendering within ${timeout} ms`);
  }
}
