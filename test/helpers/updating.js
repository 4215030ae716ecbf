const { configWith, featureWith, linkedProject } = require('./project');

const PAGE = { header: [0, 0, 800, 60], menu: [20, 80, 200, 300], main: [260, 80, 500, 300] };

/** Each target shows the screen of its own name from screens.json, or else "all". A tap shows the one named "tapped". */
const targetNamed = (name) => `${name}: { server: mb.directServer(() => ({})), client: mb.inMemoryClient(() => {
  const screens = JSON.parse(require('node:fs').readFileSync('screens.json', 'utf8'));
  let [places, viewport] = [screens.${name} ?? screens.all];
  const shapeAt = ([name, [x, y, width, height]]) => [name, { x, y, width, height }];
  return {
    snapshot: () => ({ viewport, shapes: Object.fromEntries(Object.entries(places).map(shapeAt)), moving: screens.moving }),
    resize: (size) => (viewport = size),
    tap: () => (places = screens.tapped),
  };
}) }`;

const projectShowing = (screens, scenarios, files, targets = ['one']) =>
  linkedProject({
    'multibound.config.js': configWith(
      targets.map(targetNamed).join(),
      'viewport: { width: 800, height: 600 }, timeout: 100',
    ),
    'features/a.feature': featureWith(scenarios),
    'screens.json': screens,
    ...files,
  });

const conform = (file) => `Then shapes conform to every rule in "${file}"`;

module.exports = { PAGE, conform, projectShowing };
