// Every box has a size of its own, so that no font moves one.
const page = (body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Library</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<style>
  * { box-sizing: border-box; margin: 0 }
  body { font: 14px/20px sans-serif }
  header, footer, nav, form, section { display: flex; gap: 20px }
  header, footer { height: 80px; padding: 20px; background: #def }
  main { display: grid; gap: 20px; padding: 20px; align-content: start }
  a, button, input, select, h1, h2, p { display: block; width: 140px; height: 40px; font: inherit }
  article { width: 200px; height: 400px; padding: 20px; background: #eee }
  [hidden] { display: none }
  @media (prefers-color-scheme: dark) { p { color: rgb(0, 0, 128) } }
</style>${body}`;

const card = (title) => `<article><h2>${title}</h2><button>Borrow</button></article>`;

/** It has no test ids, and is longer than the viewport. */
const home = (hasBanner) =>
  page(`${hasBanner ? '<div style="height: 60px">Closed on Monday</div>' : ''}
<header><nav><a href="/desk">Front desk</a><a href="/help">Help</a></nav></header>
<main>
  <h1>Library</h1>
  <form action="/desk"><input name="query" aria-label="Title"><button id="find">Look it up</button></form>
  <section>${['Emma', 'Ulysses', 'Walden'].map(card).join('')}</section>
</main>
<footer><a href="/help">Help</a></footer>`);

const desk = (reader) =>
  page(`<main style="grid-template-columns: repeat(3, 140px)">
  <p data-testid="reader">${reader}</p>
  <input data-testid="title" aria-label="Title" onkeydown="if (event.key === 'Enter') say('Found ' + value)">
  <input data-testid="password" aria-label="Password" type="password">
  <select data-testid="period" aria-label="Period"><option>A week<option>A month</select>
  <input data-testid="remind" aria-label="Remind me" type="checkbox">
  <button data-testid="renew" disabled>Renew</button>
  <button data-testid="return" onclick="say(confirm('Sure?') ? 'Returned' : 'Kept')">Return</button>
  <p data-testid="hint" onmouseenter="say('Ask us')">Hint</p>
  <a data-testid="rules" href="/help" target="_blank">Rules</a>
  <p data-testid="book" onpointerdown="event.preventDefault(); window.held = true">Emma</p>
  <p data-testid="trolley" onpointerup="if (window.held) say('On the trolley')">Trolley</p>
  <p id="status"></p>
</main>
<script>const say = (text) => (document.getElementById('status').textContent = text)</script>`);

const map = () =>
  page(`<canvas width="400" height="200"></canvas><script type="module">
  import { exposeProbe, transformedBox } from '/probe.mjs';
  const element = document.querySelector('canvas');
  element.getContext('2d').fillRect(30, 20, 60, 40);
  const shelf = transformedBox({ x: 0, y: 0, width: 30, height: 20 }, [2, 0, 0, 2, 30, 20]);
  exposeProbe({ element, snapshot: () => ({ viewport: { width: 400, height: 200 }, shapes: { shelf } }) });
</script>`);

module.exports = { desk, help: () => page('<h1>Help</h1>'), home, map };
