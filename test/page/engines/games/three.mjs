import * as THREE from 'three';
import { WORLDS } from './three-worlds.mjs';

const renderer = new THREE.WebGLRenderer();
renderer.setSize(800, 600);
renderer.localClippingEnabled = true;
document.body.append(renderer.domElement);

/** A picture of the text, with a `text` field as the text libraries for three.js have. */
function write(mesh, text) {
  const context = document.createElement('canvas').getContext('2d');
  context.font = '20px sans-serif';
  const width = Math.ceil(context.measureText(text).width);
  Object.assign(context.canvas, { width, height: 24 });
  Object.assign(context, { font: '20px sans-serif', fillStyle: 'white' }).fillText(text, 0, 19);
  Object.assign(mesh.material, { map: new THREE.CanvasTexture(context.canvas), transparent: true, needsUpdate: true });
  return Object.assign(mesh, { text, geometry: plane(width, 24) });
}

const plane = (width, height) => new THREE.PlaneGeometry(width, height).translate(width / 2, -height / 2, 0);
const edge = (x, y, constant) => new THREE.Plane(new THREE.Vector3(x, y, 0), constant);
const planesOf = ([x, y, width, height]) => [
  edge(1, 0, -x),
  edge(-1, 0, x + width),
  edge(0, -1, -y),
  edge(0, 1, y + height),
];

function objectFor({ text, children, at, colour: color = 0x22aa88, alpha: opacity = 1 }, clippingPlanes) {
  if (children) return new THREE.Group();
  const material = new THREE.MeshBasicMaterial({ color, opacity, transparent: opacity < 1, clippingPlanes });
  return text ? write(new THREE.Mesh(undefined, material), text) : new THREE.Mesh(plane(at[2], at[3]), material);
}

function flatWorld({ items, camera: { zoom, x, y } = { zoom: 1, x: 0, y: 0 } }) {
  let depth = 0;
  function add(parent, item, planes = null) {
    const { name = '', at, visible = true, children = [], mask, button, enabled = true, field } = item;
    const object = Object.assign(objectFor(item, planes), { name, visible });
    object.position.set(at[0], -at[1], item.children ? 0 : depth++);
    if (button) object.userData = { role: 'button', enabled };
    if (field) parent[field] = object;
    parent.add(object);
    for (const child of children) add(object, child, mask ? planesOf(mask) : planes);
  }
  const scene = new THREE.Scene();
  // The last is there so that no scene leaves the canvas blank.
  for (const item of [...items, { at: [780, 580, 20, 20], colour: 0x444444 }]) add(scene, item);
  return { scene, camera: new THREE.OrthographicCamera(x, x + 800 / zoom, -y, -y - 600 / zoom, -100, 100) };
}

let world = flatWorld({ items: [] });
renderer.setAnimationLoop(() => (world.draw ? world.draw() : renderer.render(world.scene, world.camera)));

renderer.domElement.addEventListener('click', ({ offsetX, offsetY }) => {
  const raycaster = new THREE.Raycaster();
  raycaster.setFromCamera(new THREE.Vector2(offsetX / 400 - 1, 1 - offsetY / 300), world.camera);
  raycaster.ray.origin.z = Math.max(raycaster.ray.origin.z, world.camera.isOrthographicCamera ? 100 : -Infinity);
  const [hit] = raycaster.intersectObject(world.scene);
  const log = world.scene.getObjectByName('log');
  if (hit && log) write(log, hit.object.name);
});

function show(scene) {
  Object.assign(renderer, { autoClear: true }).setScissorTest(false);
  renderer.setViewport(0, 0, 800, 600);
  world = scene.world ? WORLDS[scene.world](renderer, write) : flatWorld(scene);
}

window.multiboundProbe = { command: (_, scene) => show(scene) };
