// The list was fixed before any result was seen. Each change runs in the page, with the artifact and two numbers
// from 0 to 1. `record`'s margin is 8 px, and every fault moves an edge or corner by 20 px or more.
const fc = require('fast-check');

const FAULTS = {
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
  rotated: (element, a, b) => (element.style.rotate = `${(b < 0.5 ? -1 : 1) * (35 + 40 * a)}deg`),
  'pushed off screen': (element, a) =>
    (element.style.translate = ['-1500px 0', '1500px 0', '0 -900px', '0 900px'][Math.floor(a * 4)]),
};

const HARMLESS = {
  colour: (element, a) => element.style.setProperty('background-color', `hsl(${360 * a} 70% 60%)`, 'important'),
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
  'pixel ratio': () => {},
  'wrapper elements': (element, a) => {
    const [parent, wrapper] = [a < 0.5 ? document.querySelector('#root') : element, document.createElement('span')];
    wrapper.style.display = 'contents';
    if (parent.matches('input, textarea')) return void wrapper.append(parent.replaceWith(wrapper) ?? parent);
    wrapper.append(...parent.childNodes);
    parent.append(wrapper);
  },
};

/** For each page: 6 of each fault, and 4 of each harmless change. */
function changesFor(artifacts, seed) {
  const share = fc.noBias(fc.nat(999)).map((value) => value / 1000);
  const picks = fc.record({ artifact: fc.noBias(fc.constantFrom(...artifacts)), a: share, b: share });
  const listOf = (kinds, numRuns, isFault) =>
    Object.entries(kinds).flatMap(([kind, apply], index) =>
      fc.sample(picks, { seed: seed * 100 + index + (isFault ? 0 : 50), numRuns }).map((pick, position) => {
        return { ...pick, kind, apply, isFault, pixelRatio: kind === 'pixel ratio' ? [1.25, 1.5, 2, 3][position] : 1 };
      }),
    );
  return [...listOf(FAULTS, 6, true), ...listOf(HARMLESS, 4, false)];
}

module.exports = { changesFor };
