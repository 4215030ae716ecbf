import { escapesAt, mayStartEscape } from './spellings';

/** A part of a text that spells the beginning of an entry. `length` is that of the beginning, without escapes. */
export interface Match {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly marks: number;
}

const ROOT = 0;

/** A trie that finds its entries however they are escaped. A search takes no longer for there being many of them. */
export class TextIndex {
  /** For each code unit, from node to node. A map in every node would take several times the memory. */
  private readonly edges: (Map<number, number> | undefined)[] = [];
  private readonly marks = [0];

  /** `marksAt` gives the bits with which to report the entry's beginning of that length, or 0 for no report. */
  add(entry: string, marksAt: (length: number) => number): void {
    let node = ROOT;
    for (let at = 0; at < entry.length; at++) {
      const edges = (this.edges[entry.charCodeAt(at)] ??= new Map<number, number>());
      if (!edges.has(node)) edges.set(node, this.marks.push(0) - 1);
      node = edges.get(node)!;
      this.marks[node]! |= marksAt(at + 1);
    }
  }

  /** In the order of their starts. */
  search(text: string, onMatch: (match: Match) => void): void {
    if (this.marks.length === 1) return;
    const forks: [node: number, end: number, length: number][] = [];
    const follow = (start: number, node: number | undefined, end: number, length: number): void => {
      for (; node !== undefined; node = this.edges[text.charCodeAt(end++)]?.get(node), length++) {
        if (this.marks[node]) onMatch({ start, end, length, marks: this.marks[node]! });
        if (end === text.length) return;
        if (!mayStartEscape(text[end]!)) continue;
        for (const [meaning, after] of escapesAt(text, end)) {
          const next = this.after(node, meaning);
          if (next !== undefined) forks.push([next, after, length + meaning.length]);
        }
      }
    };
    for (let start = 0; start < text.length; start++) {
      follow(start, ROOT, start, 0);
      while (forks.length > 0) follow(start, ...forks.pop()!);
    }
  }

  private after(from: number, units: string): number | undefined {
    let node: number | undefined = from;
    for (let at = 0; at < units.length && node !== undefined; at++) node = this.edges[units.charCodeAt(at)]?.get(node);
    return node;
  }
}
