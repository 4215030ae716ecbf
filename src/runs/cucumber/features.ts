import { createHash } from 'node:crypto';
import type { Warning } from '../../specs/drawing/drawing';
import type { Envelope, Message } from './messages';

interface GherkinNode {
  readonly line: number;
  readonly keyword: string;
  /** Of a step's table. */
  readonly rowLines: readonly number[];
}

type Pickle = Message<'pickle'>;
type Child = NonNullable<Message<'gherkinDocument'>['feature']>['children'][number];

/** What Cucumber's messages say about the feature files. */
export class Features {
  readonly pickles = new Map<string, Pickle>();
  readonly parseErrors: Warning[] = [];
  private readonly titles = new Map<string | undefined, string>();
  private readonly nodes = new Map<string | undefined, GherkinNode>();

  read({ gherkinDocument, pickle, parseError }: Envelope): void {
    if (pickle) this.pickles.set(pickle.id, pickle);
    if (parseError) {
      const { source, message } = parseError;
      this.parseErrors.push({ file: source.uri ?? '', line: source.location?.line ?? 1, message });
    }
    if (!gherkinDocument?.feature) return;
    this.titles.set(gherkinDocument.uri, gherkinDocument.feature.name);
    for (const child of gherkinDocument.feature.children) this.index(child);
  }

  titleOf({ uri }: Pickle): string {
    return this.titles.get(uri) ?? uri;
  }

  node(id: string | undefined): GherkinNode {
    return this.nodes.get(id) ?? { line: 0, keyword: '', rowLines: [] };
  }

  /** Blind to line endings and path separators, so that shards from different systems agree. */
  digest(salt: string): string {
    if (this.pickles.size === 0) return '';
    const hash = createHash('sha256').update(salt);
    for (const { name, tags, steps } of this.pickles.values()) {
      hash.update(
        JSON.stringify([name, tags.map((tag) => tag.name), steps.map(({ text, argument }) => [text, argument])]),
      );
    }
    return hash.digest('hex').slice(0, 16);
  }

  private index({ rule, background, scenario }: Child): void {
    for (const child of rule?.children ?? []) this.index(child);
    const rows = scenario?.examples.flatMap(({ tableBody }) => tableBody) ?? [];
    for (const { id, location } of scenario ? [scenario, ...rows] : [])
      this.nodes.set(id, { line: location.line, keyword: '', rowLines: [] });
    for (const { id, location, keyword, dataTable } of (background ?? scenario)?.steps ?? []) {
      this.nodes.set(id, {
        line: location.line,
        keyword,
        rowLines: dataTable?.rows.map((row) => row.location.line) ?? [],
      });
    }
  }
}
