// Builds the items of ../scenes.js, and those of ../phaser-scenes.js, in a browser and in Node alike.

function objectFor(scene, { text, children, layer, kind, crop, at: [, , width, height], colour = 0x22aa88 }) {
  if (children) return layer ? scene.add.layer() : scene.add.container();
  if (text) return scene.add.text(0, 0, text, { fontSize: 20, fontFamily: 'sans-serif' });
  if (kind === 'graphics') return scene.add.graphics().fillStyle(colour).fillRect(0, 0, width, height);
  if (kind === 'rounded') return scene.add.graphics().fillStyle(colour).fillRoundedRect(0, 0, width, height, 16);
  if (kind === 'ellipse') return scene.add.ellipse(0, 0, width, height, colour).setOrigin(0);
  if (kind !== 'image') return scene.add.rectangle(0, 0, width, height, colour).setOrigin(0);
  const key = `brick ${colour} ${width} ${height}`;
  if (!scene.textures.exists(key)) {
    const texture = scene.textures.createCanvas(key, width, height);
    texture.context.fillStyle = `#${colour.toString(16).padStart(6, '0')}`;
    texture.context.fillRect(0, 0, width, height);
    texture.refresh();
  }
  const image = scene.add.image(0, 0, key).setOrigin(0);
  return crop ? image.setCrop(...crop) : image;
}

/** A mask lies in the world, so it is put where its container is. */
function addMask(scene, object, { mask, windows = [mask], inverse = false }) {
  const { tx, ty, a, b } = object.getWorldTransformMatrix();
  const shape = scene.make.graphics({}, false).fillStyle(0xffffff);
  for (const area of windows) shape.fillRect(...area);
  shape.setPosition(tx, ty).setRotation(Math.atan2(b, a));
  if (object.enableFilters) object.enableFilters().filters.external.addMask(shape, inverse);
  else object.setMask(shape.createGeometryMask().setInvertAlpha(inverse));
}

function add(scene, parent, item) {
  const { name = '', at, alpha = 1, visible = true, angle = 0, children = [], button, enabled = true, field } = item;
  const object = objectFor(scene, item).setName(name).setAlpha(alpha).setVisible(visible);
  if (!item.layer)
    object
      .setPosition(at[0], at[1])
      .setAngle(angle)
      .setScrollFactor(item.scrollFactor ?? 1);
  if (item.depth) object.setDepth(item.depth);
  parent?.add(object);
  if (field) (parent ?? scene)[field] = object;
  if (button) object.setInteractive().on('pointerup', () => scene.children.getByName('log').setText(name));
  if (!enabled) object.disableInteractive();
  if (item.mask || item.windows) addMask(scene, object, item);
  for (const index of item.ignoredBy ?? []) scene.cameras.cameras[index].ignore(object);
  for (const child of children) add(scene, object, child);
}

function aim(camera, { zoom = 1, x = 0, y = 0, angle = 0, port, background, faded }) {
  if (port) camera.setViewport(...port);
  // Phaser zooms about the middle.
  const shift = (1 - 1 / zoom) / 2;
  camera
    .setZoom(zoom)
    .setAngle(angle)
    .setScroll(x - camera.width * shift, y - camera.height * shift);
  if (background) camera.setBackgroundColor(background);
  if (faded) camera.fadeOut(1).fadeEffect.update(0, 1);
}

function addScene(game, key, { items, camera = {}, secondCamera, state }) {
  function create() {
    aim(this.cameras.main, camera);
    if (secondCamera) aim(this.cameras.add(), secondCamera);
    for (const item of items) add(this, undefined, item);
  }
  game.scene.add(key, { create }, true);
  if (state) game.scene[state](key);
}

export function show(game, { over, ...level }) {
  for (const scene of [...game.scene.scenes]) game.scene.remove(scene.sys.settings.key);
  addScene(game, 'Level', level);
  if (over) addScene(game, 'Menu', over);
  // So that no scene leaves the canvas blank.
  addScene(game, 'Corner', { items: [{ at: [780, 580, 20, 20], colour: 0x444444 }] });
}
