// The smallest app with a screen, for the contract that every client kind must meet: a button that counts taps.
const { serveProbe } = require('../../dist/entries/probe-server');

function counterProbe(viewport = { width: 1, height: 1 }) {
  let taps = 0;
  const button = () => ({ x: viewport.width / 2, y: 20, width: 100, height: 40 });
  return {
    snapshot: () => ({ viewport, shapes: { 'add-one': button() } }),
    resize: (size) => (viewport = size),
    tap: ({ x, y }) => (taps += Number(Math.abs(x - button().x - 50) < 50 && Math.abs(y - 40) < 20)),
    command(name, input) {
      if (name === 'fail') throw new Error('as asked');
      return name === 'taps' ? taps : input;
    },
  };
}

const COUNTER_PAGE = `<button data-testid="add-one" style="position:absolute;left:50%;top:20px;width:100px;height:40px" onclick="localStorage.taps = +(localStorage.taps ?? 0) + 1"></button>
<script>multiboundProbe = { command(name, input) { if (name === 'fail') throw new Error('as asked'); return name === 'taps' ? +(localStorage.taps ?? 0) : input } }</script>`;

if (require.main === module) serveProbe(counterProbe());

module.exports = { COUNTER_PAGE, counterProbe };
