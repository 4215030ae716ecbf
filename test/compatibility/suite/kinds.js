const assert = require('node:assert');
const { layoutFromSnapshot } = require('multibound');
const { Form, createGuestBook } = require('./app');

function deployedGuestBook({ url }) {
  return {
    ...guestBookServer,
    capabilities: [],
    async start({ patience }) {
      const request = async (init) => (await fetch(url, { ...init, signal: AbortSignal.timeout(patience) })).json();
      const api = { sign: (name) => request({ method: 'POST', body: name }), guests: () => request() };
      return { connect: () => api, close: async () => {} };
    },
  };
}

const guestBookServer = {
  name: 'guest book',
  capabilities: ['server-control'],
  layers: ['the guest book'],
  aimedAt: deployedGuestBook,
  async start() {
    const book = createGuestBook();
    return { connect: () => book, restart: async () => {}, close: async () => {} };
  },
};

const formClient = {
  name: 'form',
  capabilities: ['screen', 'resize'],
  layers: ['the form'],
  async open({ server, viewport, worker, patience }) {
    assert(patience >= 10_000, 'a kind is told how long a request may take');
    const keyboard = await worker.once('keyboard', async () => ({ submitKey: 'Enter', close: async () => {} }));
    const form = new Form(server.connect(), viewport);
    const commands = {
      type: ({ field, text }) => void (form.texts[field] = text),
      press: (key) => (key === keyboard.submitKey ? form.submit() : undefined),
      text: (artifact) => form.texts[artifact],
      path: () => form.path,
    };
    return {
      measure: async () => ({ layout: layoutFromSnapshot(form.snapshot(), 'The form') }),
      tap: (point) => form.tap(point),
      resize: async (size) => void (form.viewport = size),
      command: async (name, input) => commands[name](input),
      close: async () => {},
    };
  },
};

module.exports = { formClient, guestBookServer };
