// What Phaser needs of a browser in order to load in Node.
const { createCanvas, Image } = require('@napi-rs/canvas');
const { JSDOM } = require('jsdom');

const { window } = new JSDOM('<body></body>', { pretendToBeVisual: true });
const contexts = new WeakMap();
window.HTMLCanvasElement.prototype.getContext = function (kind) {
  if (!contexts.has(this)) contexts.set(this, createCanvas(this.width || 1, this.height || 1).getContext('2d'));
  return kind === '2d' ? contexts.get(this) : null;
};
window.focus = () => {};
window.CanvasRenderingContext2D = class {};
for (const name of ['window', 'document', 'navigator', 'screen', 'Element', 'HTMLCanvasElement', 'HTMLVideoElement'])
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
// Phaser waits for its built-in textures, and jsdom loads no pictures.
globalThis.Image = Image;
