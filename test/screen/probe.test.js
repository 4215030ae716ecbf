const { readFileSync } = require('node:fs');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { PNG } = require('pngjs');
const mb = require('../../src');
const { serveProbe } = require('../../src/entries/probe-server');
const { errorOf } = require('../helpers/expectations');
const { VIEWPORT, button, node, snapshotOf, text } = require('../helpers/nodes');
const { scenarioOpener } = require('../helpers/scenarios');
const { engineSnapshot } = require('./engine-snapshot');

const open = scenarioOpener();
const refusalOf = async (scenario, step) => (await errorOf(scenario.run(step))).message;
const start = (client, timeout = 0) => open({ client }, { viewport: VIEWPORT, timeout });
const go = button('go', [20, 20, 100, 40]);

async function overHttp(t, probe, timeout) {
  const served = await serveProbe(probe);
  t.after(() => served.close());
  return start(mb.httpProbeClient({ url: served.url }), timeout);
}
const inMemory = (_, probe) => start(mb.inMemoryClient(() => probe));

function picture(isFlat) {
  const png = new PNG(VIEWPORT);
  png.data.fill(255).fill(isFlat ? 255 : 90, 0, 4000);
  return PNG.sync.write(png);
}

for (const [where, show] of Object.entries({ 'in memory': inMemory, 'over HTTP': overHttp })) {
  describe(`a probe ${where}`, () => {
    it('hides a flat shape that is not visible', async (t) => {
      const shapes = { ship: { ...go.shape, visible: false } };
      const scenario = await show(t, { snapshot: () => ({ viewport: VIEWPORT, shapes }) });
      expect(await refusalOf(scenario, '"ship" is shown')).to.include('visible: false');
      await scenario.perform('"ship" is not shown');
    });

    it("may give an engine's own objects", async (t) => {
      const scenario = await show(t, { snapshot: engineSnapshot });
      await scenario.perform('"ship" is 60 px wide', '"coin" is 30 px wide');
      for (const name of ['ghost', 'wreck'])
        expect(await refusalOf(scenario, `"${name}" is shown`)).to.include('visible: false');
    });

    it('is warned of an unknown field, once', async (t) => {
      const scenario = await show(t, { snapshot: () => snapshotOf([{ ...go, visble: false }]) });
      await scenario.perform('"go" is shown', '"go" is 100 px wide');
      await scenario.close();
      expect(scenario.warnings).to.have.length(1);
      expect(scenario.warnings[0]).to.include('unknown field "visble"');
    });

    it('leaves undecided what it does not tell', async (t) => {
      const STEPS = ['is not covered', 'is enabled', 'is not checked', 'has the text ""', 'has the style "color: red"'];
      const snapshots = [snapshotOf([node('go', [0, 0, 50, 50])]), { viewport: VIEWPORT, shapes: { go: go.shape } }];
      for (const snapshot of snapshots) {
        const scenario = await show(t, { snapshot: () => snapshot });
        const steps = [...STEPS.map((step) => `"go" ${step}`), 'the text of "go" fits'];
        for (const step of snapshot.nodes ? steps : [...steps, 'the layout is sound'])
          expect(await errorOf(scenario.run(step)), step).to.be.instanceOf(mb.InputError);
      }
    });

    it('leaves the fit of text undecided where only the button has a shape', async (t) => {
      const scenario = await show(t, { snapshot: () => snapshotOf([{ ...go, text: 'Go' }]) });
      expect(await errorOf(scenario.run('the text of "go" fits'))).to.be.instanceOf(mb.InputError);
    });

    it('is not believed if its picture is flat', async (t) => {
      const scenario = await show(t, { snapshot: () => snapshotOf([go]), screenshot: () => picture(true) });
      for (const step of ['"go" is shown', '"go" is not shown', '"go" is shown 0 times', 'the layout is sound'])
        expect(await refusalOf(scenario, step)).to.include('one flat colour');
    });

    it('has its picture in a failure drawing', async (t) => {
      const scenario = await show(t, { snapshot: () => snapshotOf([go]), screenshot: () => picture(false) });
      await scenario.perform('"go" is shown');
      const [, path] = /Failure drawing: (.*)/.exec(await refusalOf(scenario, '"go" is 50 px wide'));
      expect(readFileSync(path, 'utf8')).to.include(picture(false).toString('base64'));
    });

    it('takes a tap, a drag and keys event by event', async (t) => {
      const events = [];
      let frame = 0;
      const scenario = await show(t, {
        snapshot: () => snapshotOf([go, button('bin', [200, 200, 40, 40])], { frame: frame++ }),
        pointer: ({ type, x, y }) => events.push(`${type} ${x},${y}`),
        key: ({ type, key }) => events.push(`${type} ${key}`),
      });
      await scenario.perform('"go" is tapped');
      expect(events.splice(0)).to.deep.equal(['move 70,40', 'down 70,40', 'up 70,40']);
      await scenario.perform('the key "Control+s" is pressed');
      expect(events.splice(0)).to.deep.equal(['down Control', 'down s', 'up s', 'up Control']);
      await scenario.perform('"go" is dragged onto "bin"');
      expect(events.filter((each) => !each.startsWith('move'))).to.deep.equal(['down 70,40', 'up 220,220']);
      expect(events).to.include('move 145,130');
    });

    it('gets no tap that something else would take', async (t) => {
      const taps = [];
      const nodes = [go, button('quit', [0, 0, 200, 100], { opaque: false })];
      const scenario = await show(t, { snapshot: () => snapshotOf(nodes), tap: (point) => taps.push(point) });
      expect(await refusalOf(scenario, '"go" is tapped')).to.include('covered by button#quit');
      expect(taps).to.deep.equal([]);
    });
  });
}

