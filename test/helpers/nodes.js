// Small scenes as a probe's `nodes`, and the same scenes as a web page and as Android's views.
const { PAINT_CANVAS } = require('./servers');

/** What the Android stand-in's system bars leave. */
const VIEWPORT = { width: 400, height: 800 };
/** Of a 16px monospace font. */
const LETTER = { width: 9.6, height: 19 };
const DENSITY = 2.625;
const STATUS_BAR = 63;

const node = (name, [x, y, width, height], more, ...children) => ({
  name,
  shape: { x, y, width, height },
  ...more,
  children,
});
const text = (words, x, y, more) =>
  node(undefined, [x, y, words.length * LETTER.width, LETTER.height], { text: words, ...more });
const panel = (name, place, more, ...children) => node(name, place, { opaque: true, ...more }, ...children);
const button = (name, place, more, ...children) =>
  panel(name, place, { role: 'button', takesInput: true, ...more }, ...children);
const snapshotOf = (nodes, more) => ({ viewport: VIEWPORT, nodes, ...more });

const attributes = (values) =>
  Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${value}"`))
    .join(' ');

/** A label is laid out in its parent, as on a real page. All else is placed. */
function elementOf(each, origin, isLabel) {
  const { x, y, width, height } = each.shape;
  const [left, top] = [x - origin.x, y - origin.y];
  const style = [
    isLabel ? `margin:${top}px 0 0 ${left}px` : `position:absolute;z-index:0;left:${left}px;top:${top}px`,
    `width:${width}px;height:${height}px;opacity:${each.opacity ?? 1}`,
    each.takesInput && 'pointer-events:auto',
    each.opaque && !each.takesInput && 'pointer-events:none',
    each.opaque && 'background:teal',
    each.clips && 'overflow:hidden',
    each.visible === false && 'display:none',
  ];
  const own = attributes({
    'data-testid': each.name,
    role: each.role,
    'aria-checked': each.checked,
    'aria-disabled': each.enabled === false || undefined,
    style: style.filter(Boolean).join(';'),
  });
  const children = each.children.map((child, index) => elementOf(child, each.shape, index === 0 && !!child.text));
  return `<div ${own}>${each.text ?? ''}${children.join('')}</div>`;
}

const pageOf = (nodes) =>
  `<style>body{font:16px/19px monospace;white-space:pre}</style>${nodes.map((each) => elementOf(each, { x: 0, y: 0 })).join('')}`;

/** `snapshot` is the source of an expression. */
const canvasPageOf = (snapshot) => `<canvas width="400" height="800" style="display:block"></canvas>${PAINT_CANVAS}
  <script>window.multiboundProbe = { element: document.querySelector('canvas'), snapshot: () => (${snapshot}) }</script>`;

function viewsOf(nodes) {
  const corner = (x, y) => `[${Math.round(x * DENSITY)},${Math.round(y * DENSITY) + STATUS_BAR}]`;
  const views = nodes.map(({ shape: { x, y, width, height }, ...each }, index) => {
    const own = attributes({
      'content-desc': each.name,
      text: each.text,
      clickable: each.takesInput,
      enabled: each.enabled,
      checkable: each.checked !== undefined,
      checked: each.checked,
      scrollable: each.clips,
      'drawing-order': index,
      bounds: corner(x, y) + corner(x + width, y + height),
    });
    return each.visible === false ? '' : `<android.view.View ${own}>${viewsOf(each.children)}</android.view.View>`;
  });
  return views.join('');
}

module.exports = { VIEWPORT, button, canvasPageOf, node, pageOf, panel, snapshotOf, text, viewsOf };
