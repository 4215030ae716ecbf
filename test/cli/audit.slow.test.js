const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { linkedProject } = require('../helpers/project');
const { servePage } = require('../helpers/servers');

const SOUND = '<h1 data-testid="title">Prices</h1>';
const CUT_OFF = `${SOUND}<p data-testid="offer" style="width:50px;overflow:hidden;white-space:nowrap">Two for the price of one</p>`;
const TOO_WIDE_FROM_401_TO_420 = `${SOUND}<button>Buy</button>
  <style>@media (min-width: 401px) and (max-width: 420px) { button { width: 600px } }</style>`;

async function audit(page, ...flags) {
  const project = linkedProject({});
  const { url } = await servePage(page);
  return { project, ...(await project.multibound(['audit', '--url', url, '--timeout', '0', ...flags])) };
}

describe('audit', () => {
  it('passes once the fault is excepted', async () => {
    expectExit(await audit(CUT_OFF, '--except', 'offer'), 0, 'The layout is sound at 1280 by 720');
  });

  it('reports a fault once, with its widths to the pixel, and its progress apart', async () => {
    const { code, stdout, stderr } = await audit(
      TOO_WIDE_FROM_401_TO_420,
      '--widths',
      '380-440',
      '--step',
      '15',
      '--json',
    );
    expect(code).to.equal(1);
    expect(JSON.parse(stdout).faults.map(({ kind, widths }) => ({ kind, widths }))).to.deep.equal([
      { kind: 'off the side', widths: [{ from: 401, to: 420 }] },
    ]);
    expect(stderr).to.include('Width 380 of 380 to 440');
  });

  it('says that a fault needs longer text, and accepts it once it is known', async () => {
    const page = '<p style="font:16px monospace;width:8ch;overflow:hidden">Checkout</p>';
    const project = linkedProject({});
    const command = ['audit', '--url', (await servePage(page)).url, '--timeout', '0', '--known', 'known.json'];
    const longer = [...command, '--longer-text', '40'];
    expectExit(await project.multibound([...longer, '--update']), 0, 'only with text 40% longer');
    expectExit(await project.multibound([...command, '--update']), 0);
    expectExit(
      await project.multibound(longer),
      0,
      'sound at 1280 by 720 with text 40% longer, but for its known faults',
    );
  });

  it('accepts no loading screen as a known fault', async () => {
    const result = await audit('<p>Loading…</p>', '--known', 'known.json', '--update');
    expectExit(result, 1, 'shows nothing but "Loading…"');
    expect(JSON.parse(result.project.read('known.json')).faults).to.deep.equal([]);
  });

  it('refuses widths that make no range', async () => {
    expectExit(await audit(SOUND, '--widths', '900-300'), 2, 'from narrow to wide');
    expectExit(await audit(SOUND, '--step', '5'), 2, '--step needs --widths');
  });
});

describe('init', () => {
  async function featureFor(page, says) {
    const project = linkedProject({});
    expectExit(await project.multibound(['init', '--url', (await servePage(page)).url]), 0, says);
    return project.read('features/layout.feature');
  }

  it('adds the audit to the feature of a sound page', async () => {
    expect(await featureFor(SOUND, 'The layout is sound')).to.include('And the layout is sound');
  });

  it('shows the fault of any other page, and leaves the step out', async () => {
    expect(await featureFor(CUT_OFF, 'is cut off')).not.to.include('sound');
  });
});
