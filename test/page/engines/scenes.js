// What every engine's adapter must get right. Each game in games/ builds these items in its own way, at 800 by 600.
//
// An item is a filled box at `at: [x, y, width, height]`, which is from its parent's corner. It may have a `name`,
// `colour`, `alpha`, `visible` and `angle`. With `children` it is a container with no paint, and may have a rectangular
// `mask`. With `text` it is a label in 20 px type. `button` takes taps, and sets the label named "log" to its name.
// `field` puts it in a field of its parent. A `camera` has a `zoom`, and the point that it shows at the top left.
const passes = (items, ...steps) => ({ items, steps });
/** At its last step. */
const fails = (items, step, says) => ({ items, steps: [step].flat(), says });

const box = (name, more) => ({ name, at: [100, 100, 200, 100], ...more });
const inParent = (more, ...children) => ({ at: [0, 0], children, ...more });
const LOG = { name: 'log', text: 'nothing', at: [20, 560] };
const PLAY = box('play', { button: true });
const SHOWN = '"ship" is shown';
const rows = [0, 1, 2, 3].map((index) => ({ name: 'row', at: [100, 100 + 60 * index, 200, 50] }));
const LIST = inParent({ name: 'list', mask: [100, 100, 200, 115] }, ...rows);
const labelled = (text) => inParent({ name: 'buy' }, box('face', { button: true }), { text, at: [110, 140] });

module.exports = {
  'a box has its size': passes([box('ship')], '"ship" is 200 px wide', '"ship" is 100 px high', '"ghost" is not shown'),
  'a hidden parent': fails([inParent({ visible: false }, box('ship'))], SHOWN, /not displayed/),
  'alpha 0': fails([box('ship', { alpha: 0 })], SHOWN, /transparent/),
  'a container of which nothing shows': fails(
    [inParent({ name: 'ship' }, box('hull', { alpha: 0 }))],
    SHOWN,
    /"ship" breaks/,
  ),
  'a masked row': fails([LIST], ['"2nd row" is shown', '"3rd row" is shown'], /clipped/),
  'a list': passes([LIST], '"row" is shown 2 times', '"first row in list" is above "2nd row" by 10 px'),
  'an enemy off camera': fails([box('ship', { at: [900, 100, 50, 50] })], SHOWN, /clipped|off screen|outside/),
  'an object behind a wall': fails(
    [box('ship'), box('wall', { at: [50, 50, 400, 300], colour: 0x884422 })],
    SHOWN,
    /wall/,
  ),
  'an object behind glass': passes([box('ship'), box('glass', { at: [50, 50, 400, 300], alpha: 0.5 })], SHOWN),
  'a zoomed and scrolled camera': {
    ...passes(
      [box('ship'), box('far', { at: [500, 100, 50, 50] })],
      '"ship" is 400 px wide',
      '"ship" is fully on screen',
      '"far" is not shown',
    ),
    camera: { zoom: 2, x: 100, y: 100 },
  },
  'a name from a field': passes([inParent({}, box(undefined, { field: 'playButton' }))], '"play button" is shown'),
  'a name from a text': passes([{ text: 'Game over', at: [100, 100] }], '"Game over" has the text "Game over"'),
  'a tap': passes([PLAY, LOG], '"play" is enabled', '"play" is tapped', '"log" has the text "play"'),
  'a button under a modal': fails(
    [PLAY, LOG, box('modal', { at: [0, 0, 800, 600], alpha: 0.5, button: true })],
    '"play" is tapped',
    /covered by .*modal/,
  ),
  'a disabled button': fails(
    [{ ...PLAY, enabled: false }],
    ['"play" is disabled', '"play" is tapped'],
    /it is disabled/,
  ),
  'a label that fits': passes([labelled('Buy')], 'the text of "buy" fits', 'the layout is sound'),
  'a label that overflows': fails(
    [labelled('Buy all of these for the price of one')],
    'the text of "buy" fits',
    /spills out/,
  ),
  'an audit finds it too': fails(
    [labelled('Buy all of these for the price of one')],
    'the layout is sound',
    /sticks out/,
  ),
};
