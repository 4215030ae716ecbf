import { createHash } from 'node:crypto';
import { redact } from '../../support/secrets';
import { addTo } from '../../support/add-to';
import type { Warning } from '../../specs/drawing/drawing';
import type { Scenario } from '../results/results';
import type { Selectable } from '../selection';
import type { Envelope, FeatureChild, Message } from './messages';
import { mistakesIn } from './gherkin-mistakes';

interface GherkinNode {
  readonly line: number;
  readonly keyword: string;
  /** Of a step's table. */
  readonly rowLines: readonly number[];
}

type Pickle = Message<'pickle'>;

/** A file that is not UTF-8 is read from a copy, in whose path each `..` has become `_`. */
function originalOf(uri: string): string {
  const copied = /(?:^|[\\/])as-utf-8[\\/](.*)/.exec(uri)?.[1];
  return copied?.replace(/^(_[\\/])+/, (parents) => parents.replaceAll('_', '..')) ?? uri;
}

/** What Cucumber's messages say about the feature files. */
export class Features {
  readonly pickles = new Map<string, Pickle>();
  readonly parseErrors: Warning[] = [];
  readonly mistakes: Warning[] = [];
  private readonly namesakes = new Map<string, Pickle[]>();
  private readonly stepless = new Set<string | undefined>();
  private readonly titles = new Map<string | undefined, string>();
  private readonly nodes = new Map<string | undefined, GherkinNode>();

  read({ gherkinDocument, pickle, parseError }: Envelope): void {
    if (pickle) {
      this.pickles.set(pickle.id, pickle);
      addTo(this.namesakes, this.fullNameOf(pickle), pickle);
    }
    if (parseError) {
      const { source, message } = parseError;
      this.parseErrors.push({ file: source.uri ?? '', line: source.location?.line ?? 1, message });
    }
    if (!gherkinDocument?.feature) return;
    this.mistakes.push(...mistakesIn(gherkinDocument.feature, gherkinDocument.uri ?? ''));
    this.titles.set(gherkinDocument.uri, gherkinDocument.feature.name);
    for (const child of gherkinDocument.feature.children) this.index(child);
  }

  scenarioOf({ uri, name, astNodeIds }: Pickle): Scenario {
    return {
      feature: this.titles.get(uri) ?? uri,
      name: redact(name),
      uri: uri.replaceAll('\\', '/'),
      line: this.node(astNodeIds.at(-1)).line,
    };
  }

  /** All scenarios, selected or not. */
  selectables(): Selectable[] {
    return [...this.pickles.values()].map(({ name, uri, astNodeIds }) => ({
      name,
      file: originalOf(uri),
      lines: astNodeIds.map((id) => this.node(id).line),
    }));
  }

  /** Among all scenarios, selected or not, so that shards agree. */
  namesakeNumberOf(pickle: Pickle): number | undefined {
    const namesakes = this.namesakes.get(this.fullNameOf(pickle))!;
    return namesakes.length > 1 ? namesakes.indexOf(pickle) + 1 : undefined;
  }

  /** A background's steps do not count. */
  hasSteps({ astNodeIds }: Pickle): boolean {
    return !this.stepless.has(astNodeIds[0]);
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

  private fullNameOf({ uri, name }: Pickle): string {
    return `${this.titles.get(uri)}\n${name}`;
  }

  private index({ rule, background, scenario }: FeatureChild): void {
    for (const child of rule?.children ?? []) this.index(child);
    if (scenario?.steps.length === 0) this.stepless.add(scenario.id);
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
