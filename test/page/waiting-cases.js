const { fails, passes } = require('../helpers/scenarios');

const BAR = '<div id="bar" data-testid="bar" style="width:100px;height:50px;background:teal"></div>';
const GROW = "() => (bar.style.width = '700px')";
const NARROW = '"bar" is at most 100 by 50';
const TOO_WIDE = /right edge must move 600 px left/;
/** So that a busy machine cannot outlast the wait. */
const PATIENT = { config: { requestWait: 20_000 } };
const DONE = '<p id="done" data-testid="done" hidden style="position:fixed;right:0;bottom:0">Done</p>';
const button = (style = '') =>
  `<button data-testid="go" onclick="done.hidden=false" style="${style}">Go</button>${DONE}`;
const TAP = ['"go" is tapped', '"done" is shown'];
const FAR = '<div style="height:900px"></div>';

module.exports = {
  'data that is on its way': fails(
    `${BAR}<script>fetch('a?delay=200').then(${GROW})</script>`,
    NARROW,
    TOO_WIDE,
    PATIENT,
  ),
  'one request after another': fails(
    `${BAR}<script>fetch('a?delay=99').then(() => import('./b.js?delay=99')).then(${GROW})</script>`,
    NARROW,
    TOO_WIDE,
    PATIENT,
  ),
  'a picture that replaces a placeholder': fails(
    `<img id="bar" data-testid="bar" style="height:50px" src="small.svg"><script>onload = () => (bar.src = 'big.svg?delay=200')</script>`,
    NARROW,
    TOO_WIDE,
    {
      ...PATIENT,
      files: Object.fromEntries(
        [
          ['small', 100],
          ['big', 700],
        ].map(([name, width]) => [
          `${name}.svg`,
          `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="50"/>`,
        ]),
      ),
    },
  ),
  'a busy region': fails(
    `<div id="all" aria-busy="true">${BAR}</div><script>setTimeout(() => { (${GROW})(); all.ariaBusy = false }, 300)</script>`,
    NARROW,
    TOO_WIDE,
    { config: { timeout: 1000 } },
  ),
  'a timer that an effect starts after the input, as in React': fails(
    `<button data-testid="go" onclick="const c = new MessageChannel(); c.port1.onmessage = () => setTimeout(${GROW}, 200); c.port2.postMessage(0)">Go</button>${BAR}`,
    ['"go" is tapped', NARROW],
    TOO_WIDE,
  ),
  'the page that a form leads to': fails(
    `<form method="post" action="/next?delay=400"><button data-testid="go">Go</button></form>${BAR}`,
    ['"go" is tapped', NARROW],
    TOO_WIDE,
    { ...PATIENT, files: { next: BAR.replace('100px', '700px') } },
  ),
  'the fourth question to one path': fails(
    `${BAR}<script>
      const ask = (body, delay) => fetch('/graphql?delay=' + delay, { method: 'POST', body });
      Promise.all(['a', 'a', 'a'].map((body) => ask(body, 50))).then(() => ask('a', 400)).then(${GROW});
    </script>`,
    NARROW,
    TOO_WIDE,
    PATIENT,
  ),
  'a request that is in flight when the next page is opened': passes(
    `<button data-testid="go" onclick="fetch('/session?delay=300').then(() => (sessionStorage.user = 'Ada'))">Go</button>
    <p data-testid="user" id="user"></p><script>user.append(sessionStorage.user ?? 'nobody')</script>`,
    ['"go" is tapped', 'the page "/" is open', '"user" has the text "Ada"'],
    PATIENT,
  ),
  'a timer that a tap started': fails(
    `<button data-testid="go" onclick="setTimeout(${GROW}, 200)">Go</button>${BAR}`,
    ['"go" is tapped', NARROW],
    TOO_WIDE,
  ),
  'a request and a picture that never end': passes(
    `${BAR}<img src="a.svg?never" width="1" height="1"><script>fetch('a?never')</script>`,
    [NARROW, NARROW],
    { config: { requestWait: 100 } },
  ),
  'steady polling': passes(
    `${BAR}<script>(function poll() { fetch('a?delay=30').then(poll) })()</script>`,
    NARROW,
    PATIENT,
  ),
  'a spinner, which is not waited out': passes(
    `<p data-testid="spinner">…</p><script>onload = () => fetch('a?never')</script>`,
    '"spinner" is shown',
    { config: { requestWait: 1e7 } },
  ),

  'a page that nobody can scroll': fails(
    `<style>body{overflow:hidden}</style>${FAR}${button()}`,
    '"go" is scrolled into view',
    /no scrolling/,
  ),
  'a box that nobody can scroll': fails(
    `<div style="height:99px;overflow:hidden">${FAR}${button()}</div>`,
    '"go" is scrolled into view',
    /wholly clipped/,
  ),
  'a box that scrolls, on a page that scrolls': passes(
    `${FAR}<div style="height:99px;overflow:auto">${FAR}${button()}</div>`,
    ['"go" is scrolled into view', ...TAP],
  ),
  'a button that bobs': passes(
    `<style>@keyframes bob{50%{translate:0 6px}}</style>${button('height:50px;animation:bob .4s infinite')}`,
    ['"go" is shown', ...TAP],
  ),
  'a button that slides away': fails(
    `<style>@keyframes go{to{translate:700px}}</style>${button('width:500px;animation:go 60s')}`,
    '"go" is shown',
    /did not come to rest/,
    { config: { timeout: 800 } },
  ),
  'a game that polls its pointer': passes(
    `<p id="go" data-testid="go">Go</p>${DONE}<script>let isDown; go.onpointerdown = () => (isDown = true); go.onpointerup = () => (isDown = false);
    (function frame() { if (isDown) done.hidden = false; requestAnimationFrame(frame) })()</script>`,
    TAP,
  ),
  'the pointer leaves with what it tapped': passes(
    `<style>#bar:hover{width:700px!important}</style><p data-testid="go" style="position:fixed;margin:9px" onclick="this.remove()">Go</p>${BAR}`,
    ['"go" is tapped', NARROW],
  ),
  'the pointer stays on what is still there': passes(`<style>#bar:hover{width:700px!important}</style>${BAR}`, [
    '"bar" is tapped',
    '"bar" is 700 px wide',
  ]),
  'display: contents is where its content is': passes(
    `<div data-testid="wrap" style="display:contents">${BAR}${BAR}</div>`,
    '"wrap" is 100 px high',
  ),
  'display: contents with nothing shown': fails(
    '<div data-testid="wrap" style="display:contents"><p hidden>x</p></div>',
    '"wrap" is shown',
    /nothing in it is shown/,
  ),
  'a scrollbar gutter takes no room': passes(
    `<style>html{scrollbar-gutter:stable}</style><p data-testid="bar">x</p>${FAR}`,
    '"bar" is 800 px wide',
  ),
};
