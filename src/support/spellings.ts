// The ways in which a text is spelt once it has been put into JSON, a script, a URL, a form or HTML.

const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };

/** JSON inside JSON doubles the backslashes at each level. */
export const ESCAPES = String.raw`\\{0,63}`;
const BACKSLASHES = String.raw`\\{1,64}`;

const eitherCase = (hex: string): string => hex.replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const hexOf = (code: number, digits: number): string => eitherCase(code.toString(16).padStart(digits, '0'));

function spellingsOfCharacter(character: string): string {
  if (/[a-z\d]/i.test(character)) return character;
  const code = character.codePointAt(0)!;
  const literal = `\\u{${code.toString(16)}}`;
  const inJson = JSON.stringify(character).slice(1, -1);
  const spellings = [
    [...new TextEncoder().encode(character)].map((byte) => `%${hexOf(byte, 2)}`).join(''),
    character
      .split('')
      .map((unit) => `${BACKSLASHES}u${hexOf(unit.charCodeAt(0), 4)}`)
      .join(''),
    `&#(?:0*${code}|x0*${hexOf(code, 1)});`,
    ...(ENTITIES[character] ? [`&${ENTITIES[character]};`] : []),
    ...(character === ' ' ? [String.raw`\+`] : []),
    ...(/^\\[a-z]$/.test(inJson) ? [BACKSLASHES + inJson.slice(1)] : []),
    character === '\\' ? literal : ESCAPES + literal,
  ];
  return `(?:${spellings.join('|')})${character === '\\' ? '+' : ''}`;
}

/** The source of a regular expression, for the flag `u`. */
export function spellingsOf(text: string): string {
  // One backslash already stands for a run of them.
  return [...text.replace(/\\+/g, '\\')].map(spellingsOfCharacter).join('');
}
