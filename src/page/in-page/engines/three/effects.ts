// Tells a step of post-processing from an object of the game.
import { isRecord } from '../../../../support/values';
import { ignoresCamera } from './materials';
import { product } from './space';
import type { ThreeCamera, ThreeMaterial, ThreeObject } from './types';

/** What three.js's own effects and the `postprocessing` package call the picture that they work on. */
const MAIN_INPUT = /^(tDiffuse|inputBuffer|tColor|tNew|baseTexture)$/;
const QUAD_VERTICES = 6;

/** The textures that a quad may show, the likeliest first. */
export function inputsOf({ geometry }: ThreeObject, { map, uniforms }: ThreeMaterial): object[] {
  if ((geometry?.attributes.position?.count ?? Infinity) > QUAD_VERTICES) return [];
  const names = Object.keys(uniforms ?? {}).sort((a, b) => Number(MAIN_INPUT.test(b)) - Number(MAIN_INPUT.test(a)));
  return [map, ...names.map((name) => uniforms![name]?.value)].filter(isRecord);
}

/** A mirror or a television also shows a target, but is a thing in the world. */
export function coversViewport(quad: ThreeObject, material: ThreeMaterial, camera: ThreeCamera): boolean {
  if (ignoresCamera(material)) return true;
  const m = product(
    camera.projectionMatrix.elements,
    product(camera.matrixWorldInverse.elements, quad.matrixWorld.elements),
  );
  if (m[3] || m[7] || m[11]) return false;
  const position = quad.geometry!.attributes.position!;
  return [0, 1].every((row) => {
    const along = Array.from(
      { length: position.count },
      (_, at) => m[row]! * position.getX(at) + m[row + 4]! * position.getY(at) + m[row + 12]!,
    );
    return Math.abs(Math.min(...along) + 1) < 0.01 && Math.max(...along) > 0.99;
  });
}
