// Scenes in depth. The camera is 300 in front of the origin, where one unit is one pixel.
import * as THREE from 'three';
import { Reflector } from 'three/addons/objects/Reflector.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';

const paint = (more) => new THREE.MeshBasicMaterial({ color: 0x22aa88, ...more });

function put(object, name, at) {
  object.position.set(...at);
  return Object.assign(object, { name });
}

const card = (name, at, size = 100, more = {}) =>
  put(new THREE.Mesh(new THREE.PlaneGeometry(size, size), paint(more)), name, at);

function worldOf(...objects) {
  const camera = put(new THREE.PerspectiveCamera(90, 4 / 3, 1, 2000), '', [0, 0, 300]);
  return { scene: new THREE.Scene().add(...objects), camera };
}

const walled = () => worldOf(card('wall', [0, 0, 0], 200), card('ship', [0, 0, -100]), card('moon', [500, 0, -300]));

const veil = (size) => card('veil', [0, 0, 10], size, { transparent: true, opacity: 0.5, color: 0x222222 });

export const WORLDS = {
  veiled(_, write) {
    const log = write(card('log', [-300, -200, 20]), 'nothing');
    return worldOf(card('ok', [0, 0, 20], 30), veil(900), card('ship', [0, 0, 0]), log);
  },
  glazed: () => worldOf(card('ship', [0, 0, 0]), veil(150)),
  misty: () => worldOf(card('ship', [0, 0, 0]), Object.assign(veil(900), { userData: { takesInput: false } })),
  unseen() {
    const [other, turned] = [card('ghost', [0, 200, 0]), card('poster', [200, 0, 0])];
    other.layers.set(1);
    turned.rotation.y = Math.PI;
    const solid = card('rock', [-200, 0, 0], 100, { opacity: 0 });
    return worldOf(
      card('near', [0, 0, 150]),
      card('chaser', [0, 0, 400]),
      card('star', [0, 0, -3000]),
      other,
      turned,
      solid,
    );
  },
  walled,
  depths() {
    // Its middle is further away than the coin under it, and it runs past the camera.
    const floor = card('floor', [0, -100, -500], 3000, { color: 0x444444 });
    floor.rotation.x = -Math.PI / 2;
    const ring = put(new THREE.Mesh(new THREE.TorusGeometry(80, 20), paint()), 'ring', [0, 100, 0]);
    const tower = card('tower', [-250, -200, 0], 50).add(card('flag', [0, 200, 0], 50));
    const marker = Object.assign(card('marker', [200, -200, 0], 30, { depthTest: false }), { renderOrder: 1 });
    return worldOf(floor, card('coin', [0, -200, 0], 30), ring, card('gem', [0, 115, -50], 30), tower, marker);
  },
  peeping(_, write) {
    const log = write(card('log', [-380, -250, 0]), 'nothing');
    return worldOf(card('ship', [0, 0, -1]), card('wall', [-57, 0, 0], 200, { color: 0x884422 }), log);
  },
  hud(renderer) {
    const world = worldOf(card('ship', [0, 0, 200], 20), card('moon', [500, 0, -300]));
    const hud = new THREE.Scene().add(card('panel', [0, 0, -9], 200));
    const camera = new THREE.OrthographicCamera(-400, 400, 300, -300, 0, 10);
    renderer.autoClear = false;
    function draw() {
      renderer.render(world.scene, world.camera);
      renderer.clearDepth();
      renderer.render(hud, camera);
    }
    return { draw };
  },
  inset(renderer) {
    const [main, map] = [
      worldOf(card('ship', [0, 0, 0]), card('coin', [-300, -220, 0], 20)),
      worldOf(card('dot', [0, 0, 0])),
    ];
    function drawIn({ scene, camera }, ...area) {
      renderer.setViewport(...area);
      renderer.setScissor(...area);
      renderer.render(scene, camera);
    }
    renderer.setScissorTest(true);
    return { draw: () => [drawIn(main, 0, 0, 800, 600), drawIn(map, 0, 0, 200, 150)] };
  },
  glowing(renderer) {
    const [{ scene, camera }, composer] = [walled(), new EffectComposer(renderer)];
    composer.addPass(new RenderPass(scene, camera));
    composer.addPass(new UnrealBloomPass(new THREE.Vector2(80, 60), 0.2));
    composer.addPass(new OutputPass());
    // Small, since a test may have no GPU.
    composer.setSize(160, 120);
    return { draw: () => composer.render() };
  },
  television(renderer) {
    const [target, film] = [new THREE.WebGLRenderTarget(80, 60), worldOf(card('actor', [0, 0, 0]))];
    const room = worldOf(card('television', [0, 0, 0], 200, { map: target.texture }));
    function draw() {
      renderer.setRenderTarget(target);
      renderer.render(film.scene, film.camera);
      renderer.setRenderTarget(null);
      renderer.render(room.scene, room.camera);
    }
    return { draw };
  },
  mirrored() {
    const mirror = new Reflector(new THREE.PlaneGeometry(200, 200), { textureWidth: 32, textureHeight: 32 });
    const ship = Object.assign(card('ship', [0, 0, 0]), { renderOrder: -1 });
    // As a weapon in the first person is kept out of walls.
    const gun = Object.assign(card('gun', [0, 0, -50], 20), { renderOrder: 1 });
    gun.onBeforeRender = (renderer) => renderer.clearDepth();
    return worldOf(ship, put(mirror, 'mirror', [200, 0, -100]), gun);
  },
  crowd() {
    const people = new THREE.InstancedMesh(new THREE.BoxGeometry(8, 8, 8), paint({ color: 0x444444 }), 5000);
    for (let at = 0; at < 5000; at++)
      people.setMatrixAt(
        at,
        new THREE.Matrix4().makeTranslation((at % 100) * 8 - 400, Math.floor(at / 100) * 8 - 200, 0),
      );
    return worldOf(people, card('hero', [0, 0, 50]), card('thief', [200, 0, -50]));
  },
  kinds() {
    const sprite = put(new THREE.Sprite(), 'badge', [-250, 200, 0]);
    sprite.scale.set(60, 30, 1);
    sprite.rotation.y = 1;
    const trees = put(new THREE.InstancedMesh(new THREE.PlaneGeometry(20, 20), paint(), 4), 'tree', [0, 0, -10]);
    [0, 100, 200, 900].forEach((x, at) => trees.setMatrixAt(at, new THREE.Matrix4().makeTranslation(x, 0, 0)));
    const rocks = put(new THREE.BatchedMesh(2, 8, 12, paint()), 'rock', [0, 200, 0]);
    const rock = rocks.addGeometry(new THREE.PlaneGeometry(20, 20));
    for (const x of [0, 100]) rocks.setMatrixAt(rocks.addInstance(rock), new THREE.Matrix4().makeTranslation(x, 0, 0));

    const [skin, bone] = [new THREE.PlaneGeometry(40, 40), new THREE.Bone()];
    skin.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(Array(16).fill(0), 4));
    skin.setAttribute('skinWeight', new THREE.Float32BufferAttribute(Array(4).fill([1, 0, 0, 0]).flat(), 4));
    const hero = put(new THREE.SkinnedMesh(skin, paint()), 'hero', [-250, -200, 0]).add(bone);
    hero.updateMatrixWorld();
    hero.bind(new THREE.Skeleton([bone]));
    bone.scale.x = 3;
    return worldOf(sprite, trees, rocks, hero, card('wall', [0, 0, 0], 50));
  },
};
