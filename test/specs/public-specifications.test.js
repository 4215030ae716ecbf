const { describe, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../src');
const { LockedRules } = require('../../src/specs/updating/locked-rules');
const { parsed, recordingOf, screenOf } = require('../helpers/screens');

const PLACES = { logo: [10, 10, 100, 40], cart: [200, 10, 100, 40] };
const drawing = parsed(recordingOf(PLACES));
const holds = (specification, places) =>
  specification.judge(screenOf(places), 0.5).every(({ problems }) => problems.length === 0);

describe('an exported specification passes and fails', () => {
  const SPOILT = { logo: [700, 300, 200, 20], cart: [690, 290, 100, 40] };
  const SPECIFICATIONS = {
    arrangedAs: [drawing],
    conformsByName: [drawing],
    doesNotOverlap: ['logo', 'cart'],
    hasLength: ['logo', 'width', 100],
    hasSame: ['logo', 'size', 'cart'],
    isAligned: ['logo', 'cart', 'top edge'],
    isAtLeast: ['logo', { width: 40, height: 40 }],
    isAtMost: ['logo', { width: 100, height: 40 }],
    isFullyOnScreen: ['logo'],
    isPlaced: ['logo', 'left of', 'cart', { least: 90, most: 90 }],
  };
  for (const [name, args] of Object.entries(SPECIFICATIONS)) {
    it(name, () => expect([PLACES, SPOILT].map((places) => holds(mb[name](...args), places))).to.eql([true, false]));
  }
});

describe('a mistaken argument is refused, and not read as something else', () => {
  const MISTAKES = [
    ['arrangedAs', ['Home.svg'], /takes a drawing/],
    ['conformsByName', [drawing, []], /no rules/],
    ['conformsTo', [drawing, [], { artifact: 'logo' }], /no rules/],
    ['containsText', ['logo', 3], /text must be a string/],
    ['hasCheckState', ['logo', true], /"checked", "not checked"/],
    ['hasEnabledState', ['logo'], /is missing/],
    ['hasLength', ['logo', 'wide', 100], /"width", "height"/],
    ['hasSame', ['logo', 'cart', 'width'], /but is "cart"/],
    ['hasStyle', ['logo', { color: 'red' }], /style must be a string/],
    ['isAligned', ['logo', 'cart', 'left'], /"left edge"/],
    ['isAtLeast', ['logo', 44, 44], /width must be a number/],
    ['isPlaced', ['logo', 'under', 'cart'], /"below"/],
    ['isPlaced', ['logo', 'above', 'cart', 8], /least must be a number/],
    ['isShownTimes', ['logo', '1'], /count must be a number/],
  ];
  for (const [name, args, message] of MISTAKES) {
    it(`${name}: ${message}`, () => expect(() => mb[name](...args)).to.throw(mb.InputError, message));
  }
});

it("an update knows of an arrangement that a suite's own step checks, also inside allOf", () => {
  const specification = mb.allOf([mb.isShown('logo'), mb.arrangedAs(drawing)]);
  const locks = new LockedRules(specification, () => {}).note(specification.judge(screenOf(PLACES), 0.5));
  expect(locks.hasDrawings()).to.equal(true);
});
