const { fails, passes } = require('../../helpers/scenarios');

const PLACE = 'position:absolute;left:40px;top:40px;width:160px;height:80px';
const card = (style = '', content = '') =>
  `<div id="card" data-testid="card" style="${PLACE};background:indigo;${style}">${content}</div>`;
const sheet = (style = '') => `<div id="sheet" style="position:absolute;inset:0;background:ivory;${style}"></div>`;
const note = (style, text = 'Sent') => `<p data-testid="note" style="${style}">${text}</p>`;
const space = (height) => `<div style="height:${height}px"></div>`;
const SHOWN = '"card" is shown';
const CLEAR = '"card" is not covered';
const READ = '"note" has the text "Sent"';
const NO_PIXEL = /paints no pixel on the screen/;
const NO_TEXT = /shows no text/;
const ERASED = 'mask-image:linear-gradient(#0000,#0000)';
const FADED = 'mask-image:linear-gradient(#000,#0000)';
const TIP = `<div data-testid="card" style="position:fixed;position-anchor:--help;position-area:bottom;background:gold">Tip</div>`;
const HELP = '<button style="anchor-name:--help">Help</button>';
const layers = (script) =>
  `<div id="tip" popover="manual" data-testid="card">Tip</div><dialog id="form" style="width:80vw;height:80vh"></dialog><script>${script}</script>`;

/** Whatever the page notices, it writes in "noticed". */
const WATCHER = `<style>*{transition:all 1s}</style><p id="noticed" data-testid="noticed" style="position:fixed;top:300px">nothing</p>
  <script>
    const tell = (what) => noticed.textContent === 'nothing' && (noticed.textContent = what);
    onload = () => {
      new MutationObserver(() => tell('a mutation')).observe(document, { subtree: true, attributes: true, childList: true });
      for (const type of ['transitionrun', 'animationcancel', 'scroll', 'resize']) addEventListener(type, (event) => tell([type, event.propertyName, event.target.nodeName].join()));
    };
  </script>`;
const UNNOTICED = '"noticed" has the text "nothing"';

