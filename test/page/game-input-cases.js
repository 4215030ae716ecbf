// Input, time and endless motion, as games have them.
const { fails, passes } = require('../helpers/scenarios');

const OUT = '<p id="out" data-testid="out">none</p>';
const says = (text) => `"out" has the text "${text}"`;
const page = (script, more = '') => `${OUT}${more}<script>say = (text) => (out.textContent = text); ${script}</script>`;
const loop = (body) => `(function frame(time) { ${body}; requestAnimationFrame(frame) })(performance.now());`;
const KEYS = 'let down; onkeydown = () => (down = true); onkeyup = () => (down = false);';
const PAD =
  '<div id="pad" data-testid="pad" style="position:absolute;left:200px;top:200px;width:200px;height:200px;background:teal"></div>';
const moving = (left, more = '') =>
  page(
    `pad.onclick = () => say('tapped'); const start = performance.now(); ${loop(`const t = time - start; pad.style.left = (${left}) + 'px'; ${more}`)}`,
    PAD,
  );
const PAUSED = 'time is paused';
const BRIEFLY = { config: { timeout: 2500 } };

module.exports = {
  'a game that polls sees every press': passes(
    page(`${KEYS} let count = 0, before; ${loop('if (down && !before) say(++count); before = down')}`),
    [...Array(20).fill('the key "Space" is pressed'), says(20)],
  ),
  'a key is held': passes(
    page('let at; onkeydown = (e) => (at = e.timeStamp); onkeyup = (e) => say(e.timeStamp - at >= 300)'),
    ['the key "ArrowLeft" is held for 300 ms', says(true)],
  ),
  'a long press': passes(
    page(
      'let at; pad.onpointerdown = (e) => (at = e.timeStamp); pad.onpointerup = (e) => say(e.timeStamp - at >= 300)',
      PAD,
    ),
    ['"pad" is pressed for 300 ms', says(true)],
  ),
  'a swipe': passes(
    page("let y; pad.onpointerdown = (e) => (y = e.y); onpointerup = (e) => say(e.y < y - 50 ? 'up' : 'other')", PAD),
    ['"pad" is swiped up', says('up')],
  ),

  'time passes without a wait': passes(page("setTimeout(() => say('late'), 180000)"), [
    PAUSED,
    '179 seconds pass',
    says('none'),
    '1 second passes',
    says('late'),
  ]),
  'intervals, promises and the date follow the clock': passes(
    page(
      'let n = 0; const start = Date.now(); setInterval(async () => { await 0; say(++n + " " + (new Date() - start)) }, 500)',
    ),
    [PAUSED, '2 seconds pass', says('4 2000')],
  ),
  'a game stands still while time is paused': passes(moving('t / 10'), [
    PAUSED,
    '"pad" is 200 px wide',
    '500 ms pass',
    '"pad" is 200 px wide',
    '"pad" is tapped',
    says('tapped'),
  ]),
  'holding a key makes paused time pass': passes(
    page(`${KEYS} let held = 0, last; ${loop('if (down) held += time - last; last = time; say(Math.round(held))')}`),
    [PAUSED, 'the key "a" is held for 5 seconds', says(5000)],
  ),
  'time runs again': passes(page("setTimeout(() => say('late'), 60200)"), [
    PAUSED,
    '1 minute passes',
    says('none'),
    'time runs',
    says('late'),
  ]),

  'what drifts is shown and can be tapped': passes(moving('t / 50'), [
    '"pad" is shown',
    '"pad" is tapped',
    says('tapped'),
  ]),
  'what bounces about is shown': passes(moving('Math.abs(t / 2 % 800 - 400)'), '"pad" is shown'),
  'what is on its way out is not shown': fails(
    moving('300 + t / 5'),
    '"pad" is shown',
    /did not come to rest/,
    BRIEFLY,
  ),
  'what pulses is fully on screen': passes(moving('30 + 20 * Math.sin(t / 100)'), '"pad" is fully on screen'),
  'what pulses over the edge is not': fails(
    moving('10 + 30 * Math.sin(t / 100)'),
    '"pad" is fully on screen',
    /left edge must move|did not come to rest/,
    BRIEFLY,
  ),
};
