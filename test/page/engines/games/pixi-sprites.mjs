import { Application, Graphics, Sprite, Text, Texture } from 'pixi.js';

const app = new Application();
const ready = app.init({ width: 400, height: 300, background: 0x102030 }).then(() => document.body.append(app.canvas));

const SHAPES = {
  coin: () => new Graphics().circle(32, 32, 32).fill(0xffcc00),
  star: () => new Graphics().star(32, 32, 5, 32).fill(0xffcc00),
};

async function show({ texture, x = 40, score = 10 }) {
  await ready;
  app.stage.removeChildren();
  const prize = new Sprite(texture ? app.renderer.generateTexture(SHAPES[texture]()) : Texture.EMPTY);
  app.stage.addChild(Object.assign(prize, { label: 'prize', x, y: 100, width: 64, height: 64 }));
  app.stage.addChild(new Text({ label: 'score', text: `Score ${score}`, style: { fontSize: 20, fill: 0xffffff } }));
  app.render();
}

window.multiboundProbe = { command: (_, scene) => show(scene) };
