// An esbuild plugin that turns `element.children` into `unshadowed(element).children`, in our code and in libraries.
// See src/page/in-page/dom/unshadowed.ts for why. Lines stay where they are, for coverage.
const { readFileSync } = require('node:fs');
const ts = require('typescript');

/** A form has none of an input's members, and code that asks for one expects `undefined`. */
const INTERFACES = [
  'Document',
  'HTMLFormElement',
  'HTMLInputElement',
  'HTMLLabelElement',
  'HTMLIFrameElement',
  'HTMLSelectElement',
  'HTMLSlotElement',
  'ShadowRoot',
  'SVGElement',
];
/** Geometry reads these all the time, and nothing reads them from a form. */
const LEFT_ALONE = ['width', 'height', 'length', 'size', 'min', 'max'];

function domMembers() {
  const { statements } = ts.createSourceFile(
    'dom.d.ts',
    readFileSync(require.resolve('typescript/lib/lib.dom.d.ts'), 'utf8'),
    ts.ScriptTarget.Latest,
  );
  const interfaces = new Map(statements.filter(ts.isInterfaceDeclaration).map((each) => [each.name.text, each]));
  const membersOf = (name) => {
    const { members, heritageClauses = [] } = interfaces.get(name);
    const inherited = heritageClauses
      .flatMap(({ types }) => types)
      .flatMap(({ expression }) => membersOf(expression.text));
    return [...members.flatMap((member) => member.name?.text ?? []), ...inherited];
  };
  return new Set(INTERFACES.flatMap(membersOf).filter((name) => !LEFT_ALONE.includes(name)));
}

/** Each is a position, and the text to put there. */
function insertionsIn(source, members) {
  const insertions = [];
  const wrap = (node, after = '') => insertions.push([node.getStart(source), 'unshadowed('], [node.end, `)${after}`]);
  const takesMember = ({ propertyName, name }) => members.has((propertyName ?? name).text);
  const isOwnObject = ({ kind }) => kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword;
  function visit(node) {
    ts.forEachChild(node, visit);
    if (ts.isPropertyAccessExpression(node) && members.has(node.name.text) && !isOwnObject(node.expression)) {
      // The brackets would end an optional chain early.
      const continuesChain = ts.isOptionalChain(node) && !node.questionDotToken;
      wrap(node.expression);
      if (continuesChain) insertions.push([source.text.lastIndexOf('.', node.name.pos), '?']);
    }
    const isTakenApart = ts.isVariableDeclaration(node) && node.initializer && ts.isObjectBindingPattern(node.name);
    if (isTakenApart && node.name.elements.some(takesMember)) wrap(node.initializer);
  }
  visit(source);
  return insertions.sort(([a], [b]) => a - b);
}

function rewritten(path, members) {
  const text = readFileSync(path, 'utf8');
  const insertions = insertionsIn(ts.createSourceFile(path, text, ts.ScriptTarget.Latest), members);
  const pieces = insertions.map(([at, inserted], index) => text.slice(insertions[index - 1]?.[0] ?? 0, at) + inserted);
  return pieces.join('') + text.slice(insertions.at(-1)?.[0] ?? 0);
}

exports.unshadowPlugin = {
  name: 'unshadow',
  setup(build) {
    const members = domMembers();
    build.onLoad({ filter: /in-page.*\.ts$|dom-accessibility-api.*\.mjs$/ }, ({ path }) => ({
      contents: rewritten(path, members),
      loader: 'ts',
    }));
  },
};
