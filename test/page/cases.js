// Each case is a small page in two placements: `page(false)` must pass, and `page(true)` must fail as `says`.
// The artifact "it" belongs at `at`, by default the rectangle (100, 100, 100, 50).

const { PAINT_CANVAS } = require('../helpers/servers');

const HOME = 'position:absolute;left:100px;top:100px;width:100px;height:50px;background:teal;';
const it = (style = '', more = '') => `<div data-testid="it" style="${HOME}${style}" ${more}></div>`;
const at = (x, y, style = '') => it(`left:${x}px;top:${y}px;${style}`);
const inside = (style, content) => `<div id="parent" style="${style}">${content}</div>`;
const placedAt = (x, y, style, content) => inside(`position:absolute;left:${x}px;top:${y}px;${style}`, content);
const script = (code) => `<script>{const it = document.querySelector('[data-testid=it]');${code}}</script>`;
const frame = (origin, style, content) =>
  `<iframe src="${origin}/page?body=${encodeURIComponent(content).replaceAll("'", '%27')}" style="position:absolute;border:0;left:0;top:0;width:600px;height:400px;${style}"></iframe>`;

/** A page whose wrong placement is two of its own pixels out. */
const nudged = (page, corners) => ({
  page: (wrong, origins) => page(wrong ? 2 : 0, origins),
  at: corners,
  says: /must move/,
});
const either = (good, bad, says) => ({ page: (wrong) => (wrong ? bad : good), says });

const ROOT_HALF = Math.SQRT1_2;
const turned45 = [
  [-50, -25],
  [50, -25],
  [50, 25],
].map(([x, y]) => [150 + (x - y) * ROOT_HALF, 125 + (x + y) * ROOT_HALF]);
const turned90 = [
  [175, 75],
  [175, 175],
  [125, 175],
];
const probe = (shapes, more = '') =>
  `${PAINT_CANVAS}<script>multiboundProbe = { element: document.querySelector('canvas'), snapshot: async () => ({ viewport: { width: 100, height: 50 }, shapes: ${shapes} ${more} }) }</script>`;

