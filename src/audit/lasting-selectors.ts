// Tells the ids and classes that a person wrote from those that a build, a framework or the data made up.

const MOST_CLASSES = 3;

/** What an element is at the moment, or where it stands in a list. */
const STATE =
  /^\.((is|has|ng)-.*|(.*[-_])?(active|selected|current|checked|open|expanded|focus|focused|hover|loaded|odd|even|first|last))$/i;

/** CSS-in-JS and scoped styles. Their hashes may happen to look like words. */
const GENERATED = /^[.#]((css|sc|jsx|svelte|astro|emotion|radix|headlessui|react-aria)-|jss\d|ember\d|_[rR]_)/;

/** React's `useId` gives `:r1:` or `«r1»`. */
const MADE_UP_ID = /^#.*[:«]/;

/** CSS modules keep the name that was written: `_title_1x9ab_12`, and `Card_title__a8F3k`. */
const withoutModuleHash = (selector: string): string =>
  selector.replace(/^\._(.+)_[\w-]{5}_\d+$/, '.$1').replace(/^(\.[^_]+_[^_].*?)_{2,3}[\w-]{5}$/, '$1');

function isHash(word: string): boolean {
  if (word.length < 5 || /^\d+$/.test(word)) return false;
  if (/\d[a-z]/i.test(word) || /^[a-z]{1,2}\d+$/i.test(word) || /^[a-f]+\d{2,}$/.test(word)) return true;
  // A random mix of cases falls apart into scraps, where camel case falls into words.
  const parts = word.replace(/\d+$/, '').split(/(?=[A-Z])/);
  const scraps = parts.filter((part) => part.length <= 2 || !/[aeiouy]/i.test(part));
  return (parts.length > 1 && 2 * scraps.length > parts.length) || /[^aeiouy\d]{6}/.test(parts.join('a'));
}

function isGenerated(selector: string, all: readonly string[]): boolean {
  if (GENERATED.test(selector) || MADE_UP_ID.test(selector)) return true;
  // styled-components pairs `sc-…` with a class of random letters.
  if (/^\.(?=.*[A-Z])[a-zA-Z]{5,7}$/.test(selector) && all.some((each) => /^\.(.*__)?sc-/.test(each))) return true;
  return selector.split(/[^a-z\d]+/i).some(isHash);
}

/** The number in `.col-6` is a style. Those in `#row-6`, `.post.post-6` and `.post-1706` are data. */
function withoutNumbers(selector: string, all: readonly string[]): string {
  const stem = selector.replace(/[-_]?\d+$/, '');
  const isStyle = selector.startsWith('.') && !(stem !== selector && all.includes(stem)) && !/\d{3}/.test(selector);
  return isStyle ? selector : selector.replace(/\d+/g, '*');
}

export const withoutState = (selectors: readonly string[]): string[] => selectors.filter((each) => !STATE.test(each));

/** Takes and gives simple selectors, such as `#cart`, `.price` and `[name="email"]`. */
export function lastingSelectors(selectors: readonly string[]): string[] {
  const lasting = withoutState(selectors.map(withoutModuleHash))
    .filter((each) => !isGenerated(each, selectors))
    .map((each) => withoutNumbers(each, selectors));
  const classes = lasting.filter((each) => each.startsWith('.'));
  return [
    ...lasting.filter((each) => each.startsWith('#')),
    ...classes.slice(0, MOST_CLASSES).sort(),
    ...lasting.filter((each) => each.startsWith('[')),
  ];
}
