const { it } = require('node:test');
const { expect } = require('chai');
const { copyGame } = require('../../scripts/lib/game-copy');
const { expectExit } = require('../helpers/expectations');
const { Project } = require('../helpers/project');

const FOUR = ['unit', 'in-process', 'api', 'browser'];
const MOVED =
  /"application return to main menu" breaks home.outer \(specs-svg\/Frame - Portrait.svg:\d+\): its right edge must move 2\d(\.\d+)? px left/;

const FAULTS = {
  movedButton: { scenario: 'The main menu in portrait', targets: FOUR, failsOn: FOUR, says: MOVED },
  acceptsInvalidMoves: {
    scenario: 'Invalid moves',
    targets: FOUR,
    failsOn: FOUR,
    says: /"dark disc a1" breaks “is not shown”/,
  },
  fieldLostInSerialisation: {
    scenario: 'is resumed',
    targets: FOUR,
    failsOn: FOUR.slice(1),
    says: /"main menu resume game" cannot be tapped: it is missing/,
    layer: 'request handling, serialisation or storage',
  },
  cssOffset: {
    scenario: 'The main menu in portrait',
    targets: [...FOUR, 'webgl'],
    failsOn: ['browser'],
    says: MOVED,
    layer: 'the DOM renderer',
  },
  blankCanvas: {
    scenario: 'The main menu in portrait',
    targets: ['browser', 'webgl'],
    failsOn: ['webgl'],
    says: /the probe reports it, but canvas shows one flat colour/,
    layer: 'the WebGL renderer',
  },
  webglOffset: {
    scenario: 'The main menu in portrait',
    targets: [...FOUR, 'webgl'],
    failsOn: ['webgl'],
    says: MOVED,
    layer: 'the WebGL renderer',
  },
};

for (const [fault, { scenario, targets, failsOn, says, layer }] of Object.entries(FAULTS)) {
  it(`the fault ${fault} fails ${failsOn.join(', ')}, and no other target`, async () => {
    const project = new Project();
    // Only the scenario that can see it, since the others pass in `npm test` anyway.
    copyGame(project.folder, fault, [scenario]);
    expectExit(
      await project.multibound(['run', '--target', ...targets]),
      1,
      layer ? `which points to ${layer}.` : 'Fails on every target',
    );
    for (const { name, scenarios } of project.json('reports/results.json').targets) {
      expect(
        scenarios.map(({ status }) => status),
        name,
      ).to.deep.equal([failsOn.includes(name) ? 'failed' : 'passed']);
      if (failsOn.includes(name)) expect(scenarios[0].message).to.match(says);
    }
  });
}
