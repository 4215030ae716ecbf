// Each function runs in the page. A fault gets a number from 0 to 1, which picks its element and the way to make it.
// It returns what it changed, or nothing if the page has no such element.

const HARMLESS = {
  'a banner': () => {
    const banner = document.createElement('div');
    banner.style.cssText = 'height:40px;background:gold';
    document.body.prepend(banner);
    window.undo.push(() => banner.remove());
  },
  'other wording and numbers': (keepsLabels) => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const kept = `script, style${keepsLabels ? ', a, button, label, h1, h2, h3, h4, h5, h6' : ''}`;
    for (let index = 0; texts.nextNode(); index++) {
      const node = texts.currentNode;
      const { data } = node;
      if (node.parentElement.closest(kept)) continue;
      const other = data
        .replace(/[a-z]{2,}/g, (word) => [...word].reverse().join(''))
        .replace(/\d/g, (digit) => (Number(digit) + 3) % 10);
      // By turns a word shorter and a word longer.
      node.data = other.replace(/(\w+ )(\w+ \w+ \w+)/, index % 2 ? '$2' : '$1$1$2');
      window.undo.push(() => (node.data = data));
    }
  },
  'wider letters': () => {
    const all = [...document.querySelectorAll('body *')];
    const spacings = all.map((each) => parseFloat(getComputedStyle(each).letterSpacing) || 0);
    all.forEach((each, index) => window.restyle(each, { 'letter-spacing': `${spacings[index] + 0.25}px` }));
  },
  'a shift by a fraction of a pixel': () =>
    window.restyle(document.documentElement, { position: 'relative', left: '0.4px', top: '0.6px' }),
};

const FAULTS = {
  'a wrong background': (chance) => {
    const element = window.pick(chance, (_, style) => /^rgb\(/.test(style.backgroundColor));
    const colour = ['#dc2626', '#1d4ed8', '#fef3c7', '#6b7280', '#16a34a'][Math.floor(chance * 1000) % 5];
    return element && window.restyle(element, { 'background-color': colour, 'background-image': 'none' });
  },
  'a wrong text colour': (chance) => {
    const hasWords = (each) => [...each.childNodes].some((node) => node.nodeType === 3 && /\w\w/.test(node.data));
    const element = window.pick(chance, hasWords);
    const colour = ['#dc2626', '#1d4ed8', '#9ca3af', '#16a34a', '#b45309'][Math.floor(chance * 1000) % 5];
    return element && window.restyle(element, { color: colour });
  },
  'a swapped picture': async (chance) => {
    const isLoaded = (each) => each.localName === 'img' && each.naturalWidth > 1;
    const element = window.pick(chance, (each, _, box) => isLoaded(each) && Math.min(box.width, box.height) >= 24);
    if (!element) return undefined;
    const others = [...document.images].filter((each) => isLoaded(each) && each.currentSrc !== element.currentSrc);
    // The one nearest in size is the most likely to be mixed up with it.
    const gap = (each) => Math.abs(each.width - element.width) + Math.abs(each.height - element.height);
    const [other] = others.sort((a, b) => gap(a) - gap(b));
    if (!other) return undefined;
    const { width, height } = getComputedStyle(element);
    return window.restyle(element, { width, height, content: `url("${other.currentSrc}")` });
  },
  'a lost icon': (chance) => {
    const isGlyph = (each) => /^"[^ ]"$/.test(getComputedStyle(each, '::before').content);
    const isIcon = (each, style) =>
      each.localName === 'svg' ||
      each.naturalWidth > 1 ||
      (!each.textContent.trim() && (style.backgroundImage.startsWith('url') || isGlyph(each)));
    const isSmall = ({ width, height }) => Math.max(width, height) <= 64;
    const element = window.pick(chance, (each, style, box) => isSmall(box) && isIcon(each, style));
    return element && window.restyle(element, chance < 0.5 ? { visibility: 'hidden' } : { display: 'none' });
  },
};

/** Gives the page what the changes need. Faults are made only within `areas`, where the drawing has an artifact. */
function prepare(areas) {
  window.undo = [];
  window.restyle = (element, declarations) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const before = element.getAttribute('style') ?? '';
    window.undo.push(() => element.setAttribute('style', before));
    for (const [property, value] of Object.entries(declarations))
      element.style.setProperty(property, value, 'important');
    return `${element.localName} at ${[x, y, width, height].map(Math.round)}: ${JSON.stringify(declarations)}`;
  };
  const isDrawn = ({ left, top, right, bottom }) =>
    areas.some(
      (area) => left > area.left - 1 && top > area.top - 1 && right < area.right + 1 && bottom < area.bottom + 1,
    );
  window.pick = (chance, isWanted) => {
    const all = [...document.querySelectorAll('body *')].filter((each) => {
      const box = each.getBoundingClientRect();
      const isShown = each.checkVisibility({ visibilityProperty: true, opacityProperty: true });
      return (
        isShown && Math.min(box.width, box.height) >= 8 && isDrawn(box) && isWanted(each, getComputedStyle(each), box)
      );
    });
    return all[Math.floor(chance * all.length)];
  };
}

module.exports = { FAULTS, HARMLESS, prepare };
