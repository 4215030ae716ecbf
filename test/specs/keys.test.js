const { it } = require('node:test');
const { expect } = require('chai');
const { drawingOf, rect } = require('../helpers/drawings');

const NAMES = [
  'home.inner',
  'home.icon.outer',
  'homepage.outer',
  'home-bar.outer',
  'start_game.outer',
  '.inner',
  '.icon.outer',
  'outer',
  'a+b (1).outer',
  'cafe\u0301.outer',
];
const drawing = drawingOf(NAMES.map((name) => rect(name, 0, 0, 9, 9)).join('\n'));

const SELECTIONS = {
  home: ['home.inner', 'home.icon.outer'],
  ' HOME ': ['home.inner', 'home.icon.outer'],
  'home.inner': ['home.inner'],
  'home\u00a0 icon': ['home.icon.outer'],
  'home bar': ['home-bar.outer'],
  'start game': ['start_game.outer'],
  '': ['.inner', '.icon.outer', 'outer'],
  '.inner': ['.inner'],
  'a+b (1)': ['a+b (1).outer'],
  'caf\u00e9': ['caf\u00e9.outer'],
};

for (const [key, names] of Object.entries(SELECTIONS)) {
  it(`the key "${key}" selects ${names.join(', ')}`, () => {
    expect(drawing.select(key).map(({ name }) => name)).to.deep.equal(names);
  });
}

it('a key that selects nothing is an error that lists the nearest keys', () => {
  for (const key of ['hom', 'start', 'icon', 'h.*', '-', '.', 'constructor'])
    expect(() => drawing.select(key), key).to.throw('selects no rule');
  expect(() => drawing.select('strat game')).to.throw(
    'spec.svg: the key "strat game" selects no rule. Nearest keys: "start_game"',
  );
});
