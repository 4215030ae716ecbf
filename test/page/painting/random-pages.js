// A seed gives one small scene, in which boxes and words use the features that are hard to work out from styles.
const fc = require('fast-check');

const CELL = 50;
const COLUMNS = 8;
const SIDE = CELL * COLUMNS;
const SCENES_ON_A_PAGE = COLUMNS ** 2;
/** One for each box of a scene, so that no box has the colour of what is behind it. */
const COLOURS = ['#1d4ed8', '#15803d', '#b45309'];
const INKS = [...COLOURS, '#ffffff', '#000000', 'oklch(1 0 0)'];

const EFFECTS = [
  'z-index:1',
  'z-index:2',
  'z-index:-1',
  'isolation:isolate',
  'pointer-events:none',
  'opacity:.5',
  'opacity:0',
  'overflow:hidden;border-radius:50%',
  'border-radius:50%',
  'rotate:30deg;scale:.7',
  'translate:.5px .5px',
  'mask-image:linear-gradient(transparent,transparent)',
  'mask-image:linear-gradient(black,black)',
  'mask-image:linear-gradient(black 10px,transparent 10px)',
  'mask:linear-gradient(black,black) 0 0/0 0 no-repeat',
  "clip-path:path('M0 0H0V0Z')",
  "clip-path:path('M0 0H15V15H0Z')",
  'clip-path:polygon(0 0,100% 0,0 100%)',
  'clip-path:circle(closest-side)',
  'clip-path:inset(0 0 50% 0)',
  'clip-path:inset(85% 0 0 0)',
  'clip-path:url(#nothing)',
  'filter:url(#clear)',
  'filter:invert(1)',
  'filter:opacity(0)',
  'mix-blend-mode:multiply',
  'mix-blend-mode:screen',
  'view-transition-name:match-element',
  'will-change:z-index',
  'will-change:view-transition-name',
  'container-type:size',
  'content-visibility:auto',
  'transform-style:preserve-3d',
  'transform:translateZ(10px)',
  'transform:translateZ(-10px)',
  'transform:rotateY(180deg);backface-visibility:hidden',
  'transform:rotateY(180deg)',
  'backdrop-filter:invert(1)',
];

const DEFINITIONS = `<svg width="0" height="0" style="position:absolute">
  <clipPath id="nothing" clipPathUnits="objectBoundingBox"><rect width="0" height="0"/></clipPath>
  <filter id="clear"><feFlood flood-opacity="0"/></filter></svg>`;

const fives = (least, most) => fc.integer({ min: least, max: most }).map((count) => count * 5);
const effect = fc.oneof(fc.constant(''), fc.constantFrom(...EFFECTS));
const box = fc.record({
  left: fives(0, 2),
  top: fives(0, 2),
  size: fives(3, 7),
  own: effect,
  wrapper: effect,
  isPopover: fc.integer({ min: 0, max: 7 }).map((number) => number === 0),
  opensAt: fc.nat(9),
});
const scene = fc.record({
  depth: fc.constantFrom('', '', 'transform-style:preserve-3d'),
  boxes: fc.array(box, { minLength: 2, maxLength: COLOURS.length }),
  ink: fc.constantFrom(...INKS),
  wordEffect: effect,
});

/** A seed always has the same cell, since the smoothing of an edge can depend on where it lies. */
function cellOf(seed) {
  const index = seed % SCENES_ON_A_PAGE;
  return { x: (index % COLUMNS) * CELL, y: Math.floor(index / COLUMNS) * CELL, width: CELL, height: CELL };
}

function sceneHtml({ seed, depth, boxes, ink, wordEffect }) {
  const [x, y] = [cellOf(seed).x + 2, cellOf(seed).y + 2];
  const boxHtml = ({ left, top, size, own, wrapper, isPopover, opensAt }, slot) => {
    const place = isPopover
      ? `position:fixed;left:${x + left}px;top:${y + top}px`
      : `position:absolute;left:${left}px;top:${top}px`;
    const style = `${place};width:${size}px;height:${size}px;background:${COLOURS[slot]};${own}`;
    const popover = isPopover ? `popover="manual" data-opens-at="${opensAt}"` : '';
    return `<div style="height:0;${wrapper ? `position:absolute;width:45px;height:45px;${wrapper}` : ''}">
      <div data-testid="box ${seed} ${slot}" class="slot${slot}" ${popover} style="${style}"></div></div>`;
  };
  return `<div id="scene${seed}" style="position:absolute;z-index:0;left:${x}px;top:${y}px;${depth}">
    ${boxes.map(boxHtml).join('')}
    <div data-testid="word ${seed}" class="word" style="position:absolute;left:11px;top:11px;width:10px;height:12px;color:${ink};${wordEffect}">H</div></div>`;
}

const OPEN_POPOVERS = `<script>
  for (const each of [...document.querySelectorAll('[popover]')].sort((a, b) => a.dataset.opensAt - b.dataset.opensAt))
    each.showPopover();
</script>`;

/** Artifacts of one `group` lie in different cells, so they can be taken away together. */
function pageOf(seeds) {
  const scenes = seeds.map((seed) => ({ seed, ...fc.sample(scene, { seed, numRuns: 1, unbiased: true })[0] }));
  const artifacts = scenes.flatMap(({ seed, boxes }) => [
    ...boxes.map((_, slot) => ({ name: `box ${seed} ${slot}`, seed, group: `slot${slot}` })),
    { name: `word ${seed}`, seed, group: 'word' },
  ]);
  const style =
    '<style>body{margin:0;background:white;font:bold 10px/12px sans-serif}[popover]{margin:0;border:0;padding:0}</style>';
  return { artifacts, html: `<!doctype html>${style}${DEFINITIONS}${scenes.map(sceneHtml).join('')}${OPEN_POPOVERS}` };
}

/** As few pages as hold the scenes of these seeds. */
function* randomPages(firstSeed, count) {
  for (let done = 0; done < count; done += SCENES_ON_A_PAGE) {
    const length = Math.min(SCENES_ON_A_PAGE, count - done);
    yield pageOf(Array.from({ length }, (_, index) => firstSeed + done + index));
  }
}

module.exports = { cellOf, randomPages, SIDE };
