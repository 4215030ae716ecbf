// Runs the samples of docs/arranged.md and docs/recording.md, taken from the pages themselves.
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { readDrawing } = require('../../src/specs/drawing/read-drawing');
const { expectExit } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');
const { placed, servePage } = require('../helpers/servers');
const { samplesIn, textOf } = require('./pages');

function docOf(name) {
  const text = textOf(`docs/${name}`);
  const blocks = (language) => samplesIn(`docs/${name}`, language);
  return { text, blocks, commands: blocks('sh').join('').trim().split('\n') };
}

function projectFor({ url }, files) {
  const target = `browser: { server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient() }`;
  const project = linkedProject({ 'multibound.config.js': configWith(target), ...files });
  const run = (command, ...more) => {
    const words = command.replace('http://localhost:3000', url).match(/"[^"]*"|\S+/g);
    return project.multibound([...words.slice(2).map((word) => word.replaceAll('"', '')), ...more]);
  };
  return Object.assign(project, { run });
}

const namesIn = (project, file) => [...new Set(readDrawing(project.path(file)).rules.map(({ path }) => path))];

it('docs/arranged.md', async () => {
  const { blocks, commands } = docOf('arranged.md');
  const [[check, rules], [relations, failure]] = [commands, blocks('text')];
  const pageWith = (searchAt) =>
    placed('header', 0, 40, 800, 64) + placed('logo', 16, 56, 32, 32) + placed('search', searchAt, 56, 200, 32);
  const page = await servePage(pageWith(64));
  const asSteps = `Given the page "/" is open\n${relations.replace(/^(?=.)/gm, 'Then ')}`;
  const project = projectFor(page, {
    'specs-svg/Page.svg': blocks('xml')[0],
    'features/layout.feature': blocks('gherkin')[0],
    'features/relations.feature': featureWith({ 'The relations as steps': asSteps }),
  });
  expect((await project.run(rules)).stdout).to.equal(relations);
  expectExit(await project.multibound(['run']), 0, '2 passed');
  page.body = pageWith(30);
  expectExit(await project.run(check, '--timeout', '0'), 1, failure.trim(), 'Failure drawing: ');
});

describe('docs/recording.md', () => {
  const { text, blocks, commands } = docOf('recording.md');
  const [record, check, recordSome, restyle, lint] = commands;

  it('invents names that work in a feature, and keeps marks fresh', async () => {
    const rows = [...text.matchAll(/^\| `(<.*>)` +\| `(.*?)`/gm)];
    const page = await servePage(rows.map(([, element]) => `<div>${element}</div>`).join(''));
    const steps = `Given the page "/" is open\n${blocks('gherkin')[0]}`;
    const project = projectFor(page, { 'features/names.feature': featureWith({ Names: steps }) });
    expectExit(await project.run(record), 0, 'were invented');
    expect(namesIn(project, 'specs-svg/Page.svg')).to.have.members(rows.map((row) => row[2].replaceAll(' ', '-')));
    expectExit(await project.multibound(['run']), 0, '1 passed');
    expectExit(await project.run(recordSome), 0);
    expect(namesIn(project, 'specs-svg/Buttons.svg')).to.deep.equal(['sign-in-button']);

    const edited = project.read('specs-svg/Page.svg').replace(/(id="navigation.outer" x=")[^"]+/, '$1-40');
    project.write({ 'specs-svg/Page.svg': edited });
    expectExit(await project.run(lint), 1, 'the marks are stale: they do not show "navigation.outer"');
    expectExit(await project.run(restyle), 0);
    expect((await project.run(lint)).output).not.to.include('stale');
  });

  it('draws a list, which may then grow', async () => {
    const page = await servePage(blocks('html')[0]);
    const project = projectFor(page);
    expectExit(await project.run(record), 0);
    const drawn = [...text.matchAll(/^\| `([a-z-]+-card)`/gm)].map(([, name]) => name);
    expect(namesIn(project, 'specs-svg/Page.svg')).to.have.members(drawn);
    page.body = page.body.repeat(3);
    expectExit(await project.run(check), 0, 'Passed');
  });
});
