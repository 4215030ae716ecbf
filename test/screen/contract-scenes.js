// Each scene has steps that hold (`true`) and steps that fail with a message. Android's tree has no paint and no bounds
// of text: the steps that need them are undecided there, and a scene with `needsPaint` cannot be put as views at all.
const { button, node, panel, text } = require('../helpers/nodes');

const SOUND = 'the layout is sound';
const LONG = 'Far too long for its box';
const title = text('Shop', 10, 700, { name: 'title' });
const card = (y, price) =>
  panel('card', [10, y, 200, 60], {}, text(price, 20, y + 10, { name: 'price' }), button('buy', [140, y + 10, 60, 40]));
const play = (more) => button('play', [20, 20, 120, 40], more, text('Play', 30, 30));

module.exports = {
  lists: {
    nodes: [card(10, '$1'), card(80, '$2'), card(150, '$3'), { ...card(220, '$4'), visible: false }, title],
    steps: {
      '"card" is shown 3 times': true,
      '"card" is shown 4 times': /3 times/,
      '"card" is shown': /ambiguous/,
      '"first card" is above "last card"': true,
      '"every card" is at least 199 by 59': true,
      '"price in 2nd card" has the text "$2"': true,
      '"price in last card" has the text "$4"': /its text is "\$3"/,
      '"buy in every card" is shown': true,
      '"title in first card" is shown': /missing/,
      '"buy in 2nd card" is tapped': true,
      [SOUND]: true,
    },
  },
  covers: {
    needsPaint: true,
    nodes: [
      panel('under', [10, 10, 50, 50]),
      panel('half', [80, 10, 100, 50]),
      panel('lid', [0, 0, 120, 100]),
      panel('over', [10, 70, 20, 20]),
      panel('behind glass', [10, 200, 50, 50]),
      node('glass', [0, 190, 100, 100], { opacity: 0.5 }, panel('pane', [0, 190, 100, 100])),
    ],
    steps: {
      '"under" is shown': /covered by .*lid/,
      '"under" is not shown': true,
      '"half" is shown': true,
      '"half" is not covered': /covered by .*lid/,
      '"over" is not covered': true,
      '"behind glass" is not covered': true,
    },
  },
  'a cover of two parts, and one that is clipped or hidden': {
    needsPaint: true,
    nodes: [
      panel('a', [10, 10, 80, 40]),
      panel('left', [0, 0, 50, 60]),
      panel('right', [50, 0, 50, 60]),
      panel('b', [10, 200, 80, 40]),
      node('slot', [0, 100, 100, 50], { clips: true }, panel('blind', [0, 100, 100, 200])),
      node('gone', [0, 190, 100, 60], { visible: false }, panel('lid', [0, 190, 100, 60])),
    ],
    steps: { '"a" is shown': /covered/, '"b" is not covered': true },
  },
  clips: {
    nodes: [
      node(
        'window',
        [10, 10, 100, 100],
        { clips: true },
        panel('part', [60, 20, 90, 30]),
        panel('out', [200, 60, 40, 40]),
      ),
      node('open', [10, 200, 100, 100], {}, panel('free', [200, 200, 40, 40])),
    ],
    steps: {
      '"part" is shown': true,
      '"part" is at least 80 by 20': /px/,
      '"out" is shown': /clipped|missing/,
      '"out" is not shown': true,
      '"free" is shown': true,
    },
  },
  opacity: {
    needsPaint: true,
    nodes: [
      node('faded', [10, 10, 100, 100], { opacity: 0 }, panel('ghost', [20, 20, 40, 40])),
      panel('dim', [10, 200, 40, 40], { opacity: 0.5 }),
      panel('sign', [10, 300, 200, 60], {}, text('Open', 20, 305), text('Closed', 20, 330, { opacity: 0 })),
    ],
    steps: {
      '"ghost" is shown': /transparent/,
      '"ghost" is not shown': true,
      '"dim" is not shown': /is shown/,
      '"sign" has the text "Open"': true,
    },
  },
  text: {
    nodes: [
      panel(
        'score',
        [10, 10, 200, 90],
        {},
        text('Score', 20, 15),
        text('12', 20, 40),
        text('Best', 20, 65, { visible: false }),
      ),
    ],
    steps: {
      '"score" has the text "Score 12"': true,
      '"score" has the text "Score"': /its text is "Score 12"/,
      '"score" contains the text "Best"': /its text is/,
      '"score" is not covered': true,
      'the text "Score 12" is shown': true,
      'the text "Score 12" is not shown': /is shown/,
      'the text "12 Best" is not shown': true,
    },
  },
  'text that nobody can read': {
    needsPaint: true,
    nodes: [
      panel(
        'note',
        [10, 10, 200, 60],
        { clips: true },
        text('One', 20, 15),
        text('Two', 20, 45),
        text('Three', 300, 15),
      ),
      panel('tape', [10, 40, 200, 30]),
    ],
    steps: { '"note" has the text "One"': true, '"note" contains the text "Two"': /its text is "One"/ },
  },
  "text under its node's own child": {
    needsPaint: true,
    nodes: [panel('card', [10, 10, 100, 60], { text: 'Ace' }, panel('back', [10, 10, 100, 60])), title],
    steps: { 'the text "Ace" is shown': /no text that can be read/, 'the text "Ace" is not shown': true },
  },
  'a child outside a node with no area': {
    needsPaint: true,
    nodes: [node('toast', [10, 10, 0, 0], {}, panel('body', [10, 10, 100, 60]))],
    steps: { '"toast" is not shown': /still shows/, '"toast" is shown 0 times': /still shows/ },
  },
  'a covered label': {
    needsPaint: true,
    nodes: [text('Hint', 10, 10, { name: 'hint' }), panel('lid', [0, 0, 120, 100])],
    steps: { '"hint" is shown 0 times': true, '"hint" is not shown': true },
  },
  'text that fits': {
    nodes: [
      play(),
      button('wide', [20, 100, 120, 40], {}, text(LONG, 30, 110)),
      panel('cut', [20, 200, 120, 40], { clips: true }, text(LONG, 30, 210)),
      node('bare', [20, 300, 120, 40], {}, text(LONG, 30, 310)),
      button('missed', [20, 400, 120, 40], {}, text('Play', 30, 435)),
      panel('empty', [20, 500, 120, 40]),
    ],
    steps: {
      'the text of "play" fits': true,
      'the text of "wide" fits': /spills out past the right edge/,
      'the text of "cut" fits': /cut off at the right edge/,
      'the text of "bare" fits': /spills out past the right edge/,
      'the text of "missed" fits': /spills out past the bottom edge/,
      'the text of "empty" fits': /shows no text/,
    },
  },
  states: {
    nodes: [
      play({ enabled: false }),
      button('quit', [20, 100, 120, 40], { enabled: true }),
      button('music', [20, 200, 40, 40], { role: 'checkbox', checked: true }),
      node('row', [10, 290, 200, 60], {}, button('hints', [20, 300, 40, 40], { role: 'checkbox', checked: false })),
    ],
    steps: {
      '"play" is disabled': true,
      '"play" is enabled': /it is disabled/,
      '"play" is tapped': /cannot be tapped: it is disabled/,
      '"quit" is enabled': true,
      '"music" is checked': true,
      '"music" is not checked': /it is checked/,
      '"row" is not checked': true,
      '"quit" is not checked': /nothing that can be checked/,
    },
  },
  taps: {
    nodes: [
      play(),
      button('help', [20, 300, 120, 40]),
      node('modal', [0, 0, 400, 200], { takesInput: true }, button('quit', [200, 20, 120, 40])),
      node('closed', [0, 280, 400, 100], { takesInput: true, visible: false }),
    ],
    steps: {
      '"play" is shown': true,
      '"play" is tapped': /cannot be tapped: it is covered by .*modal/,
      '"quit" is tapped': true,
      '"help" is tapped': true,
    },
  },
  'a label that sticks out': {
    nodes: [button('wide', [20, 100, 120, 40], {}, text(LONG, 30, 110)), title],
    steps: { [SOUND]: /"Far too long for its box" sticks out .* right edge/, [`${SOUND} except for "wide"`]: true },
  },
  'a label that is cut off': {
    nodes: [panel('cut', [20, 200, 120, 40], { clips: true }, text(LONG, 30, 210))],
    steps: { [SOUND]: /is cut off by/ },
  },
  'texts that collide': {
    nodes: [text('Lives 3', 10, 10), text('Score 12', 40, 12)],
    steps: { [SOUND]: /"Lives 3" collides with the text "Score 12"/ },
  },
  'a text off the side': { nodes: [text(LONG, 300, 10)], steps: { [SOUND]: /past the right side of the viewport/ } },
  'a text under a panel': {
    nodes: [text(LONG, 10, 10), panel('lid', [150, 0, 200, 100], {}, text('Map', 160, 60))],
    steps: { [SOUND]: /is covered by .*lid/ },
  },
  'a dialog over the screen': {
    nodes: [text(LONG, 10, 10), panel('pause', [150, 0, 200, 100], { role: 'dialog' }, text('Paused', 160, 12))],
    steps: { [SOUND]: true },
  },
  'nothing at all': { nodes: [], steps: { [SOUND]: /nothing to judge/ } },
};
