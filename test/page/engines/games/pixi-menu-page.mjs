import { Application } from 'pixi.js';
import { Menu } from './pixi-menu.mjs';

const app = new Application();
app.init({ resizeTo: window }).then(() => {
  document.body.append(app.canvas);
  app.stage.addChild(new Menu());
});
