const { describe, it } = require('node:test');
const { expect } = require('chai');
const { errorOf } = require('../../helpers/expectations');
const { scenarioOpener, sharedClient } = require('../../helpers/scenarios');
const { CHOOSING, DRAGGING, HOVERING } = require('./pointing-cases');
const { LOCATION, NAMES, STATE, TEXT } = require('./reading-cases');
const { site } = require('./site');
const { KEYS, TYPING } = require('./typing-cases');
const { FIELDS, GENERATED_TEXT, KEY_EVENTS, LISTS } = require('./widget-cases');

const GROUPS = {
  typing: TYPING,
  keys: KEYS,
  choosing: CHOOSING,
  hovering: HOVERING,
  dragging: DRAGGING,
  text: TEXT,
  'the state of': STATE,
  location: LOCATION,
  names: NAMES,
  'widgets: fields': FIELDS,
  'widgets: key events': KEY_EVENTS,
  'widgets: lists': LISTS,
  'widgets: generated text': GENERATED_TEXT,
};

/** What leaves nothing behind in a browser, so that one client serves every case. */
function pageSuite(kind, choose = (table) => table) {
  const open = scenarioOpener();
  const pages = site();
  const client = sharedClient(kind);

  async function check({ page, passes = [], refuses = {}, thenPasses = [] }) {
    const target = { server: pages.server, client };
    const [waiting, hasty] = [open(target), open(target, { timeout: 0 })];
    await pages.show(waiting, page);
    await waiting.perform(passes);
    for (const [sentence, says] of Object.entries(refuses)) {
      expect((await errorOf(hasty.perform(sentence))).message, sentence).to.match(says);
    }
    await waiting.perform(thenPasses);
  }

  for (const [group, cases] of Object.entries(GROUPS)) {
    describe(group, () => {
      for (const [name, each] of Object.entries(choose(cases))) it(name, () => check(each));
    });
  }
}

module.exports = { pageSuite };
