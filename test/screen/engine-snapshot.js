/** A snapshot made of an engine's objects: they have getters, and refer to their parents. A page can run it too. */
function engineSnapshot() {
  class Bounds {
    constructor(width) {
      this.minX = 20;
      this.maxX = 20 + width;
    }
    get x() {
      return this.minX;
    }
    get y() {
      return 20;
    }
    get width() {
      return this.maxX - this.minX;
    }
    get height() {
      return 40;
    }
  }
  class Sprite {
    constructor(name, flags) {
      Object.assign(this, { name, flags, x: 20, y: 20, width: 30, height: 40 });
    }
    get visible() {
      return this.flags > 0;
    }
    get shape() {
      return new Bounds(this.width);
    }
  }
  const snapshot = { viewport: { width: 400, height: 800 } };
  const wreck = Object.assign(new Sprite('wreck', 0), { parent: snapshot });
  return Object.assign(snapshot, {
    shapes: { ship: new Bounds(60), wreck },
    nodes: [new Sprite('coin', 1), new Sprite('ghost', 0)],
  });
}

module.exports = { engineSnapshot };