module.exports = {
  'erased by a mask': fails(card(ERASED), SHOWN, /paints no pixel on the screen \(look at the mask-image of div#card/),
  'erased by a mask, it counts as not shown': passes(card(ERASED, 'Text'), '"card" is not shown'),
  'faded by a mask': passes(card(FADED), SHOWN),
  'erased below the fold': fails(space(3000) + card(`top:2000px;${ERASED}`), SHOWN, NO_PIXEL),
  'erased in a frame that is masked': fails(`<iframe style="${ERASED}" srcdoc='${card()}'></iframe>`, SHOWN, NO_PIXEL),
  'erased, with an opacity that is important': passes(card(`opacity:1!important;${FADED}`), SHOWN),
  'outside a path': fails(card(`clip-path:path('M500 0h9v9z')`), SHOWN, NO_PIXEL),
  'blended away': fails(sheet() + card('background:white;mix-blend-mode:multiply'), SHOWN, NO_PIXEL),
  'on a hidden back face': passes(
    `<div style="rotate:y 180deg;backface-visibility:hidden">${card('', 'Text')}</div>`,
    '"card" is not shown',
  ),
  'on a hidden back face, with a layer of its own': passes(
    `<div style="height:200px;rotate:y 180deg;backface-visibility:hidden">${card('backdrop-filter:invert(1)')}</div>`,
    SHOWN,
  ),
  'an empty region under a mask that leaves some of it': passes(card(`background:none;${FADED}`), SHOWN),
  'an empty region under a mask that leaves none': fails(card(`background:none;${ERASED}`), SHOWN, NO_PIXEL),
  'erased over a caret and a spinner': fails(
    `<input autofocus style="${PLACE}"><div style="${PLACE};background:conic-gradient(red,blue);animation:turn .3s linear infinite"></div>
     <style>@keyframes turn{to{rotate:1turn}}</style>${card(ERASED)}`,
    SHOWN,
    NO_PIXEL,
  ),
  'erased over a canvas that a script keeps painting': fails(
    `<canvas id="art" style="${PLACE}"></canvas>${card(ERASED)}<script>
      let frame = 0;
      (function paint() {
        const context = art.getContext('2d');
        for (let x = 0; x < 300; x++) {
          context.fillStyle = 'hsl(' + ((x + 1) * ++frame * 7919) % 359 + ' 90% 50%)';
          context.fillRect(x, 0, 1, 150);
        }
        requestAnimationFrame(paint);
      })();
    </script>`,
    SHOWN,
    NO_PIXEL,
  ),
  'raised within a view transition name': fails(
    `<div style="view-transition-name:list">${card('z-index:5')}</div>${sheet('z-index:1')}`,
    SHOWN,
    /covered by div#sheet/,
  ),
  'behind a nearer sheet': fails(
    `<div style="transform-style:preserve-3d;height:400px">${sheet('translate:0 0 5px')}${card()}</div>`,
    SHOWN,
    /covered by div#sheet/,
  ),
  'partly behind a nearer sheet': fails(
    `<div style="transform-style:preserve-3d;height:60px">${sheet('translate:0 0 5px')}${card()}</div>`,
    CLEAR,
    /part of it is covered by div#sheet/,
  ),
  'in front of a later sheet': passes(
    `<div style="transform-style:preserve-3d;height:400px">${card('translate:0 0 5px')}${sheet()}</div>`,
    [SHOWN, CLEAR],
  ),
  'under a sheet with a mask that leaves it whole': fails(
    card() + sheet('mask-image:linear-gradient(red,red)'),
    SHOWN,
    NO_PIXEL,
  ),
  'under a sheet whose corner is clipped off': passes(
    `${card('left:0;top:0;width:20px;height:20px')}
     <div style="position:absolute;top:0;width:200px;height:200px;overflow:hidden;border-radius:50%">${sheet()}</div>`,
    SHOWN,
  ),
  'under a thick border': fails(card() + sheet('background:none;border:250px solid tan'), SHOWN, NO_PIXEL),
  'a cell that spans striped rows': passes(
    '<table><tr><td data-testid="card" rowspan="2">Total<td>1<tr style="background:silver"><td>2</table>',
    CLEAR,
  ),
  'under a popover that escapes a mask': fails(
    `${card()}<div style="${ERASED}"><div id="menu" popover style="width:100%;height:100%"></div></div><script>menu.showPopover()</script>`,
    SHOWN,
    /covered by div#menu/,
  ),
  'a popover opened after a dialog': passes(layers('form.showModal(); tip.showPopover()'), [SHOWN, CLEAR]),
  'a popover opened before a dialog': fails(
    layers('tip.showPopover(); form.showModal()'),
    SHOWN,
    /covered by dialog#form/,
  ),
  'a tip whose anchor is scrolled out of its box': fails(
    `<div id="list" style="margin:200px;height:80px;overflow:auto">${HELP}${space(500)}</div>${TIP}<script>list.scrollTop = 100</script>`,
    SHOWN,
    NO_PIXEL,
  ),
  'a tip whose anchor is below the fold': passes(space(1200) + HELP + TIP + space(300), [
    '"card" is scrolled into view',
    SHOWN,
  ]),
  'content that is not yet rendered': passes(
    `${space(5000)}<div style="overflow:hidden"><div style="content-visibility:auto">${note('')}</div></div><div style="height:900px;background:tan"></div>`,
    ['"note" is shown', READ],
  ),
  'content that is not yet rendered, in a closed box': passes(
    `${space(5000)}<div style="content-visibility:auto;height:0">${note('')}</div>`,
    '"note" is not shown',
  ),
  'closed details that a style opens': passes(
    '<style>::details-content{content-visibility:visible}</style><details data-testid="note"><summary></summary>Sent</details>',
    READ,
  ),
  'full screen, over a header': passes(
    `${sheet('position:fixed;height:30px;z-index:3')}${card('', '<b id="full" data-testid="full" hidden>Full</b>')}
     <script>card.onclick = () => card.requestFullscreen().then(() => (full.hidden = false))</script>`,
    ['"card" is tapped', '"full" is shown', CLEAR],
  ),

  'white on white': fails(note('color:white'), READ, NO_TEXT),
  'white on white, found by its text': fails(note('color:white'), 'the text "Sent" is shown', /Sent/),
  'white on white, among black': passes(note('', 'Sent <i style="color:white">twice</i>'), READ),
  'white on white, in a field': fails('<input data-testid="note" value="Sent" style="color:white">', READ, NO_TEXT),
  'white on white, from a style': fails(
    `<style>p::after{content:"Sent"}</style>${note('color:white', '')}`,
    READ,
    NO_TEXT,
  ),
  'navy on a navy sibling': fails(sheet('background:navy') + note('position:relative;color:navy'), READ, NO_TEXT),
  'white on a white gradient': fails(note('color:white;background:linear-gradient(#fff,#fff)'), READ, NO_TEXT),
  'white on a navy sibling': passes(sheet('background:navy') + note('position:relative;color:white'), READ),
  'covered down to its baseline': fails(
    note('position:absolute;top:0;margin:0;font:40px/50px sans-serif') + sheet('height:41px'),
    READ,
    NO_TEXT,
  ),
  'clipped down to its baseline': fails(note('font:40px/50px sans-serif;clip-path:inset(42px 0 0)'), READ, NO_TEXT),
  'black on an inverted backdrop': fails(
    sheet('background:none;backdrop-filter:invert(1)') + note('position:relative'),
    READ,
    NO_TEXT,
  ),
  'black on an inverted sheet': fails(
    sheet('background:white;filter:invert(1)') + note('position:relative'),
    READ,
    NO_TEXT,
  ),
  'grey on a scrim': fails(sheet('background:#0008') + note('position:relative;color:#777'), READ, NO_TEXT),
  'white with a shadow': passes(note('color:white;text-shadow:0 0 2px black'), READ),

  'the page notices nothing': passes(
    space(3000) +
      card(`top:2000px;${FADED}`, '<b>Card</b>') +
      note('color:white;background:linear-gradient(red,blue);position:absolute;top:0', 'Se<b>nt</b>') +
      WATCHER,
    [SHOWN, READ, UNNOTICED],
    { config: { timeout: 5000 } },
  ),
};
