// Each function runs in the page. A fault gets the named elements in a random order, and the number of the attempt,
// which picks the way to make it. It returns whether it could be made.

const HARMLESS = {
  'a banner': () => {
    const banner = document.createElement('div');
    banner.style.cssText = 'height:40px;background:gold';
    document.body.prepend(banner);
  },
  'wider letters': () => {
    for (const element of document.querySelectorAll('body *')) {
      const spacing = parseFloat(getComputedStyle(element).letterSpacing) || 0;
      element.dataset.spacing = spacing + 0.25;
    }
    for (const element of document.querySelectorAll('body *')) {
      element.style.letterSpacing = `${element.dataset.spacing}px`;
    }
  },
  'a wider window': { width: 1366, height: 768 },
  'a much wider window': { width: 1600, height: 900 },
  'longer text': () => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let index = 0; texts.nextNode();) {
      const { parentElement, data } = texts.currentNode;
      const words = data.trim().split(/\s+/);
      if (words.length < 8 || parentElement.closest('a, button, label, h1, h2, h3, h4, h5, h6, script, style'))
        continue;
      // By turns a little and a lot, so that columns grow apart.
      const more = words.slice(0, words.length * (index++ % 2 ? 0.2 : 0.5));
      texts.currentNode.data = ` ${more.join(' ')} ${data}`;
    }
  },
  'more list items': () => window.growLists(['id', 'for', 'data-testid']),
  'more list items of the same name': () => window.growLists([]),
};

const FAULTS = {
  hidden: ([element], attempt) => {
    const [property, value] = ['visibility:hidden', 'display:none', 'opacity:0'][attempt % 3].split(':');
    element.style.setProperty(property, value, 'important');
    return true;
  },
  shrunk: ([element], attempt) => {
    if (getComputedStyle(element).display === 'inline') element.style.display = 'inline-block';
    element.style.scale = ['0.4', '0.4 1', '1 0.4'][attempt % 3];
    return true;
  },
  'moved onto another': ([element, ...others], attempt) => {
    const from = element.getBoundingClientRect();
    const isApart = (box) =>
      box.left >= from.right || box.right <= from.left || box.top >= from.bottom || box.bottom <= from.top;
    const distanceTo = (box) =>
      Math.hypot(box.x + box.width / 2 - from.x - from.width / 2, box.y + box.height / 2 - from.y - from.height / 2);
    const boxes = others.map((other) => other.getBoundingClientRect()).filter(isApart);
    // By turns onto the nearest, and onto any.
    const [to] = attempt % 2 ? boxes : boxes.sort((a, b) => distanceTo(a) - distanceTo(b));
    if (!to) return false;
    window.shift(element, to.x + (to.width - from.width) / 2 - from.x, to.y + (to.height - from.height) / 2 - from.y);
    return true;
  },
  'moved out of its container': (elements, attempt) => {
    for (const element of elements) {
      const around = elements.filter((other) => other !== element && other.contains(element));
      const container = around.find((one) => around.every((other) => other.contains(one)));
      if (!container) continue;
      const [from, to] = [element, container].map((each) => each.getBoundingClientRect());
      const ways = [
        [0, to.bottom + 10 - from.top],
        [to.right + 10 - from.left, 0],
        [0, to.top - 10 - from.bottom],
      ];
      window.shift(element, ...ways[attempt % 3]);
      return true;
    }
    return false;
  },
  'a row that stacks': (elements) => {
    const isBeside = (a, b) => a.right <= b.left + 1 && a.top < b.bottom && b.top < a.bottom;
    for (const element of elements) {
      for (let row = element.parentElement; row !== document.body && row; row = row.parentElement) {
        const cells = [...row.children].filter((cell) => elements.some((each) => cell.contains(each)));
        const [first, second] = cells.map((cell) => cell.getBoundingClientRect());
        const hasWords = [...row.childNodes].some((node) => node.nodeType === 3 && /\p{L}/u.test(node.data));
        if (!second || hasWords || !isBeside(first, second)) continue;
        row.style.setProperty('display', 'block', 'important');
        for (const cell of row.children) {
          cell.style.cssText += ';display:block!important;float:none!important;position:static!important';
        }
        return cells[1].getBoundingClientRect().top >= cells[0].getBoundingClientRect().bottom - 1;
      }
    }
    return false;
  },
  'styles fail to load': () => {
    for (const sheet of document.styleSheets) sheet.disabled = true;
    return document.styleSheets.length > 0;
  },
};

/** Gives the page what the changes need, and a way to undo them that is quicker than loading it again. */
function prepare() {
  window.shift = (element, x, y) => {
    const { display, position, left, top } = getComputedStyle(element);
    if (display !== 'inline' || element.localName === 'img') return void (element.style.translate = `${x}px ${y}px`);
    const start = (offset) => (position === 'relative' && parseFloat(offset)) || 0;
    element.style.cssText += `;position:relative;left:${start(left) + x}px;top:${start(top) + y}px`;
  };
  window.growLists = (droppedAttributes) => {
    for (const list of document.querySelectorAll('ul, ol')) {
      const [before, last] = [...list.children].slice(-2).map((item) => item.getBoundingClientRect());
      if (!last?.height || last.top < before.bottom - 1) continue;
      for (const copy of [1, 2].map(() => list.lastElementChild.cloneNode(true))) {
        for (const each of [copy, ...copy.querySelectorAll('*')]) {
          for (const attribute of droppedAttributes) each.removeAttribute(attribute);
        }
        list.append(copy);
      }
    }
  };
  const still = new CSSStyleSheet();
  still.replaceSync('* { transition: none !important }');
  document.adoptedStyleSheets.push(still);
  const styles = [...document.querySelectorAll('body *')].map((each) => [each, each.getAttribute('style')]);
  window.undoStyles = () => {
    for (const sheet of document.styleSheets) sheet.disabled = false;
    for (const [element, style] of styles) {
      if (element.getAttribute('style') !== style) element.setAttribute('style', style ?? '');
    }
  };
}

/** As a team might: a test id on every third block, picture and control, up to 60 of them. */
function addTestIds(seed) {
  const kinds =
    'header, footer, nav, main, aside, section, article, form, div, ul, p, h1, h2, h3, img, a, button, input';
  const shown = [...document.querySelectorAll(kinds)].filter((element) => {
    const { width, height } = element.getBoundingClientRect();
    return width >= 16 && height >= 10 && element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
  });
  const step = Math.max(3, Math.ceil(shown.length / 60));
  shown.forEach((element, index) => {
    if (index % step === seed % step) element.dataset.testid = `${element.localName}-${index}`;
  });
}

module.exports = { addTestIds, FAULTS, HARMLESS, prepare };
