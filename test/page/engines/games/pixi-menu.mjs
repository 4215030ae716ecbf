import { Container, Graphics } from 'pixi.js';

export class Menu extends Container {
  constructor() {
    super();
    this.logo = this.addChild(new Graphics().rect(440, 100, 400, 150).fill('gold'));
    this.startButton = this.addChild(new Graphics().roundRect(540, 400, 200, 80, 12).fill('teal'));
    this.startButton.eventMode = 'static';
    this.startButton.on('pointertap', () => (this.logo.visible = false));
  }
}
