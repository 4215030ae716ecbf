const { describe, it } = require('node:test');
const { gzipSync } = require('node:zlib');
const { expect } = require('chai');
const { readDrawing } = require('../../src/specs/drawing/read-drawing');
const { readBytes, readJson } = require('../../src/support/files/read-file');
const { restyleFile } = require('../../src/specs/pictures/restyle');
const { rect, svg } = require('../helpers/drawings');
const { ENCODINGS } = require('../helpers/encodings');
const { Project } = require('../helpers/project');

const DRAWING = `<?xml version="1.0" encoding="UTF-8"?>\n${svg(rect('l’été.outer', 1, 2, 30, 40))}\n`;
const WAYS = {
  ...ENCODINGS,
  'leading blank lines': (text) => Buffer.from(`\n\n${text}`),
  'a wrong declaration': (text) => Buffer.from(text.replace('UTF-8', 'ISO-8859-1')),
  zipped: (text) => gzipSync(text),
};

for (const [way, save] of Object.entries(WAYS)) {
  describe(`saved with ${way}`, () => {
    it('a drawing has the same rules, on the same line', () => {
      const { rules } = readDrawing(new Project({ 'a.svg': save(DRAWING) }).path('a.svg'));
      expect(rules.map(({ name, line }) => [name, line])).to.deep.equal([
        ['l’été.outer', way.includes('blank') ? 5 : 3],
      ]);
    });

    it('a snapshot is the same', () => {
      expect(readJson(new Project({ 'a.json': save('{\n"l’été":\u00a01}') }).path('a.json'))).to.deep.equal({
        'l’été': 1,
      });
    });

    it('restyle only adds bytes, and adds them once', () => {
      const path = new Project({ 'a.svg': save(DRAWING) }).path('a.svg');
      const before = readBytes(path);
      expect([restyleFile(path), restyleFile(path)]).to.deep.equal([true, false]);
      const after = readBytes(path);
      const common = before.bytes.findIndex((byte, index) => byte !== after.bytes[index]);
      expect(after.bytes.subarray(common - before.bytes.length).equals(before.bytes.subarray(common))).to.equal(true);
      expect(after.zipped).to.equal(before.zipped);
      expect(readDrawing(path).rules.map(({ name }) => name)).to.deep.equal(['l’été.outer']);
    });
  });
}

it('finds a file whose name differs only in case, unless two do', () => {
  const project = new Project({ 'Specs/Home.SVG': DRAWING, 'b.svg': DRAWING, 'B.svg': DRAWING });
  expect(readDrawing(project.path('specs/home.svg')).rules).to.have.length(1);
  expect(() => readDrawing(project.path('b.SVG'))).to.throw('could be any of');
  expect(() => readDrawing(project.path('Specs/Hone.svg'))).to.throw('no such file. Nearest files: "Home.SVG"');
});

it('gives the line of a fault in JSON', () => {
  const project = new Project({ 'a.json': '{\n  "viewport": 1,\n  "shapes": NaN,\n  "more": "some text"\n}' });
  expect(() => readJson(project.path('a.json'))).to.throw("a.json:3: not valid JSON (Unexpected token 'N'");
});

it('parses a drawing once per process', () => {
  const path = new Project({ 'a.svg': DRAWING }).path('a.svg');
  expect(readDrawing(path)).to.equal(readDrawing(path));
});
