const { box, rect, svg } = require('./drawings');
const { configWith, featureWith, linkedProject } = require('./project');

/** One screen, in memory and as a page. The advert is 300 wide, and the logo stays clear of it from width 500. */
const shapesAt = (width) => ({
  card: box(100, 100, 400, 200),
  'buy now': box(120, 240, 100, 40),
  cancel: box(230, 240, 100, 40),
  logo: box(0, 0, 200, 50),
  advert: box(width - 300, 0, 300, 50),
  l_été: box(0, 400, 10, 10),
});

const SHOP_PAGE = Object.entries(shapesAt(0))
  .map(
    ([name, { x, y, width, height }]) =>
      `<div data-testid="${name}" style="position:absolute;${x < 0 ? 'right:0' : `left:${x}px`};top:${y}px;width:${width}px;height:${height}px;background:#0884"></div>`,
  )
  .join('');

const MEMORY = `memory: { timeout: 0, client: mb.inMemoryClient((_, viewport) => ({
  resize: (size) => (viewport = size),
  snapshot: () => ({ viewport, shapes: (${shapesAt})(viewport.width) }),
})) }`;

const shopConfig = (url, more = '') =>
  `const box = ${box};\n${configWith(`${MEMORY}, ${url ? `browser: { timeout: 0, server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient() }` : ''}`, `viewport: { width: 1000, height: 1000 }, ${more}`)}`;

const SHOP_DRAWINGS = {
  'specs-svg/Shop.svg': svg(
    [
      rect('buy.outer', 110, 230, 120, 60),
      rect('buy.inner', 125, 245, 90, 30),
      rect('notch.avoid', 150, 0, 100, 30),
      rect('.outer', 90, 90, 420, 220),
      rect('l’été.outer', 0, 400, 20, 20),
    ].join('\n'),
  ),
  'specs-svg/Card.svg': svg(rect('buy-now.outer', 10, 130, 120, 60), 'viewBox="0 0 400 200"'),
};

const shop = (scenarios, files) =>
  linkedProject({
    ...SHOP_DRAWINGS,
    'multibound.config.js': shopConfig(),
    'features/a.feature': featureWith(scenarios),
    ...files,
  });

module.exports = { SHOP_DRAWINGS, SHOP_PAGE, shop, shopConfig };
