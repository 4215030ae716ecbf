const { describe, it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { InputError } = require('../../src');
const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { cornersOf } = require('../../src/geometry/parallelogram');
const { rect, svg } = require('../helpers/drawings');

const RULE = rect('a.outer', 0, 0, 9, 9);
const withAttributes = (attributes) => svg(`<rect id="a.outer" width="9" height="9" ${attributes}/>`);
const ofTheRule = (cause) => new RegExp(`^spec.svg:2: the rule "a.outer" cannot be read: .*${cause}`);

describe('a refusal gives the file, the line and the cause', () => {
  const REFUSALS = {
    'an empty file': ['', 'spec.svg:1: not an SVG'],
    'a web page': ['<!DOCTYPE html>\n<html><meta charset=x></html>', 'spec.svg:2: not an SVG: it starts with <html>'],
    'cut off between tags': [svg(RULE).slice(0, -6), 'spec.svg:3: the file is cut off: <svg> of line 1 is not closed'],
    'cut off in a tag': [svg(RULE).slice(0, -14), 'spec.svg:2: the file is cut off'],
    'cut off in a comment': [svg(`${RULE}<!-- `), 'spec.svg:2: the file is cut off'],
    'mismatched tags': [svg(`<g>\n${RULE}</a>`), 'spec.svg:3: </a> does not match <g> of line 2'],
    'two drawings in one file': [svg(RULE) + svg(RULE), 'spec.svg:3: <svg> stands after the end'],
    'an attribute twice': [withAttributes('width="5"'), 'spec.svg:2: <rect> has two width attributes'],
    'no size': [svg(RULE, 'width="100%" height="100%"'), /spec.svg:1: the drawing has no size.*viewBox/],
    'an empty viewBox': [svg(RULE, 'viewBox="0 0 0 9"'), 'spec.svg:1: viewBox="0 0 0 9"'],
    'no rules': [svg('<rect width="9" height="9"/>'), /spec.svg:1: no rules[^]*Figma[^]*Illustrator[^]*Inkscape/],
    'two points': [svg('<polyline id="a.outer" points="0,0 9,9"/>'), ofTheRule('fewer than three points')],
    'points in a line': [svg('<polygon id="a.outer" points="0,0 3,3 9,9"/>'), ofTheRule('no area')],
    'a negative width': [svg(rect('a.outer', 0, 0, -9, 9)), ofTheRule('no area')],
    'scaled to nothing': [withAttributes('transform="scale(0 1)"'), ofTheRule('no area')],
    ...Object.fromEntries(
      ['NaN', '1e999', '1,5'].map((x) => [`x="${x}"`, [withAttributes(`x="${x}"`), ofTheRule('finite')]]),
    ),
    'a bad transform': [withAttributes('transform="rotate(1 2)"'), ofTheRule('transform')],
    'a unit of the viewer': [withAttributes('x="3vw"'), ofTheRule('vw')],
    'a CSS translate': [withAttributes('style="translate: 5px"'), ofTheRule('translate')],
    'a calc()': [withAttributes('style="transform: translate(calc(1px + 2px))"'), ofTheRule('transform')],
    'a style sheet that moves it': [
      svg(`<style>@media all { #a\\.outer { x: 5px } }</style>${RULE}`),
      ofTheRule('style sheet'),
    ],
    'a style sheet that moves its group': [
      svg(`<style>svg > .g:not(.h) { transform: scale(2) }</style><g class="g">${RULE}</g>`),
      ofTheRule('style sheet'),
    ],
    keyframes: [
      svg(`<style>@keyframes k { to { transform: scale(2) } } rect { animation: k 1s }</style>${RULE}`),
      ofTheRule('animation'),
    ],
    SMIL: [svg(`<g>${RULE}<animateTransform attributeName="transform"/></g>`), ofTheRule('animateTransform')],
    'SMIL by reference': [svg(`${RULE}<set href="#a.outer" attributeName="x" to="5"/>`), ofTheRule('<set>')],
    'a use cycle': [svg(`${RULE}\n<g id="g"><use href="#g"/></g>`), 'spec.svg:3: a <use> cycle'],
    'an external entity': [
      `<!DOCTYPE svg [<!ENTITY e SYSTEM "other.txt">]>\n${svg(`${RULE}&e;`)}`,
      'spec.svg:3: the entity &e; is external',
    ],
    'an entity cycle': [`<!DOCTYPE svg [<!ENTITY e "&e;">]>${svg(`${RULE}&e;`)}`, 'refers to itself'],
  };
  for (const [fault, [text, message]] of Object.entries(REFUSALS)) {
    it(fault, () => expect(() => parseDrawing(text, 'spec.svg')).to.throw(InputError, message));
  }
});

const RICH = `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY w "40"><!ENTITY box '<rect id="e.inner" width="&w;" height="4"/>'>]>
${svg(`<style>.a > rect[x]:not(.b){fill:url(#p)}</style><!-- c --><defs><symbol id="s" viewBox="0 0 4 4"><path id="p.outer" d="M0 0h4v3a1 1 0 0 1-1 1H0z"/></symbol></defs>
<g transform="rotate(9 1 1)scale(2)" style="transform-origin:left 5%;transform-box:fill-box">&box;<polygon id="q.avoid" points="0,0 9,1 9,9"/></g>
<use href="#s" width="50%" height="2em"/><svg x="1in" viewBox="0 0 9 9"><switch><rect width="3" height="3"><title>t&#46;outer</title></rect></switch></svg>`)}`;

it('reads entities, also ones that hold markup, and keeps the line numbers', () => {
  const { rules } = parseDrawing(RICH, 'spec.svg');
  expect(rules.map(({ name, line }) => `${name}:${line}`)).to.deep.equal([
    'e.inner:4',
    'q.avoid:4',
    'p.outer:3',
    't.outer:5',
  ]);
});

it('refuses a drawing that is cut off anywhere', () => {
  for (let length = 0; length < RICH.length; length++)
    expect(() => parseDrawing(RICH.slice(0, length), 'spec.svg')).to.throw(InputError);
});

it('either reads a mutated drawing or refuses it, and never crashes', () => {
  const junk = fc.constantFrom(
    '',
    '<',
    '>',
    '"',
    "'",
    '&',
    '&#x110000;',
    '/',
    '(',
    ')',
    '[',
    '\\',
    '-',
    '1e308',
    '0',
    '%',
    '\0',
    '<g>',
    '</g>',
    ' __proto__="1" ',
    '<constructor/>',
    ']]>',
    '<!--',
    '<?',
    '{',
    '}',
    ':',
  );
  const edits = fc.array(fc.tuple(fc.nat(RICH.length), fc.nat(6), junk), { minLength: 1, maxLength: 3 });
  const property = fc.property(edits, (list) => {
    const text = list.reduce((source, [at, cut, put]) => source.slice(0, at) + put + source.slice(at + cut), RICH);
    try {
      const corners = parseDrawing(text, 'spec.svg').rules.flatMap(({ box }) => cornersOf(box));
      return corners.length > 0 && corners.every(({ x, y }) => Number.isFinite(x + y));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return /^spec\.svg:\d+: /.test(error.message);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 5000 });
});
