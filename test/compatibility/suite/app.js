// The app under test: a guest book, and a form that signs it.
const { createServer } = require('node:http');
const { text } = require('node:stream/consumers');

function createGuestBook() {
  const guests = [];
  return {
    sign: async (name) => void guests.push(name),
    guests: async () => [...guests],
  };
}

function createGuestBookServer() {
  const book = createGuestBook();
  return createServer(async (request, response) => {
    if (request.url === '/version') return response.end('1.0');
    if (request.method === 'POST') await book.sign(await text(request));
    response.end(JSON.stringify(await book.guests()));
  });
}

class Form {
  path = '/';
  texts = { name: '', message: '' };

  constructor(book, viewport) {
    this.book = book;
    this.viewport = viewport;
  }

  snapshot() {
    const { width } = this.viewport;
    const shapes = {
      name: { x: width * 0.1, y: 40, width: width * 0.8, height: 40 },
      'sign button': { x: width * 0.6, y: 120, width: width * 0.3, height: 48 },
    };
    if (this.texts.message) shapes.message = { x: width * 0.1, y: 200, width: width * 0.8, height: 30 };
    return { viewport: this.viewport, shapes };
  }

  async tap({ x, y }) {
    const button = this.snapshot().shapes['sign button'];
    const isHit = x >= button.x && x <= button.x + button.width && y >= button.y && y <= button.y + button.height;
    if (isHit) await this.submit();
  }

  async submit() {
    await this.book.sign(this.texts.name);
    this.texts.message = `Thank you, ${this.texts.name}`;
    this.path = '/thanks';
  }
}

module.exports = { Form, createGuestBook, createGuestBookServer };
