// Each change runs in the page, with an artifact and two numbers from 0 to 1.
const fc = require('fast-check');

/** Moves and resizes are of 20 px or more, well past `record`'s margin of 8 px. */
const LAYOUT_FAULTS = {
  moved: (element, a, b) =>
    (element.style.translate = `${(24 + 40 * a) * Math.cos(7 * b)}px ${(24 + 40 * a) * Math.sin(7 * b)}px`),
  resized: (element, a, b) => {
    const { width } = element.getBoundingClientRect();
    const wanted = `${width + (b < 0.5 && width > 150 ? -1 : 1) * (48 + 40 * a)}px`;
    Object.assign(element.style, { boxSizing: 'border-box', minWidth: wanted, maxWidth: wanted });
  },
  hidden: (element, a) =>
    Object.assign(element.style, [{ display: 'none' }, { visibility: 'hidden' }, { opacity: 0 }][Math.floor(a * 3)]),
  clipped: (element, a, b) =>
    (element.style.clipPath = `inset(0 ${b < 0.5 ? `${40 + 60 * a}% 0 0` : `0 0 ${40 + 60 * a}%`})`),
  covered: (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const cover = document.body.appendChild(document.createElement('div'));
    cover.style.cssText = `position: absolute; z-index: 9; background: white; left: ${x}px; top: ${y}px`;
    Object.assign(cover.style, { width: `${width}px`, height: `${height}px` });
  },
  rotated: (element, a, b) => (element.style.rotate = `${(b < 0.5 ? -1 : 1) * (35 + 40 * a)}deg`),
  'pushed off screen': (element, a) =>
    (element.style.translate = ['-1500px 0', '1500px 0', '0 -900px', '0 900px'][Math.floor(a * 4)]),
};

/** What boxes around named artifacts cannot show. */
const OTHER_FAULTS = {
  'a wrong colour': (element, a) =>
    element.style.setProperty('background-color', `hsl(${360 * a} 70% 60%)`, 'important'),
  'a wrong picture': (_, a) => {
    const picture = document.querySelector('img');
    picture.src = picture.src.replace(/<circle[^>]*>/, `<rect y="${Math.round(20 * a)}" width="40" height="20"/>`);
    return picture.decode();
  },
  'a shift of 2 to 6 px': (element, a, b) =>
    (element.style.translate = `${(2 + 4 * a) * Math.cos(7 * b)}px ${(2 + 4 * a) * Math.sin(7 * b)}px`),
  'an element with no name is hidden': (_, a) => {
    const unnamed = document.querySelectorAll('#root :is(p, h5):not([data-testid])');
    unnamed[Math.floor(a * unnamed.length)].style.visibility = 'hidden';
  },
};

const HARMLESS = {
  // The same letters in another order take about the same room.
  'wording that fits': (element) => {
    const texts = document.createTreeWalker(element.innerText.trim() ? element : document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const node = texts.currentNode;
      if (node.parentNode.localName !== 'style')
        node.data = node.data.replace(/[a-z]+/g, (word) => [...word].reverse().join(''));
    }
  },
  'font smoothing': (element, a) =>
    Object.assign((a < 0.5 ? document.body : element).style, {
      webkitFontSmoothing: 'antialiased',
      textRendering: 'geometricPrecision',
    }),
  'wrapper elements': (element, a) => {
    const [parent, wrapper] = [a < 0.5 ? document.querySelector('#root') : element, document.createElement('span')];
    wrapper.style.display = 'contents';
    if (parent.matches('input, textarea, img')) return void wrapper.append(parent.replaceWith(wrapper) ?? parent);
    wrapper.append(...parent.childNodes);
    parent.append(wrapper);
  },
  'a banner above the page': (_, a) =>
    document.body.insertAdjacentHTML('afterbegin', `<div style="height: ${24 + 24 * a}px">Free delivery</div>`),
};

const GROUPS = [
  { group: 'Layout faults caught', kinds: LAYOUT_FAULTS, numRuns: 6 },
  { group: 'Other faults caught', kinds: OTHER_FAULTS, numRuns: 4 },
  { group: 'False alarms', kinds: HARMLESS, numRuns: 4 },
];

function changesFor(artifacts, seed) {
  const share = fc.noBias(fc.nat(999)).map((value) => value / 1000);
  const picks = fc.record({ artifact: fc.noBias(fc.constantFrom(...artifacts)), a: share, b: share });
  const allKinds = GROUPS.flatMap(({ group, kinds, numRuns }) =>
    Object.entries(kinds).map(([kind, apply]) => ({ group, kind, apply, numRuns })),
  );
  return allKinds.flatMap(({ numRuns, ...kind }, index) =>
    fc.sample(picks, { seed: seed * 100 + index, numRuns }).map((pick) => ({ ...pick, ...kind })),
  );
}

module.exports = { changesFor };
