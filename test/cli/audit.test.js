const { it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { linkedProject } = require('../helpers/project');
const { servePage } = require('../helpers/servers');

it('audit names a fault, and draws it', async () => {
  const project = linkedProject({});
  const { url } = await servePage(
    '<p style="width:50px;overflow:hidden;white-space:nowrap">Two for the price of one</p>',
  );
  const result = await project.multibound(['audit', '--url', url, '--timeout', '0']);
  expectExit(result, 1, 'the text "Two for the price of one" is cut off');
  expect(project.read('reports/failures/audit.svg')).to.include('<image');
});
