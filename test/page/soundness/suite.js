const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { isSound, textFits } = require('../../../src');
const { judgeAtRest } = require('../../../src/screen/check-layout');
const { clientOpener } = require('../../helpers/clients');
const { ROOT } = require('../../helpers/project');
const { html, serve } = require('../../helpers/servers');

/** Judges many small pages in one tab. */
function soundnessSuite(kind, { faults = {}, onPurpose = {}, textFit = {} }) {
  const open = clientOpener();
  let client, current;
  before(async () => {
    const { url } = await serve(({ url: path }, response) => {
      if (!path.startsWith('/modules/')) return html(response, `<body style="margin:0">${current}`);
      const sheet = readFileSync(join(ROOT, path.replace('modules', 'node_modules')));
      response.writeHead(200, { 'content-type': 'text/css' }).end(sheet);
    });
    client = await open(kind, url);
  });

  async function problemsOn(page, specification) {
    current = page;
    await client.visit('/');
    const { findings } = await judgeAtRest(client, specification, { tolerance: 0.5, timeout: 10_000 }, false);
    return findings.flatMap(({ problems }) => problems);
  }

  function cases(title, specification, pages) {
    describe(title, () => {
      for (const [name, each] of Object.entries(pages)) {
        const [page, says] = [each].flat();
        it(name, async () => {
          const problems = await problemsOn(page, specification);
          expect(problems, problems.join('\n')).to.have.length(says ? 1 : 0);
          if (says) expect(problems[0]).to.match(says);
        });
      }
    });
  }
  cases('a fault', isSound(), faults);
  cases('no fault', isSound(), onPurpose);
  cases('the fit of text', textFits('it'), textFit);
}

module.exports = { soundnessSuite };
