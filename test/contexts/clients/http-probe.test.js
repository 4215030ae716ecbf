const { it } = require('node:test');
const { expect } = require('chai');
const { httpProbeClient } = require('../../../src');
const { serveProbe } = require('../../../src/entries/probe-server');
const { clientOpener } = require('../../helpers/clients');
const { counterProbe } = require('../../helpers/counter');
const { rect, svg } = require('../../helpers/drawings');
const { errorOf, expectExit } = require('../../helpers/expectations');
const { Project } = require('../../helpers/project');
const { serve } = require('../../helpers/servers');

const open = clientOpener();

const FAULTY = {
  hangs: [() => {}, 'no answer within 300 ms', 300],
  'stops in mid-answer': [(response) => response.write('{'), 'did not answer', 300],
  'sends a web page': [(response) => response.end('<html>'), 'must answer with a JSON object, but sent "<html>"'],
  'sends the wrong object': [
    (response) => response.end('{"viewport":{"width":"9"}}'),
    'viewport.width must be a finite number, but is "9"',
  ],
  fails: [(response) => response.writeHead(500).end('{"error":"no scene"}'), 'answered HTTP 500: "no scene"'],
};

for (const [fault, [reply, words, patience = 20_000]] of Object.entries(FAULTY)) {
  it(`a probe that ${fault} leaves the step undecided`, async () => {
    const { url } = await serve((_, response) => reply(response));
    const error = await errorOf(
      (await open(httpProbeClient({ url, resize: false }), undefined, { patience })).measure(['a']),
    );
    expect(error.message).to.include(words);
    expect(error.name).to.be.oneOf(['InputError', 'EnvironmentError']);
  });
}

it('a served probe turns web pages away', async (t) => {
  const served = await serveProbe(counterProbe());
  t.after(served.close);
  expect((await fetch(`${served.url}snapshot`, { headers: { origin: 'http://page.test' } })).status).to.equal(403);
});

it('record and check work on a probe', async (t) => {
  const served = await serveProbe(counterProbe());
  t.after(served.close);
  const project = new Project({ 'wrong.svg': svg(rect('add-one.outer', 0, 0, 9, 9)) });
  expectExit(await project.multibound(['record', '--probe', served.url, '--out', 'a.svg']), 0, 'Recorded 1 artifact');
  expectExit(await project.multibound(['check', 'a.svg', '--probe', served.url]), 0, 'Passed: 2 rules at 1280 by 720');
  expectExit(await project.multibound(['check', 'wrong.svg', '--probe', served.url, '--timeout', '0']), 1, 'must move');
});
