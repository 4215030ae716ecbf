const { describe, it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { writeFailure } = require('../../src/screen/failure');
const { causesOf } = require('../../src/specs/judging/causes');
const { conformsByName } = require('../../src/specs/judging/rules');
const { isBroken } = require('../../src/specs/judging/specification');
const { drawFailures } = require('../../src/specs/pictures/failure-drawing');
const { parseSvg } = require('../../src/svg/xml/parse-svg');
const { readText } = require('../../src/support/files/read-file');
const { newFolder } = require('../helpers/project');
const { VIEWPORT, parsed, recordingOf, screenOf, shifted } = require('../helpers/screens');

const rows = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`row-${index}`, [100, 20 + index * 70, 300, 50]]));

const findingsOf = (before, after) => conformsByName(parsed(recordingOf(before))).judge(screenOf(after), 0.5);
const linesOf = (before, after) => causesOf(findingsOf(before, after)).map(({ text }) => text);

describe('one cause, one line', () => {
  it('tells of artifacts that moved together once, from the topmost on', () => {
    const page = { zebra: [0, 0, 800, 60], aardvark: [20, 80, 200, 400], dot: [300, 100, 6, 6] };
    expect(linesOf(page, shifted(page, 0, 40))).to.deep.equal(['3 artifacts, from "zebra" on, moved 40 px down']);
    expect(linesOf(page, shifted(page, 30, -12))[0]).to.include('moved 12 px up and 30 px right');
  });

  it('counts the container that grew with them as part of the cause', () => {
    const after = { ...shifted(rows(3), 0, 40), page: [0, 0, 800, 340] };
    expect(linesOf({ ...rows(3), page: [0, 0, 800, 300] }, after)).to.deep.equal([
      '3 artifacts, from "row-0" on, moved 40 px down; "page" grew to match',
    ]);
  });

  it('puts the move first, and hides no other fault behind it', () => {
    const after = { ...shifted(rows(6), 0, 40), 'row-0': [100, 60, 200, 50] };
    delete after['row-1'];
    const lines = linesOf(rows(6), after);
    expect(lines).to.have.length(3);
    expect(lines[0]).to.equal('4 artifacts, from "row-2" on, moved 40 px down');
    expect(lines[1]).to.match(/^"row-1" .*missing/);
    expect(lines[2]).to.match(/^"row-0" .*right edge must move 92 px right/);
  });

  it('tells two moves apart, the larger group first', () => {
    const after = { ...shifted(rows(5), 0, 90), ...shifted(rows(2), 0, 40) };
    expect(linesOf(rows(5), after)).to.deep.equal([
      '3 artifacts, from "row-2" on, moved 90 px down',
      '2 artifacts, from "row-0" on, moved 40 px down',
    ]);
  });

  it("gives one artifact's inner and outer one line, which cites both", () => {
    const lines = linesOf(rows(2), { ...rows(2), ...shifted(rows(1), 20, 0) });
    expect(lines).to.have.length(1);
    expect(lines[0]).to.match(/^"row-0" breaks row-0.outer \(spec.svg:\d\) and row-0.inner \(spec.svg:\d\): /);
  });

  it('gives many that are missing one line', () => {
    expect(linesOf(rows(6), rows(1))).to.deep.equal([
      '5 artifacts ("row-1", "row-2", "row-3" and 2 more): each is missing from the screen',
    ]);
  });

  const whole = (min, max) => fc.integer({ min, max });
  const place = fc.tuple(whole(0, 700), whole(0, 3000), whole(2, 400), whole(2, 400));
  const pageFrom = (places) => Object.fromEntries(places.map((each, index) => [`part ${index}`, each]));
  const places = fc.array(place, { minLength: 2, maxLength: 12 });

  it('finds any shift of any page as one cause, with its distance', () => {
    const property = fc.property(places.map(pageFrom), whole(9, 500), (page, down) => {
      const causes = causesOf(findingsOf(page, shifted(page, 0, down)));
      expect(causes.map(({ move }) => move)).to.deep.equal([{ x: 0, y: down }]);
    });
    fc.assert(property, { seed: 15, numRuns: 60 });
  });

  it('accounts for every broken rule exactly once, whatever happens to the page', () => {
    const fate = fc.oneof(fc.constantFrom('stays', 'moves', 'goes'), place);
    const property = fc.property(places, fc.array(fate, { minLength: 12, maxLength: 12 }), (all, fates) => {
      const after = Object.entries(pageFrom(all)).flatMap(([name, [x, y, ...size]], index) => {
        const known = { stays: [x, y, ...size], moves: [x, y + 40, ...size] };
        return fates[index] === 'goes' ? [] : [[name, known[fates[index]] ?? fates[index]]];
      });
      const findings = findingsOf(pageFrom(all), after);
      expect(causesOf(findings).flatMap((cause) => cause.findings)).to.have.members(findings.filter(isBroken));
    });
    fc.assert(property, { seed: 15, numRuns: 60 });
  });
});

describe('a failure with a hundred broken rules', () => {
  const resized = Object.entries(rows(100)).map(([name, [x, y, width, height]], index) => [
    name,
    [x, y, width + 20 + index, height],
  ]);
  const findings = findingsOf(rows(100), resized);

  it('shows five causes, and lists every cause and rule in a file', () => {
    const { message, fullMessage, listPath } = writeFailure({ layout: screenOf(resized), findings }, newFolder(), 'a');
    expect(message.match(/ breaks /g)).to.have.length(5);
    expect(message).to.include('and 95 more').and.include(`Every broken rule: ${listPath}`);
    expect(fullMessage.match(/ breaks /g)).to.have.length(100);
    expect(readText(listPath).match(/"row-99" breaks /g)).to.have.length(2);
  });

  it('labels only the first causes in its drawing', () => {
    const [svg] = drawFailures(findings, VIEWPORT, Buffer.from('a screenshot'));
    const texts = parseSvg(svg).elements.filter(({ name }) => name === 'text');
    expect(texts.filter(({ content }) => /^row-\d+$/.test(content[0]))).to.have.length(8);
    expect(svg).to.include('and 92 more');
  });
});