const GEOMETRY = {
  'fractional pixels': nudged(
    (d) => at(100.25 + d / 8, 100.5, 'width:99.75px'),
    [
      [100.25, 100.5],
      [200, 100.5],
      [200, 150.5],
    ],
  ),
  'border and padding count, margin does not': nudged((d) =>
    at(90 + d, 90, 'margin:10px;width:80px;height:30px;padding:6px;border:4px solid'),
  ),
  'a rotation of 45 degrees': nudged((d) => at(100 + d, 100, 'transform:rotate(45deg)'), turned45),
  'a turned box is not its hull': either(it(), it('transform:rotate(3deg) scale(.93)'), /must move/),
  'a skew': nudged(
    (d) => at(100 + d, 100, 'transform-origin:0 0;transform:skewX(45deg)'),
    [
      [100, 100],
      [200, 100],
      [250, 150],
    ],
  ),
  'rotate, scale and translate': nudged(
    (d) => at(115, 112.5, `width:50px;height:25px;translate:${10 + d}px;rotate:90deg;scale:2`),
    turned90,
  ),
  "an ancestor's transform": nudged(
    (d) =>
      placedAt(175, 75, 'transform-origin:0 0;transform:rotate(90deg) scale(2)', at(d, 0, 'width:50px;height:25px')),
    turned90,
  ),
  'a flat 3D turn': nudged((d) => at(50 + d, 100, 'width:200px;transform:rotateY(60deg)')),
  'depth under perspective': nudged((d) =>
    inside(
      'position:absolute;perspective:100px;perspective-origin:0 0',
      at(50 + d, 50, 'width:50px;height:25px;transform:translateZ(50px)'),
    ),
  ),
  zoom: nudged((d) => inside('zoom:2', at(50 + d, 50, 'width:50px;height:25px'))),
  'zoom and a rotation': nudged(
    (d) => inside('zoom:2', at(50 + d, 50, 'width:50px;height:25px;rotate:45deg')),
    turned45,
  ),
  'a scrolled page': nudged((d) => inside('height:3000px', at(100, 600 + d)) + script('scrollTo(0, 500)')),
  'a scrolled box': nudged(
    (d) =>
      placedAt(0, 0, 'width:300px;height:300px;overflow:auto', at(100, 600 + d) + '<div style="height:2000px"></div>') +
      script('it.parentNode.scrollTop = 500'),
  ),
  'fixed position': nudged(
    (d) => inside('height:3000px', at(100, 100 + d, 'position:fixed')) + script('scrollTo(0, 500)'),
  ),
  'sticky position': nudged(
    (d) =>
      inside('height:3000px;padding-top:200px', at(0, 100 + d, 'position:sticky;margin-left:100px')) +
      script('scrollTo(0, 500)'),
  ),
  'a scrollbar': nudged((d) => inside('height:3000px', it(`left:auto;right:${600 + d}px`))),
  'a shadow root and a slot': nudged(
    (d) =>
      `<div><template shadowrootmode="open">${placedAt(175, 75, 'transform-origin:0 0;rotate:90deg', '<slot></slot>')}</template><span><template shadowrootmode="open">${at(d, 0)}</template></span></div>`,
    turned90,
  ),
  'a modal dialog in a hidden-looking parent': nudged(
    (d) =>
      inside(
        'opacity:0;rotate:20deg;overflow:hidden;height:0',
        `<dialog data-testid="it" style="${HOME}margin:0 ${d}px;padding:0;border:0"></dialog>`,
      ) + script('it.showModal()'),
  ),
  ...Object.fromEntries(
    ['same', 'other'].flatMap((origin) => [
      [
        `an iframe of the ${origin} origin`,
        nudged((d, origins) =>
          frame(origins[origin], 'left:20px;top:30px;border:7px solid;padding:3px', at(70 + d, 60)),
        ),
      ],
      [
        `a turned iframe of the ${origin} origin`,
        nudged(
          (d, origins) =>
            frame(
              origins[origin],
              'left:195px;top:55px;width:200px;height:80px;border:4px solid;padding:1px;transform-origin:0 0;transform:rotate(90deg) scale(2)',
              at(5 + d, 5, 'width:50px;height:25px'),
            ),
          turned90,
        ),
      ],
      [
        `a zoomed iframe of the ${origin} origin`,
        nudged((d, origins) =>
          frame(origins[origin], 'zoom:2;width:300px;height:200px', at(50 + d, 50, 'width:50px;height:25px')),
        ),
      ],
    ]),
  ),
  'frames within frames': nudged((d, { same, other }) =>
    frame(other, 'left:10px', frame(same, 'top:20px', at(90 + d, 80))),
  ),
  'an inline SVG': nudged(
    (d) =>
      `<svg style="position:absolute" width="400" height="400" viewBox="0 0 200 200"><rect data-testid="it" x="${50 + d}" y="50" width="50" height="25" transform="rotate(90 75 62.5)"/></svg>`,
    turned90,
  ),
  'an inline SVG under a CSS transform': nudged(
    (d) =>
      `<svg style="position:absolute;left:75px;top:25px;scale:2;transform-origin:0 0" width="200" height="200" viewBox="0 0 100 100"><g transform="translate(25 12.5) rotate(90)"><rect data-testid="it" x="${d}" width="25" height="12.5" stroke="red"/></g></svg>`,
    turned90,
  ),
  'an inline SVG under zoom': nudged(
    (d) =>
      `<svg style="position:absolute;zoom:2" width="200" height="200"><rect data-testid="it" x="${50 + d}" y="50" width="50" height="25"/></svg>`,
  ),
  'a wrapped inline element, around all its lines': nudged((d) =>
    placedAt(
      100 + d,
      100,
      'width:100px;font-size:0;line-height:0',
      `<span data-testid="it" style="padding-top:25px">${'<b style="display:inline-block;width:100px;height:25px"></b>'.repeat(2)}</span>`,
    ),
  ),
  "a probe's shape, through the canvas's place and scale": nudged(
    (d) =>
      `<canvas style="position:absolute;left:50px;top:40px;width:400px;height:100px;border:6px solid;padding:4px"></canvas>${probe(`{ it: { x: ${10 + d}, y: 25, width: 25, height: 25 } }`)}`,
  ),
  'a canvas with object-fit': nudged(
    (d) =>
      `<canvas width="100" height="50" style="position:absolute;width:200px;height:300px;object-fit:contain"></canvas>${probe(`{ it: { x: ${50 + d}, y: 0, width: 50, height: 25 } }`)}`,
  ),
  "globals of the page's own": nudged(
    (d) =>
      at(100 + d, 100) +
      '<script>var innerWidth = 816, scrollY = -999; const innerHeight = 5, DOMMatrix = 0; class Node {}</script>',
  ),
  'an iframe that may run no script': nudged((d, { other }) =>
    frame(other, '', at(100 + d, 100)).replace('<iframe', '<iframe sandbox'),
  ),
  'a strict Content-Security-Policy': {
    ...nudged(
      (d) =>
        `<svg width="800" height="500"><rect data-testid="it" x="${92 + d}" y="92" width="100" height="50"/></svg>`,
    ),
    csp: true,
  },
};

