// Writes docs/step-reference.md. A step tells what it needs by refusing to run on a client that can do nothing.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { PNG } = require('pngjs');
const mb = require('../src');
const { CAPABILITY_OF, SERVER_CAPABILITY_OF } = require('../src/contexts/capabilities');
const { settingsFrom } = require('../src/contexts/config/config');
const { openContext } = require('../src/contexts/scenario/scenario-context');
const { VOCABULARY } = require('../src/steps/vocabulary');
const { Resources } = require('../src/support/resources');
const { VIEWPORT, recordingOf } = require('../test/helpers/screens');
const { sentencesFor } = require('../test/helpers/wordings');
const { ROOT } = require('./lib/shell');

const PAGE = join(ROOT, 'docs/step-reference.md');

/** For a step that refuses the usual examples, "thing" and 12, before it asks for a client. */
const EXAMPLES = {
  'client {word} is a/an {word} client': 'client B is a trial client',
  'the device is {string}': 'the device is "Pixel 7"',
  'the locale is {string}': 'the locale is "de-DE"',
  'the time zone is {string}': 'the time zone is "Asia/Tokyo"',
  'the time is {string}': 'the time is "2030-03-01T09:00:00Z"',
  'text is enlarged to {int}%': 'text is enlarged to 200%',
  'the key {string} is pressed': 'the key "a" is pressed',
  'the key {string} is held for {int} ms': 'the key "a" is held for 1 ms',
  '{string} is attached to {string}': '"package.json" is attached to "thing"',
  'the page {string} answers {int}': 'the page "/" answers 200',
  '{string} has the style {string}': '"thing" has the style "color: red"',
};

/** For a step whose refusal asks too much. A device turns without `resize`, and a probe may measure its text. */
const NEEDS = { 'device orientation is portrait/landscape': 'screen', 'the text of {string} fits': 'text' };

/** `cannot` matches the steps that a client refuses although it has their capability. */
const CLIENTS = [
  { name: 'Chromium', call: 'chromiumClient()', kind: mb.chromiumClient() },
  { name: 'chromedriver', call: 'chromedriver()', kind: mb.webDriverClient({ driver: mb.chromedriver() }) },
  {
    name: 'Firefox',
    call: 'geckodriver()',
    kind: mb.webDriverClient({ driver: mb.geckodriver() }),
    cannot: /device is/,
  },
  { name: 'WebKitGTK', call: 'webKitGtk()', kind: mb.webDriverClient({ driver: mb.webKitGtk() }), cannot: /device is/ },
  { name: 'Android page', call: 'androidClient()', kind: mb.androidClient(), cannot: /hovered|right-click|newest tab/ },
  {
    name: 'Android app',
    call: "androidClient({ artifactsIn: 'native' })",
    kind: mb.androidClient({ artifactsIn: 'native' }),
    cannot: /is held|not covered|fits|is sound|looks? as in/,
  },
  { name: 'Godot', call: 'godotClient()', kind: mb.godotClient({ project: 'game' }) },
  {
    name: 'probe',
    call: 'inMemoryClient()',
    kind: mb.inMemoryClient(() => undefined),
    optional: ['keyboard', 'text', 'controls', 'gestures', 'time'],
  },
  { name: 'API', call: 'apiClient()', kind: mb.apiClient() },
];

const SERVERS = {
  directServer: mb.directServer(() => undefined),
  inProcessServer: mb.inProcessServer({ handler: () => undefined }),
  childProcessServer: mb.childProcessServer({ command: 'node' }),
  deployedServer: mb.deployedServer({}),
};

const SHAPE = { x: 10, y: 10, width: 200, height: 100 };
/** Not one flat colour, which would count as a blank screen. */
const PICTURE = PNG.sync.write({ ...VIEWPORT, data: Buffer.alloc(VIEWPORT.width * VIEWPORT.height * 4, 'stripes') });
const DRAWING = recordingOf({ thing: Object.values(SHAPE) }, { png: PICTURE });
const TABLE = [
  ['Layout Artifact', 'Rule'],
  ['thing', 'thing'],
];

/** Runs a step on a client that shows a "thing". Gives the error, if it throws one. */
async function errorIn(step, target, worker = new Resources()) {
  const folder = mkdtempSync(join(tmpdir(), 'multibound-steps-'));
  writeFileSync(join(folder, 'Thing.svg'), DRAWING);
  const settings = settingsFrom({ specsDir: folder, outputDir: folder, viewport: VIEWPORT, timeout: 0 });
  const reporter = { warning() {}, evidence() {}, failure() {}, password() {}, usage() {}, print() {} };
  const client = { ...target.client, name: 'trial' };
  const context = openContext({ settings, target: { ...target, client }, targetName: 'trial', worker }, '', reporter);
  const [wording] = step.wordings;
  const sentence = EXAMPLES[wording] ?? sentencesFor(wording)[0];
  const parts = step.phrase.partsOf(sentence);
  if (parts.file === 'thing') parts.file = 'Thing.svg';
  if (parts.other) parts.other = 'other thing';
  try {
    await step.run(context, parts, TABLE);
    return undefined;
  } catch (error) {
    return error;
  } finally {
    await context.close();
    rmSync(folder, { recursive: true });
  }
}

