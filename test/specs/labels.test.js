const { it } = require('node:test');
const { expect } = require('chai');
const { edgesFrom, overhangOf, overlaps } = require('../../src/geometry/edges');
const { fromRectangle } = require('../../src/geometry/parallelogram');
const { drawFailures } = require('../../src/specs/pictures/failure-drawing');
const { firstDrawing } = require('../../src/specs/pictures/first-drawing');
const { Labels } = require('../../src/specs/pictures/labels');

const VIEWPORT = { width: 400, height: 300 };
const attribute = (markup, name) => markup.match(new RegExp(` ${name}="([^"]*)"`))[1];

/** Only the tabs of labels have round corners. */
const tabsIn = (svg) =>
  (svg.match(/<rect [^>]* rx=[^>]*>/g) ?? []).map((rect) =>
    edgesFrom(Object.fromEntries(['x', 'y', 'width', 'height'].map((name) => [name, Number(attribute(rect, name))]))),
  );

function expectReadable(svg, count) {
  const [x, y, width, height] = attribute(svg, 'viewBox').split(' ').map(Number);
  const tabs = tabsIn(svg);
  expect(tabs).to.have.length(count);
  expect(tabs.filter((tab) => overhangOf(tab, edgesFrom({ x, y, width, height })) > 0.01)).to.deep.equal([]);
  expect(tabs.filter((tab, index) => tabs.slice(0, index).some((other) => overlaps(tab, other)))).to.deep.equal([]);
}

/** A heap in the bottom right corner, where there is least room. */
const heap = (length) =>
  Array.from({ length }, (_, at) => fromRectangle({ x: 370 - at, y: 280 - at, width: 20, height: 15 }));

it('keeps the labels of a recorded drawing inside it and apart', () => {
  const artifacts = new Map(heap(20).map((shape, at) => [`enemy ${at}`, { state: 'seen', shape, visible: shape }]));
  artifacts.set('a name that is very long '.repeat(4).trim(), artifacts.get('enemy 0'));
  const svg = firstDrawing(artifacts, VIEWPORT, 4).toString();
  expectReadable(svg, 21);
  expect(svg).to.match(/>&#8230;[\w-]*very-long</);
});

it('keeps the labels of a failure drawing inside it and apart', () => {
  const findings = heap(6).map((shape, at) => ({
    artifact: `enemy ${at}`,
    rule: `enemy-${at}.outer`,
    problems: [`it sticks out by ${at} px`],
    measured: [{ label: `the enemy with the number ${at}`, shape }],
    boxes: [{ label: `enemy-${at}.outer`, shape }],
    overshoots: [],
  }));
  expectReadable(drawFailures(findings, VIEWPORT)[0], 12);
});

it('leaves out a label for which there is no room', () => {
  const area = { x: 0, y: 0, width: 60, height: 20 };
  const labels = new Labels([area], 10);
  for (const text of ['first', 'second']) labels.add(text, area, 'red', area);
  expect(labels.markup.map(([, text]) => text.text))
    .to.have.length(1)
    .and.match(/>first</);
});
