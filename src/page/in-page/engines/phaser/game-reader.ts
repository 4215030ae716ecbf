// A game is a stack of scenes, and each scene is drawn once by each of its cameras.
import { IDENTITY, type Matrix } from '../../../../geometry/matrix';
import { cornersOf } from '../../../../geometry/parallelogram';
import type { ProbeNode, Snapshot } from '../../../../screen/probe/probe';
import { checkVersion } from '../adapter';
import { placed, shapeAround } from '../shapes';
import { masksOf } from './masks';
import { cutBy, ObjectReader, underMasks } from './object-reader';
import type { PhaserGame, PhaserScene } from './types';
import { View } from './view';

/** From Phaser's scene/const.js. A scene is drawn from when it loads until it sleeps. */
const [LOADING, SLEEPING] = [3, 7];

let readings = 0;

/** A game does not hold its version. Its default `url` ends in it, as in "v390". */
function versionOf({ config, scene }: PhaserGame): string {
  const [, major, minor] = /^https:\/\/phaser\.io\/v(\d)(\d+)$/.exec(config.gameURL ?? '') ?? [];
  if (major) return `${major}.${Number(minor)}`;
  const { Phaser } = globalThis as { Phaser?: { VERSION?: string } };
  return Phaser?.VERSION ?? ('systemScene' in scene ? '3.60 or later' : 'older than 3.60');
}

function nodeOfCamera(scene: PhaserScene, objects: ObjectReader, view: View, canvas: HTMLCanvasElement): ProbeNode {
  const { camera, toScreen } = view;
  const { x, y, width, height, fadeEffect, flashEffect, backgroundColor } = camera;
  const shape = placed({ x, y, width, height }, toScreen);
  const masks = masksOf(camera, view, readings);
  const isListening = camera.inputEnabled && !!scene.sys.input?.isActive();
  const isRendered = scene.sys.settings.visible && camera.visible;
  const own = underMasks({ view, holders: [scene], isListening, isRendered, mayHide: true, holes: [] }, camera, masks);
  const wash = (name: string, opacity: number): ProbeNode[] =>
    opacity > 0 ? [{ otherNames: [name], shape, opacity, opaque: own.mayHide }] : [];
  const children = [
    ...wash('camera background', backgroundColor.alphaGL),
    ...objects.nodesOf(scene.sys.displayList.list, own),
    ...wash('camera flash', flashEffect?.isRunning ? flashEffect.alpha : 0),
    ...wash('camera fade', fadeEffect?.isRunning || fadeEffect?.isComplete ? fadeEffect.alpha : 0),
  ];
  const node = { group: true, shape: shapeAround(children, toScreen), visible: camera.visible, opacity: camera.alpha };
  const fillsCanvas = x <= 0 && y <= 0 && x + width >= canvas.width && y + height >= canvas.height;
  const port = fillsCanvas ? [] : [{ outline: cornersOf(shape), isExact: true, isInverse: false }];
  return cutBy([...masks, ...port], { ...node, children }, toScreen);
}

function nodeOfScene(scene: PhaserScene, toScreen: Matrix, canvas: HTMLCanvasElement): ProbeNode {
  const { settings, cameras } = scene.sys;
  const objects = new ObjectReader(scene, readings);
  const children = cameras.cameras.map((camera) =>
    nodeOfCamera(scene, objects, View.through(camera, toScreen), canvas),
  );
  return {
    // With "scene", since a key such as GameOver is often a text on the screen too.
    otherNames: settings.key === 'default' ? undefined : [`${settings.key} scene`],
    group: true,
    shape: shapeAround(children, toScreen),
    visible: settings.visible && settings.status < SLEEPING,
    children,
  };
}

/** In the canvas's own pixels, unless `toScreen` maps those to others. */
export function snapshotOfGame(game: PhaserGame, toScreen = IDENTITY): Snapshot {
  checkVersion('Phaser', versionOf(game), /^(3\.[6-9]\d|4\.)/, 'versions 3.60 to 4');
  readings++;
  const { canvas } = game;
  const scenes = game.scene.scenes.filter(
    ({ sys }) => sys.settings.status >= LOADING && sys.settings.status <= SLEEPING,
  );
  return {
    viewport: { width: canvas.width, height: canvas.height },
    nodes: scenes.map((scene) => nodeOfScene(scene, toScreen, canvas)),
  };
}
