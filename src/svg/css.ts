// Not css-tree: its parser alone would double the time that the drawing reader takes to load.

export interface Declaration {
  readonly property: string;
  readonly value: string;
  /** The selectors and at-rules that it stands in, outermost first. */
  readonly within: readonly string[];
}

const TOKEN = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|[{};]|[^{};"'/]+|[^]/g;
const MAX_DEPTH = 32;

/** The declarations of a style sheet or of a `style` attribute. */
export function declarationsIn(css: string): Declaration[] {
  const declarations: Declaration[] = [];
  const within: string[] = [];
  let pending = '';
  for (const [token] of `${css};`.matchAll(TOKEN)) {
    if (token !== '{' && token !== '}' && token !== ';') {
      if (!token.startsWith('/*')) pending += token;
      continue;
    }
    const colon = pending.indexOf(':');
    if (token === '{') within.push(pending.trim());
    else if (colon > 0) {
      const property = pending.slice(0, colon).trim().toLowerCase();
      const value = pending.slice(colon + 1).replace(/!\s*important/i, '');
      declarations.push({
        property: property.replace(/^-webkit-/, ''),
        value: value.trim(),
        within: within.slice(-MAX_DEPTH),
      });
    }
    if (token === '}') within.pop();
    pending = '';
  }
  return declarations;
}
