// A probe says what should be drawn, and the canvas must show something.
const { fails, passes } = require('../helpers/scenarios');

const SHOWN = '"ship" is shown';
const FLAT = /the probe reports it, but canvas#c shows one flat colour/;
const PAINT =
  'gl.enable(gl.SCISSOR_TEST); gl.scissor(20, 20, 50, 50); gl.clearColor(1, 0, 0, 1); gl.clear(gl.COLOR_BUFFER_BIT);';
const CLEAR = 'gl.disable(gl.SCISSOR_TEST); gl.clearColor(0, 0, 0.3, 1); gl.clear(gl.COLOR_BUFFER_BIT);';
const LOSE = "gl.getExtension('WEBGL_lose_context').loseContext();";
const HUD = '<p style="position:absolute;left:9px;top:9px;color:orange">Score: 0</p>';
const PATTERN = '<style>body { background: linear-gradient(red, blue) }</style>';

const game = (
  script,
  before = '',
  style = '',
) => `${before}<canvas id="c" width="400" height="300" style="${style}"></canvas>
  <button data-testid="go" onclick="next()">Go</button>
  <script>const gl = c.getContext('webgl2'), shapes = { ship: { x: 20, y: 230, width: 50, height: 50 } };
  multiboundProbe = { element: c, snapshot: () => ({ viewport: { width: 400, height: 300 }, shapes }) }; ${script}</script>`;

module.exports = {
  'a painted canvas': passes(game(CLEAR + PAINT), SHOWN),
  'a painted canvas under a HUD, over a pattern': passes(game(PAINT, HUD + PATTERN), SHOWN),
  'a painted canvas below the fold': passes(game(PAINT, '<div style="height:2000px"></div>'), SHOWN),
  'a canvas that paints late': passes(game(`setTimeout(() => { ${PAINT} }, 700)`), SHOWN),
  'a canvas that was never drawn on': fails(game(''), SHOWN, FLAT),
  'a canvas that was only cleared': fails(game(CLEAR), SHOWN, FLAT),
  'a blank canvas under a HUD': fails(game(CLEAR, HUD), SHOWN, FLAT),
  'a blank canvas with round corners': fails(game(CLEAR, '', 'border-radius:20px;border:4px solid red'), SHOWN, FLAT),
  'an empty canvas over a pattern': fails(game('', PATTERN), SHOWN, FLAT),
  'a blank canvas below the fold': fails(game(CLEAR, '<div style="height:2000px"></div>'), SHOWN, FLAT),
  'a shape on a blank canvas is not gone either': fails(game(CLEAR), '"ship" is not shown', FLAT),
  'a context that was lost from the start': fails(game(PAINT + LOSE), SHOWN, /lost its context|one flat colour/),
  'a context that is lost later': fails(
    game(`${PAINT} next = () => { ${LOSE} }`),
    [SHOWN, '"go" is tapped', SHOWN],
    /lost its context/,
  ),
  'a later scene that is blank': fails(
    game(`${PAINT} next = () => { shapes.menu = shapes.ship; ${CLEAR} }`),
    [SHOWN, '"go" is tapped', SHOWN],
    FLAT,
  ),
  'a canvas that a resize has cleared': fails(
    game(`${PAINT} onresize = () => (c.width = innerWidth / 2)`),
    [SHOWN, 'the viewport is 700 by 600', SHOWN],
    FLAT,
  ),
};