const SVG_IT = '<rect data-testid="it" x="100" y="100" width="100" height="50"/>';
const svgWith = (content) => `<svg style="position:absolute;left:0;top:0" width="400" height="400">${content}</svg>`;
const small = 'width:50px;height:50px;overflow:hidden';
const VISIBILITY = {
  'display: none': either(it(), inside('display:none', it()), /is not displayed \(display: none on div#parent\)/),
  'display: contents': either(inside('display:contents', it()), it('display:contents'), /has no box of its own/),
  'a closed details': either(
    `<details open>${it()}</details>`,
    `<details>${it()}</details>`,
    /is not displayed \(folded away in details\)/,
  ),
  'an SVG part in a closed details': either(
    `<details open>${svgWith(SVG_IT)}</details>`,
    `<details>${svgWith(SVG_IT)}</details>`,
    /is not displayed \(folded away in details\)/,
  ),
  'an SVG part outside a nested svg': either(
    svgWith(`<svg width="50" height="50" style="overflow:visible">${SVG_IT}</svg>`),
    svgWith(`<svg width="50" height="50">${SVG_IT}</svg>`),
    /is wholly clipped by svg/,
  ),
  'a corner clipped off a turned box': {
    ...either(
      placedAt(0, 0, 'width:300px;height:300px;overflow:hidden', it('rotate:45deg')),
      placedAt(0, 0, 'width:180px;height:300px;overflow:hidden', it('rotate:45deg')),
      /part of it is clipped away/,
    ),
    at: turned45,
  },
  visibility: either(
    inside('visibility:hidden', it('visibility:visible')),
    inside('visibility:hidden', it()),
    /is invisible \(visibility: hidden\)/,
  ),
  'opacity through an ancestor': either(
    inside('opacity:.3', it()),
    inside('opacity:0', it()),
    /is transparent \(opacity 0 on div#parent\)/,
  ),
  'an opacity filter': either(it('filter:opacity(.5)'), it('filter:opacity(0)'), /is transparent/),
  'a hidden back face': either(it('rotate:y 180deg'), it('rotate:y 180deg;backface-visibility:hidden'), /hidden back/),
  'no area': either(it(), it('height:0'), /has no area/),
  'scaled to nothing': either(
    inside('position:absolute;scale:1', it()),
    inside('position:absolute;scale:0', it()),
    /has no area/,
  ),
  'overflow clips only what it contains': either(
    inside(small, it()),
    inside(`${small};position:relative`, it()),
    /is wholly clipped by div#parent \(overflow: hidden\)/,
  ),
  'overflow and fixed position': either(
    inside(`${small};position:relative`, it('position:fixed')),
    inside(`${small};translate:0`, it('position:fixed')),
    /wholly clipped/,
  ),
  'overflow on one axis': either(
    placedAt(0, 0, 'width:300px;height:9px;overflow-x:clip', it()),
    placedAt(0, 0, 'width:300px;height:9px;overflow-y:clip', it()),
    /wholly clipped/,
  ),
  "the body's overflow belongs to the viewport": either(
    `<style>body{position:relative;height:9px;overflow:hidden}</style>${it()}`,
    `<style>html,body{position:relative;overflow:hidden}html{height:100%}body{height:9px}</style>${it()}`,
    /wholly clipped by body/,
  ),
  'paint containment': either(
    placedAt(0, 0, 'width:9px;height:9px;contain:layout', it()),
    placedAt(0, 0, 'width:9px;height:9px;contain:paint', it()),
    /wholly clipped/,
  ),
  'clip-path': either(it('clip-path:inset(0 round 5px)'), it('clip-path:inset(50%)'), /wholly clipped .*clip-path/),
  "an ancestor's clip-path": either(
    inside('height:300px;clip-path:circle(400px)', it()),
    inside('height:300px;clip-path:circle(20px at 0 0)', it()),
    /wholly clipped/,
  ),
  clip: either(it('clip:rect(auto,auto,auto,auto)'), it('clip:rect(0,0,0,0)'), /wholly clipped .*\(clip\)/),
  'partly clipped': either(
    placedAt(0, 0, 'width:200px;height:200px;overflow:hidden', it()),
    placedAt(0, 0, 'width:170px;height:200px;overflow:hidden', it()),
    /right edge must move 30 px right; part of it is clipped away/,
  ),
  'off screen': either(it(), at(-9999, 100), /is off screen/),
  namesakes: either(
    it() + it('display:none') + it('opacity:0') + at(-999, 0),
    it('', 'id="one"') + at(5, 6, '" id="two'),
    /ambiguous: 2 are visible, div#one at \(100, 100\) and div#two at \(5, 6\)/,
  ),
  missing: either(it(), it().replace('"it"', '"its"'), /is missing from the screen. Nearest names: "its"/),
  'a transparent iframe': {
    page: (wrong, { other }) => frame(other, `opacity:${wrong ? 0 : 1}`, it()),
    says: /is in iframe, which is transparent/,
  },
  'outside its iframe': {
    page: (wrong, { other }) => frame(other, `height:${wrong ? 90 : 200}px`, it()),
    says: /wholly clipped by the edges of iframe/,
  },
  'a hidden canvas': {
    page: (wrong) =>
      `<canvas style="width:200px;height:200px;visibility:${wrong ? 'hidden' : 'visible'}"></canvas>${probe('{ it: { x: 50, y: 25, width: 50, height: 12.5 } }')}`,
    says: /is in canvas, which is invisible/,
  },
  'tilted in perspective': either(
    it('transform:rotateX(0deg)'),
    it('transform:perspective(200px) rotateY(20deg)'),
    /cannot be measured: .* is tilted in perspective/,
  ),
};

/** `waits` is the time-out for the wrong placement, where it must outlast a motion. */
const moving = (page, says = /left edge must move 200 px left/) => ({ page, says, waits: 1800 });
const slide = (wrong, timing) =>
  `<style>@keyframes k { from { left: ${wrong ? 100 : 300}px } }</style>${at(wrong ? 300 : 100, 100, `animation:k ${timing} both`)}`;
const pushedBy = (style) =>
  inside('display:flex;padding-top:100px', `<p style="margin:0;${style}"></p>${it('position:static')}`);
const SPINNER =
  '<style>@keyframes spin { to { rotate: 1turn; width: 30px } }</style><p style="width:9px;height:9px;animation:spin 1s infinite"></p>';

/** As on a busy machine, where a resize handler runs only with the next frame. */
const movedInSlowFrame = (wrong) =>
  at(wrong ? 100 : 300, 100) +
  script(`const [request, due] = [requestAnimationFrame, performance.now() + 900];
  requestAnimationFrame = (then) => request(function wait() { performance.now() < due ? request(wait) : then() });
  requestAnimationFrame(() => (it.style.left = '${wrong ? 300 : 100}px'))`);

const REST = {
  'a late element': moving(
    (wrong) =>
      `<script>setTimeout(() => (document.body.innerHTML = ${JSON.stringify(at(wrong ? 300 : 100, 100))}), 300)</script>`,
  ),
  'an animation': moving((wrong) => slide(wrong, '.6s steps(1)')),
  'a delayed animation': moving((wrong) => slide(wrong, '.1s .6s')),
  "an ancestor's delayed transition": moving(
    (wrong) =>
      placedAt(wrong ? 0 : 200, 0, 'transition:left .1s .6s', it()) +
      script(`it.offsetLeft; it.parentNode.style.left = '${wrong ? 200 : 0}px'`),
  ),
  'a sibling that will push it': moving(
    (wrong) =>
      `<style>@keyframes k { from { width: ${wrong ? 100 : 300}px } }</style>` +
      pushedBy(`width:${wrong ? 300 : 100}px;animation:k .1s .6s both`),
  ),
  'a sibling that will jump': moving(
    (wrong) =>
      pushedBy(`width:${wrong ? 100 : 300}px;transition:width 0s .6s`) +
      script(`it.offsetLeft; it.previousSibling.style.width = '${wrong ? 300 : 100}px'`),
  ),
  'a sibling that jumps for ever': {
    page: (wrong) =>
      '<style>@keyframes k { 50% { width: 300px } }</style>' +
      pushedBy(`width:100px;animation:k 999s steps(1) infinite ${wrong ? '' : 'paused'}`),
    says: /did not come to rest .* p is being animated/,
  },
  'an animated custom property': moving(
    (wrong) =>
      `<style>@property --x { syntax: '<length>'; inherits: true; initial-value: 0px } @keyframes k { from { --x: ${wrong ? 100 : 300}px } }</style>` +
      inside(`--x:${wrong ? 300 : 100}px;animation:k .1s .6s both`, it('left:var(--x)')),
  ),
  'a lazy image of no size yet, faded out in a shadow root': {
    page: (wrong) =>
      it() +
      script(`const image = Object.assign(new Image(), { loading: 'lazy' });
      image.setAttribute('height', 'auto');
      Object.assign(image.style, { opacity: 0, marginTop: '${wrong ? 0 : 9000}px' });
      const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      multiboundProbe = { snapshot() { image.src ||= '/never'; image.isConnected || root.append(image); return { viewport: { width: 1, height: 1 }, shapes: {} } } }`),
    says: /img is loading and has no size yet/,
  },
  'a fade': moving(
    (wrong) =>
      it() +
      script(`it.animate({ opacity: [${wrong ? '1, 0' : '0, 1'}] }, { delay: 500, duration: 100, fill: 'both' })`),
    /is transparent/,
  ),
  'a script that moves it through the right place': moving(
    (wrong) =>
      it() +
      script(
        `let x = ${wrong ? 50 : 350}; (function step() { it.style.left = (x += ${wrong ? 10 : -10}) + 'px'; if (x !== ${wrong ? 300 : 100}) requestAnimationFrame(step) })()`,
      ),
  ),
  'a move in a frame that is slow to come': moving(movedInSlowFrame),
  'a move in a slow frame of another origin': moving((wrong, { other }) => frame(other, '', movedInSlowFrame(wrong))),
  'no frame at all': either(it(), it() + script('requestAnimationFrame = () => 0'), /the browser has drawn no frame/),
  'an iframe off screen, which need not be drawn': nudged(
    (d, { other }) => frame(other, 'top:2000px', at(100 + d, 100) + script('requestAnimationFrame = () => 0')),
    [
      [100, 2100],
      [200, 2100],
      [200, 2150],
    ],
  ),
  'an endless animation': {
    page: (wrong) => SPINNER + (wrong ? it('animation:spin 999s steps(1) infinite') : it()),
    says: /did not come to rest .* is being animated/,
  },
  'a long animation that cannot move it': nudged(
    (d) =>
      `<style>@keyframes k { to { width: 500px } }</style><p style="width:1px;height:4px;animation:k 999s linear"></p>${at(100 + d, 100)}`,
  ),
  'animations that only paint': nudged(
    (d) =>
      '<style>@keyframes k { to { filter: hue-rotate(90deg); mask-position: 9px 9px } }</style>' +
      inside('position:absolute;animation:k 999s', at(100 + d, 100, 'animation:k 1s infinite')),
  ),
  // Asked for during the first measurement, since some browsers count an earlier font as part of the page's load.
  'a slow font': {
    page: (wrong) =>
      it() +
      script(`const font = new FontFace('slow', 'url(/${wrong ? 'never' : 'missing'})');
      multiboundProbe = { snapshot() { document.fonts.add(font); font.load(); return { viewport: { width: 1, height: 1 }, shapes: {} } } }`),
    says: /a font is loading/,
  },
  'a probe that says it is moving': {
    page: (wrong) =>
      `<canvas style="width:200px;height:200px"></canvas>${probe('{ it: { x: 50, y: 25, width: 50, height: 12.5 }, spinner: { x: Math.random(), y: 0, width: 1, height: 1 } }', `, moving: ${wrong}`)}`,
    says: /the probe says that it is moving/,
  },
};

/** A page records a real click on the artifact in `top.tapped`, by a message so that frames can too. */
const button = (style = '', more = '') =>
  `<button data-testid="it" style="${HOME}${style}" ${more} onclick="top.postMessage(event.isTrusted, '*')"><b>Go</b></button>`;
const cover = (style = '') => `<div id="cookies" style="position:fixed;inset:0;${style}"></div>`;

const TAPS = {
  covered: either(button() + cover('pointer-events:none'), button() + cover(), /it is covered by div#cookies/),
  disabled: either(button(), button('', 'disabled'), /it is disabled/),
  'a wrapper of a disabled button': {
    page: (wrong) =>
      `<div data-testid="it" style="${HOME}">${button('left:0;top:0', wrong ? 'disabled' : '').replace('data-testid="it"', '')}</div>`,
    says: /cannot be tapped: it is disabled/,
  },
  'in a disabled fieldset': either(
    `<fieldset>${button()}</fieldset>`,
    `<fieldset disabled>${button()}</fieldset>`,
    /it is disabled/,
  ),
  'aria-disabled': either(button('', 'aria-disabled="false"'), button('', 'aria-disabled="true"'), /it is disabled/),
  inert: either(`<div>${button()}</div>`, `<div inert>${button()}</div>`, /it is disabled \(inert\) through div/),
  'pointer-events': either(button(), button('pointer-events:none'), /takes no taps/),
  'below the fold': either(button('top:590px'), button('top:900px'), /it is off screen, at \(150, 925\)/),
  'turned, in a shadow root': {
    page: (wrong) =>
      `<div><template shadowrootmode="open">${button('rotate:45deg')}${wrong ? cover() : ''}</template></div>`,
    says: /covered by div#cookies/,
  },
  'covered in its frame': {
    page: (wrong, { other }) => frame(other, 'left:50px;scale:.5', button() + (wrong ? cover() : '')),
    says: /covered by div#cookies/,
  },
  'its frame covered': {
    page: (wrong, { other }) => frame(other, '', button()) + (wrong ? cover() : ''),
    says: /covered by div#cookies/,
  },
  'a covered canvas': {
    page: (wrong) =>
      `<canvas onclick="top.postMessage(event.isTrusted && event.offsetX === 150, '*')" style="width:200px;height:200px"></canvas>${probe('{ it: { x: 50, y: 25, width: 50, height: 12.5 } }')}${wrong ? cover() : ''}`,
    says: /covered by div#cookies/,
  },
};

const wrapper = (style, content) => `<div data-testid="it" style="${style}">${content}</div>`;
const line = (stroke) => svgWith(`<line data-testid="it" y1="9" y2="9" x2="90" stroke="${stroke}"/>`);
const AFTER = "<style>div::after { content: ''; display: block; width: 9px; height: 9px }</style>";
const blink = (state, hiding = 'opacity: 0') =>
  `<style>@keyframes k { from { ${hiding} } }</style>${it(`animation:k 999s steps(1) infinite ${state}`)}`;

/** For "is not shown": the element's own box is never seen, but in the wrong page something of it is. */
const REMNANTS = {
  'a positioned child': either(wrapper('', '<p hidden>x</p>'), wrapper('', `<p style="${HOME}"></p>`), /still shows p/),
  'overflowing text': either(wrapper('height:0;overflow:hidden', 'x'), wrapper('height:0', 'x'), /still shows text/),
  'display: contents': either(
    inside('opacity:0', wrapper('display:contents', 'x')),
    wrapper('display:contents', 'x'),
    /is shown/,
  ),
  'a visible child': either(
    wrapper('visibility:hidden', '<b>x</b>'),
    wrapper('visibility:hidden', '<b style="visibility:visible">x</b>'),
    /still shows b/,
  ),
  'a line': either(line('none'), line('red'), /still shows a stroke/),
  blinking: either(blink('paused'), blink('running'), /comes and goes/),
  pulsing: either(
    inside('height:0;overflow:hidden', blink('', 'scale: 0')),
    inside('height:300px', blink('', 'scale: 0')),
    /comes and goes/,
  ),
  'a pseudo-element': either(
    AFTER + wrapper('height:0;overflow:hidden', ''),
    AFTER + wrapper('height:0', ''),
    /a pseudo-element/,
  ),
  'content that is skipped': either(wrapper('content-visibility:hidden', 'x'), wrapper('height:0', 'x'), /text/),
};

module.exports = { GEOMETRY, REMNANTS, REST, TAPS, VISIBILITY };