const capabilityIn = (error) => /lacks the capability "(.+?)"/.exec(error?.message)?.[1];

/** Nothing, for a step that any client can do. */
async function capabilityFor(step) {
  const snapshot = () => ({ viewport: VIEWPORT, nodes: [{ name: 'thing', shape: SHAPE, opaque: true }] });
  const bare = mb.inMemoryClient(() => ({ snapshot }));
  const withScreen = await errorIn(step, { client: { ...bare, capabilities: ['screen'] } });
  const withNothing = await errorIn(step, { client: { ...bare, capabilities: [] } });
  const capability = capabilityIn(withScreen) ?? capabilityIn(withNothing);
  if (capability || !withNothing) return capability;
  throw new Error(`Add a sentence for '${step.wordings[0]}' to EXAMPLES. The usual one gave: ${withNothing.message}`);
}

const has = ({ kind, optional = [] }, capability) => [...kind.capabilities, ...optional].includes(capability);

/** Every step, with its heading, the capability that it needs and the clients that can do it. */
async function stepRows() {
  const rows = [];
  for (const [heading, steps] of Object.entries(VOCABULARY)) {
    for (const step of steps) {
      const capability = NEEDS[step.wordings[0]] ?? (await capabilityFor(step));
      const canDo = (client) => (!capability || has(client, capability)) && !client.cannot?.test(step.wordings[0]);
      rows.push({ heading, step, capability, clients: CLIENTS.filter(canDo) });
    }
  }
  return rows;
}

const namesOf = (clients) => clients.map(({ name }) => name).join(', ');
const code = (text) => `\`${text.replaceAll('\\', '')}\``;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** In the fewest words. */
function describeClients(clients) {
  const screens = CLIENTS.filter((client) => has(client, 'screen'));
  const browsers = CLIENTS.filter((client) => has(client, 'browser'));
  const groups = Object.entries({ all: CLIENTS, screens, browsers })
    .filter(([, group]) => clients.every((client) => group.includes(client)))
    .map(([name, group]) => [name, namesOf(group.filter((client) => !clients.includes(client)))])
    .map(([name, others]) => (others ? `${name} but ${others}` : name));
  return [namesOf(clients), ...groups].toSorted((one, other) => one.length - other.length)[0];
}

/** Steps that need the same and run on the same clients share a row. */
function stepTable(rows) {
  const wordings = new Map();
  for (const { step, capability, clients } of rows) {
    const cells = `${capability ? code(capability) : ''} | ${describeClients(clients)}`;
    wordings.set(cells, [...(wordings.get(cells) ?? []), ...step.wordings]);
  }
  const merged = [...wordings].map(([cells, steps]) => [steps.map(code).join('<br>'), cells]);
  return table(['Step', 'Needs', 'Clients'], merged);
}

/** The capabilities that no built-in step needs. */
function ownStepsTable(rows) {
  const ofClients = Object.entries(CAPABILITY_OF)
    .filter(([, capability]) => !rows.some((row) => row.capability === capability))
    .map(([, capability]) => [code(capability), namesOf(CLIENTS.filter((client) => has(client, capability)))]);
  const ofServers = Object.values(SERVER_CAPABILITY_OF).map((capability) => [
    code(capability),
    Object.keys(SERVERS)
      .filter((name) => SERVERS[name].capabilities.includes(capability))
      .map(code)
      .join(', '),
  ]);
  return table(['Capability', 'Who has it'], [...ofClients, ...ofServers]);
}

function referencePage(rows) {
  const headings = Object.keys(VOCABULARY);
  return `# Step reference

<!-- Written by npm run docs:steps -->

\`{string}\` is text in quotes, and \`a/b\` means either word. [Acting](acting.md) and [Layout steps](steps.md) explain the steps.

Tag a scenario with what it needs, as in \`@needs:browser\`, and it is not applicable on the targets that lack that.

${CLIENTS.map(({ name, call }) => `- **${name}**: ${code(call)}`).join('\n')}

"Screens" are all but the API, and "browsers" are those that show pages, a [game's](games.md) too. A WebDriver endpoint goes by
its browser, but has no \`downloads\`. A probe does as much as [it implements](probe.md), and has no \`cookies\` over HTTP.

${headings.map((heading) => `## ${heading}\n\n${stepTable(rows.filter((row) => row.heading === heading))}`).join('\n\n')}

## For your own steps

\`client.fetch\` needs \`cookies\`, \`client.page()\` needs \`playwright\`, \`server.fetch\` needs \`http\`, and \`server.restart()\`
needs \`server-control\`.

${ownStepsTable(rows)}
`;
}

async function write() {
  writeFileSync(PAGE, referencePage(await stepRows()));
}

if (require.main === module) write();

module.exports = { PAGE, PICTURE, SHAPE, errorIn, referencePage, stepRows };