describe('an HTTP probe', () => {
  it('is warned if its screenshot fails, since nothing then proves that it paints', async (t) => {
    const screenshot = () => Promise.reject(new Error('The context is lost'));
    const scenario = await overHttp(t, { snapshot: () => snapshotOf([go]), screenshot });
    await scenario.perform('"go" is shown');
    await scenario.close();
    expect(scenario.warnings.join()).to.include('The context is lost');
  });

  /** It draws a frame every 100 ms from the first look, but skips none, so that a busy machine sees the same slide. */
  function sliding(nodesAt, countsFrames) {
    const app = { frame: 0 };
    let drawnAt;
    app.snapshot = () => {
      drawnAt ??= performance.now();
      if (performance.now() - drawnAt >= 100) [app.frame, drawnAt] = [app.frame + 1, performance.now()];
      return snapshotOf(nodesAt(Math.min(app.frame, 5)), countsFrames && { frame: app.frame });
    };
    return app;
  }

  for (const countsFrames of [true, false]) {
    const how = `at 10 frames a second, ${countsFrames ? 'with' : 'without'} a counter`;

    it(`is not judged in mid-slide ${how}`, async (t) => {
      const app = sliding((step) => [button('go', [step * 20, 20, 100, 40])], countsFrames);
      await (await overHttp(t, app, 20_000)).perform('"go" is fully on screen');
      expect(app.frame).to.be.at.least(5);
    });

    it(`is not audited in mid-slide ${how}`, async (t) => {
      const app = sliding((step) => [text('Game over', 10 + step * 70, 20)], countsFrames);
      expect(await refusalOf(await overHttp(t, app), 'the layout is sound')).to.match(
        /did not come to rest.*: text is moving/,
      );
    });
  }

  it('is audited while pictures, and what is excepted, keep moving', async (t) => {
    let frame = 0;
    const snapshot = () => {
      const y = 100 + (frame++ % 300);
      return snapshotOf([go, node('rock', [10, y, 20, 20]), text('+10', 200, y, { name: 'points' })], { frame });
    };
    await (await overHttp(t, { snapshot })).perform('the layout is sound except for "points"');
  });
});
