// Runs the samples of docs/arranged.md and docs/recording.md, taken from the pages themselves.
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { readDrawing } = require('../../src/specs/drawing/read-drawing');
const { expectExit } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');
const { recordingOf, shifted } = require('../helpers/screens');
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
  const run = (command) => {
    return project.multibound(command.replace('http://localhost:3000', url).split(' ').slice(2));
  };
  return Object.assign(project, { run });
}

const namesIn = (project, file) => [...new Set(readDrawing(project.path(file)).rules.map(({ path }) => path))];

it('docs/arranged.md', async () => {
  const { blocks, commands } = docOf('arranged.md');
  const places = { header: [0, 0, 800, 64], logo: [16, 16, 32, 32], search: [64, 16, 200, 32] };
  const pageOf = (shown) => Object.entries(shown).map(([name, place]) => placed(name, ...place));
  const project = projectFor(await servePage(pageOf(shifted(places, 0, 40)).join('')), {
    'specs-svg/Page.svg': recordingOf(places),
  });
  const { stdout: relations } = await project.run(commands[0]);
  expect(relations).to.include('"logo" is left of "search"');
  const scenarios = { Sample: blocks('gherkin')[0], 'The relations as steps': relations.replace(/^(?=.)/gm, 'Then ') };
  expectExit(await project.write({ 'features/a.feature': featureWith(scenarios) }).multibound(['run']), 0, '2 passed');
});

describe('docs/recording.md', () => {
  const { text, blocks, commands } = docOf('recording.md');
  const [record, check, restyle, lint] = commands;

  it('invents names that work in a feature, and keeps marks fresh', async () => {
    const rows = [...text.matchAll(/^\| `(<.*>)` +\| `(.*?)`/gm)];
    const page = await servePage(rows.map(([, element]) => `<div>${element}</div>`).join(''));
    const steps = rows.map(([, , name]) => `Then "${name}" is shown`).join('\n');
    const project = projectFor(page, { 'features/names.feature': featureWith({ Names: steps }) });
    expectExit(await project.run(record), 0, 'were invented');
    expect(namesIn(project, 'specs-svg/Page.svg')).to.have.members(rows.map((row) => row[2].replaceAll(' ', '-')));
    expectExit(await project.multibound(['run']), 0, '1 passed');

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
    const drawn = [...text.matchAll(/`([a-z-]+-card)`/g)].map(([, name]) => name);
    expect(namesIn(project, 'specs-svg/Page.svg')).to.have.members(drawn);
    page.body = page.body.repeat(3);
    expectExit(await project.run(check), 0, 'Passed');
  });
});
