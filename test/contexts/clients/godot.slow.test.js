const { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { request } = require('node:http');
const { join } = require('node:path');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { PNG } = require('pngjs');
const { godotClient } = require('../../../src');
const { errorOf } = require('../../helpers/expectations');
const { Project, newFolder } = require('../../helpers/project');
const { scenarioOpener, sharedClient } = require('../../helpers/scenarios');
const { engineSuite } = require('../../page/engines/suite');

// So that the games run under Xvfb on a desktop too.
delete process.env.DISPLAY;

const GAME = join(__dirname, 'godot-game');
const viewport = { width: 800, height: 600 };
const sceneFile = join(newFolder(), 'scene.json');
const clientOf = (project) => godotClient({ project, env: { SCENE_FILE: sceneFile } });

async function show(scenario, scene) {
  writeFileSync(sceneFile, JSON.stringify(scene));
  await scenario.perform('the key "F5" is pressed');
}

const box = (name, more) => ({ name, at: [100, 100, 200, 100], ...more });
const wall = { name: 'wall', at: [50, 50, 400, 300], colour: 0x884422 };
const LOG = { name: 'log', text: 'nothing', at: [20, 300] };
const TAP = ['"play" is tapped', '"log" has the text "play"'];
const stretched = (mode) => ({
  stretch: { mode, aspect: 1 },
  items: [box('play', { button: true }), LOG, box('cut', { at: [410, 0, 40, 40] })],
  steps: ['"play" is 300 px wide', '"cut" is not shown', ...TAP],
});

const rows = ['Sword', 'Shield', ...Array(20).fill('Arrow'), 'Potion'];
const listOf = (type) => ({
  items: [box('bag', { class: type, rows })],
  steps: [
    'the text "Sword" is shown',
    '"shield" is below "sword"',
    'the text "Potion" is not shown',
    'the text "Shield" is not shown',
  ],
  says: /Shield.* is shown/,
});
const undecided = (item, says, parent = {}) => ({
  items: [
    { ...parent, name: 'ship', children: [item] },
    { ...parent, name: 'wreck', children: [{ ...item, set: { visible: false }, visible: false }] },
  ],
  steps: ['"wreck" is not shown', '"ship" is not shown'],
  says: new RegExp(`cannot be decided.*${says}`),
});

const GODOT_SCENES = {
  'the rows of an ItemList': listOf('ItemList'),
  'the rows of a Tree': listOf('Tree'),
  'the rows of a PopupMenu': {
    items: [box('bag', { class: 'PopupMenu', rows: ['Sword'] })],
    steps: ['"bag" contains the text "Sword"', 'the text "Sword" is not shown'],
    says: /cannot be decided.*PopupMenu/,
  },
  'an unread 3D node': undecided({ class: 'MeshInstance' }, '3D', { class: 'Spatial' }),
  'unread particles': undecided({ class: 'CPUParticles2D' }, 'particles'),
  'an unread _draw()': undecided({ class: 'Node2D', draws: true }, '_draw'),
  // A node has a name of its own, and reading a script's variable may run its getter.
  'a name from a field': false,
  'a z index': { items: [{ set: { z_index: 1 }, children: [box('ship')] }, wall], steps: ['"ship" is shown'] },
  'a parent whose child has a z index': {
    items: [{ name: 'ship', children: [{ set: { z_index: 1 }, children: [box('hull')] }] }, wall],
    steps: ['"ship" is 200 px wide', '"hull in ship" is shown'],
  },
  'a lower canvas layer': {
    items: [wall, { class: 'CanvasLayer', set: { layer: -1 }, children: [box('ship')] }],
    steps: ['"ship" is shown'],
    says: /wall/,
  },
  'a canvas layer ignores the camera, and a hidden parent': {
    camera: { zoom: 2, x: 100, y: 100 },
    items: [{ visible: false, children: [{ class: 'CanvasLayer', name: 'HUD', children: [box('score')] }] }],
    steps: ['"score in HUD" is 200 px wide'],
  },
  'the stretch mode 2d, with black bars': stretched(1),
  'the stretch mode viewport, with black bars': stretched(2),
  'a check box': {
    items: [box('sound', { class: 'CheckBox' })],
    steps: ['"sound" is not checked', '"sound" is tapped', '"sound" is checked'],
  },
  typing: {
    items: [box('player', { class: 'LineEdit', set: { text: 'old' } })],
    steps: ['"Zoë 1" is typed into "player"', '"player" has the text "Zoë 1"'],
  },
  'the cursor': {
    items: [box('play', { button: true }), LOG],
    steps: ['"play" is tapped', 'the key "F10" is pressed', '"log" has the text "(200, 150)"'],
  },
  'time that is paused, and passes': {
    items: [box('runner'), LOG],
    steps: [
      'time is paused',
      'the key "F6" is pressed',
      'the key "ArrowRight" is held for 500 ms',
      '"runner" is 250 px wide',
      '59 seconds pass',
      '"log" has the text "nothing"',
      '500 ms pass',
      '"log" has the text "a minute"',
      'time runs',
    ],
  },
};

describe('Godot 3', () => {
  const open = scenarioOpener();
  const client = sharedClient(clientOf(GAME));
  engineSuite(async (scene) => {
    const [waiting, hasty] = [open({ client }, { viewport }), open({ client }, { viewport, timeout: 0 })];
    await show(waiting, scene);
    return { waiting, hasty };
  }, GODOT_SCENES);
});

describe('godotClient', () => {
  const open = scenarioOpener();
  async function started(project = GAME, items = [LOG]) {
    const scenario = open({ client: clientOf(project) }, { viewport });
    await show(scenario, { items });
    return scenario;
  }

  it('gives each scenario an empty user folder', async () => {
    for (let run = 0; run < 2; run++) {
      const scenario = await started();
      await scenario.perform('the key "F7" is pressed', '"log" has the text "first run"');
      await scenario.perform('the key "F7" is pressed', '"log" has the text "saved before"');
      await scenario.close();
    }
  });

  it('imports assets in a copy, and leaves the project as it was', async () => {
    const project = newFolder();
    cpSync(GAME, project, { recursive: true });
    const picture = new PNG({ width: 64, height: 32 });
    picture.data.fill(255);
    writeFileSync(join(project, 'cloud.png'), PNG.sync.write(picture));
    const files = readdirSync(project);
    const cloud = { class: 'Sprite', texture: 'res://cloud.png', at: [110, 110] };
    const scenario = await started(project, [box('bird', { at: [100, 100, 20, 20] }), cloud]);
    await scenario.perform('"cloud" is 64 px wide', '"bird" is not shown');
    await scenario.close();
    expect(readdirSync(project)).to.eql(files);
  });

  it('reports a script error with its place', async () => {
    const scenario = await started();
    const { message } = await errorOf(scenario.perform('the key "F8" is pressed'));
    expect(message).to.match(/A script of the game failed[^]*explode[^]*res:\/\/main\.gd:\d+/);
    await scenario.close();
  });

  it('reports a crash with the output', async () => {
    const scenario = await started();
    const { message } = await errorOf(scenario.perform('the key "F9" is pressed'));
    expect(message).to.match(/The game .* was killed by SIGKILL[^]*Out of dragons/);
    await scenario.close().catch(() => undefined);
  });

  it('refuses requests from web pages', async () => {
    const scenario = await started();
    await scenario.perform('the key "F11" is pressed');
    const port = readFileSync(`${sceneFile}.port`, 'utf8');
    const statusWith = (headers) =>
      new Promise((resolve, reject) => {
        const onAnswer = (response) => resolve(response.resume().statusCode);
        request(`http://127.0.0.1:${port}/snapshot`, { headers }, onAnswer).on('error', reject).end();
      });
    expect(await statusWith({})).to.equal(200);
    expect(await statusWith({ origin: 'http://game.test' })).to.equal(403);
    expect(await statusWith({ host: 'localhost.game.test' })).to.equal(403);
    await scenario.close();
  });

  const refusalOf = async (options) =>
    (await errorOf(open({ client: godotClient(options) }).perform('"ship" is shown'))).message;

  it('refuses Godot 4', async () => {
    const { folder } = new Project({ 'project.godot': 'config_version=5', godot: '#!/bin/sh\necho 4.3.stable' });
    const executablePath = join(folder, 'godot');
    chmodSync(executablePath, 0o755);
    expect(await refusalOf({ project: folder })).to.match(/project\.godot is for Godot 4.*untried/);
    expect(await refusalOf({ project: GAME, executablePath })).to.match(/is Godot 4\.3.*untried/);
  });

  it('says what is missing', async () => {
    expect(await refusalOf({ project: newFolder() })).to.include('Name the folder that holds project.godot');
    expect(await refusalOf({ pack: 'none.pck' })).to.include('There is no pack at');
    expect(() => godotClient({})).to.throw('either a project or a pack');
  });
});
