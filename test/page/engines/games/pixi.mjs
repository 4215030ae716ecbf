import { Application, Container, Graphics, Text } from 'pixi.js';

const filled = ([, , width, height], colour) => new Graphics().rect(0, 0, width, height).fill(colour);

function objectFor({ text, children, at, colour = 0x22aa88 }) {
  if (children) return new Container();
  return text ? new Text({ text, style: { fontSize: 20, fill: 0xffffff } }) : filled(at, colour);
}

function add(parent, item, stage) {
  const { name, at, alpha = 1, visible = true, angle = 0, children = [], mask, button, enabled = true, field } = item;
  const object = parent.addChild(Object.assign(objectFor(item), { x: at[0], y: at[1], alpha, visible, angle }));
  if (name) object.label = name;
  if (field) parent[field] = object;
  if (button) object.eventMode = enabled ? 'static' : 'none';
  if (button) object.on('pointertap', () => (stage.getChildByLabel('log', true).text = name));
  if (item.windows) {
    object.mask = object.addChild(new Graphics());
    for (const area of item.windows) object.mask.rect(...area).fill(0xffffff);
  }
  if (mask) object.mask = object.addChild(Object.assign(filled(mask, 0xffffff), { x: mask[0], y: mask[1] }));
  for (const child of children) add(object, child, stage);
}

const app = new Application();
const ready = app.init({ width: 800, height: 600, background: 0x000000 }).then(() => document.body.append(app.canvas));

async function show({ items, still, camera: { zoom, x, y } = { zoom: 1, x: 0, y: 0 } }) {
  await ready;
  for (const child of app.stage.removeChildren()) child.destroy({ children: true });
  const world = app.stage.addChild(new Container({ scale: zoom, x: -x * zoom, y: -y * zoom }));
  for (const item of items) add(world, item, app.stage);
  // So that no scene leaves the canvas blank.
  add(app.stage, { at: [780, 580, 20, 20], colour: 0x444444 });
  if (!still) return app.start();
  app.stop();
  app.render();
}

window.multiboundProbe = { command: (_, scene) => show(scene) };
