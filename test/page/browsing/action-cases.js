// Each case is a page, the steps that pass on it, and then those that are refused, with what each message says.
const { inShadow, logged } = require('../acting/parts');

const slider = (keys, attributes = 'tabindex="0"') =>
  `<div data-testid="volume" role="slider" ${attributes} aria-valuemin="0" aria-valuemax="500" aria-valuenow="0" style="height:20px;background:teal"
    onkeydown="ariaValueNow = Math.max(0, +ariaValueNow + (${keys}[event.key] ?? 0)); say(ariaValueNow)"></div>`;

const TELLS_FILE =
  'this.files[0].text().then((text) => say([this.files[0].name, this.files[0].type, JSON.parse(text).name]))';
const FILE_ARRIVED = logged('package.json,application/json,multibound');
const attached = (name) => `"package.json" is attached to "${name}"`;

module.exports = {
  'text that must be absent': {
    page: '<p data-testid="note" style="text-transform:uppercase">A draft</p>',
    passing: ['"note" does not contain the text "final"'],
    refused: {
      '"note" does not contain the text "draft"': /its text is "A draft"/,
      '"note" does not contain the text "DRAFT"': /its text is "A DRAFT"/,
      '"memo" does not contain the text "draft"': /missing/,
    },
  },
  'the focus, and typing at it': {
    page: `<form data-testid="form"><label data-testid="title">Title <input value="a"></label><input data-testid="body"></form>`,
    passing: [
      '"title" is tapped',
      '"title" has the focus',
      '"body" is tapped',
      '"ab" is typed',
      '"c" is typed',
      '"body" has the text "abc"',
    ],
    refused: { '"title" has the focus': /the focus is on/, '"form" has the focus': /the focus is on/ },
  },
  'the focus in a shadow root and in a frame': {
    page: (frame) => inShadow('<input data-testid="deep">') + frame('other', '<input data-testid="far">'),
    passing: ['"far" is tapped', '"far" has the focus', '"deep" is tapped', '"deep" has the focus'],
    refused: { '"far" has the focus': /nothing in its document has the focus/ },
  },
  'a double tap and a right click': {
    page: `<button data-testid="row" ondblclick="say('twice')" oncontextmenu="say('menu'); return false">Row</button>
      <button data-testid="low" style="display:block;margin-top:3000px">Low</button>`,
    passing: ['"row" is double-tapped', logged('twice'), '"row" is right-clicked', logged('menu')],
    refused: { '"low" is tapped': /off screen.*scrollToTap/, '"low" is double-tapped': /scrollToTap/ },
  },
  'a tap below the fold of a box': {
    page: '<div style="height:50px;overflow:auto"><p style="height:200px"></p><button data-testid="low">Low</button></div>',
    refused: { '"low" is tapped': /scrollToTap/ },
  },
  'a range input': {
    page: '<input type="range" data-testid="volume" min="-4" max="10" step="0.5" onchange="say(value)"><b data-testid="word">Hi</b>',
    passing: ['"volume" is set to -2.5', logged('-2.5')],
    refused: {
      '"volume" is set to 11': /no higher than 10/,
      '"volume" is set to 1.2': /no such step. The nearest is 1/,
      '"word" is set to 1': /neither a range input nor an ARIA slider/,
    },
  },
  'an ARIA slider, by its page keys and arrows': {
    page: slider('{ ArrowRight: 2, ArrowLeft: -2, PageUp: 50, PageDown: -50 }'),
    passing: ['"volume" is set to 246', logged('246')],
    refused: { '"volume" is set to 243': /does not stop there/ },
  },
  'an ARIA slider from right to left': {
    page: slider('{ ArrowRight: -1, ArrowLeft: 1 }'),
    passing: ['"volume" is set to 3', logged('3'), '"volume" is set to 1', logged('1')],
  },
  'an ARIA slider that keys cannot reach': {
    page: slider('{}', ''),
    refused: { '"volume" is set to 3': /does not take the focus/ },
  },
  'a file field': {
    page: `<input type="file" data-testid="avatar" onchange="${TELLS_FILE}"><input type="file" data-testid="off" disabled><button data-testid="dud">Pick</button>`,
    passing: [attached('avatar'), FILE_ARRIVED],
    refused: {
      [attached('off')]: /disabled/,
      [attached('dud')]: /opened no file chooser/,
      '"nothing.txt" is attached to "avatar"': /no file "nothing.txt"/,
    },
  },
  'a hidden file field with a label': {
    page: `<label>Avatar <input type="file" hidden data-testid="avatar" onchange="${TELLS_FILE}"></label>`,
    passing: [attached('avatar'), FILE_ARRIVED],
  },
  'a button that opens the chooser of a hidden field, in a frame': {
    page: (frame) =>
      frame(
        'other',
        `<input type="file" id="f" hidden onchange="${TELLS_FILE}"><button data-testid="pick" onclick="f.click()">Pick</button>`,
      ),
    passing: [attached('pick'), FILE_ARRIVED],
  },
  'a button that makes its file field on the spot': {
    page: `<button data-testid="pick" onclick="Object.assign(document.createElement('input'), { type: 'file', onchange() { ${TELLS_FILE} } }).click()">Pick</button>`,
    passing: [attached('pick'), FILE_ARRIVED],
  },
};
