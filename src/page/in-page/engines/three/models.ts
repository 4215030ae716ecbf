// The triangles that an object hands to the renderer.
import { product } from './space';
import type { Elements, ThreeGeometry, ThreeMaterial, ThreeObject, ThreeRange, ThreeVector } from './types';

export interface Mesh {
  /** Three numbers for each vertex. */
  readonly positions: ArrayLike<number>;
  /** Three vertices for each triangle. With none, only the bounds of the positions are known. */
  readonly triangles?: ArrayLike<number>;
}

export interface Model extends Mesh {
  readonly material: ThreeMaterial;
  readonly toWorld: Elements;
}

const ALL: ThreeRange = { start: 0, count: Infinity };

/** A sprite faces the camera, whatever its parents do. The camera's axes are the rows of `view`. */
function spriteMatrix(sprite: ThreeObject, material: ThreeMaterial, view: Elements, isPerspective: boolean): number[] {
  const m = sprite.matrixWorld.elements;
  const scale = material.sizeAttenuation === false && isPerspective ? -product(view, m)[14]! : 1;
  const [width, height] = [Math.hypot(m[0]!, m[1]!, m[2]!) * scale, Math.hypot(m[4]!, m[5]!, m[6]!) * scale];
  const [cos, sin] = [Math.cos(material.rotation ?? 0), Math.sin(material.rotation ?? 0)];
  const axis = (x: number, y: number): number[] => [0, 4, 8].map((at) => x * view[at]! + y * view[at + 1]!);
  const [right, up] = [axis(cos * width, sin * width), axis(-sin * height, cos * height)];
  const { x, y } = sprite.center!;
  const origin = [0, 1, 2].map((at) => m[12 + at]! + (0.5 - x) * right[at]! + (0.5 - y) * up[at]!);
  return [...right, 0, ...up, 0, view[2]!, view[6]!, view[10]!, 0, ...origin, 1];
}

/** Keeps only the vertices that the range uses, since the others are no part of the shape. */
function meshOf(object: ThreeObject, geometry: ThreeGeometry, range: ThreeRange, isPosed: boolean): Mesh {
  const { attributes, index, drawRange, boundingBox } = geometry;
  const position = attributes.position!;
  if (geometry.isInstancedBufferGeometry && boundingBox) {
    // Only its shader knows where the instances are.
    const ends = [boundingBox.min, boundingBox.max];
    return { positions: ends.flatMap(({ x }) => ends.flatMap(({ y }) => ends.flatMap(({ z }) => [x, y, z]))) };
  }
  const end = Math.min((index ?? position).count, range.start + range.count, drawRange.start + drawRange.count);
  const positions: number[] = [];
  const triangles: number[] = [];
  const kept = new Map<number, number>();
  const scratch = object.position.clone();
  const vertexAt = (at: number): ThreeVector =>
    isPosed
      ? object.getVertexPosition!(at, scratch)
      : { x: position.getX(at), y: position.getY(at), z: position.itemSize > 2 ? position.getZ(at) : 0 };
  for (let at = Math.max(range.start, drawRange.start); at < end; at++) {
    const vertex = index ? index.getX(at) : at;
    if (!kept.has(vertex)) {
      kept.set(vertex, kept.size);
      const { x, y, z } = vertexAt(vertex);
      positions.push(x, y, z);
    }
    triangles.push(kept.get(vertex)!);
  }
  const hasFaces = (object.isMesh || object.isSprite) && !geometry.isInstancedBufferGeometry;
  return { positions, triangles: hasFaces ? triangles : undefined };
}

/** For one moment, in which thousands of objects may share a geometry. */
export class Models {
  private readonly meshes = new Map<ThreeGeometry, Map<string, Mesh>>();

  /** For each instance of the object, a model for each of its materials that is visible. */
  of(object: ThreeObject, view: Elements, isPerspective: boolean): Model[][] {
    const { geometry, material, instanceMatrix, _instanceInfo: batch } = object;
    if (!geometry?.attributes.position || !material) return [];
    const modelsAt = (toWorld: Elements, range = ALL): Model[] => {
      const parts = Array.isArray(material)
        ? geometry.groups.map((group) => [material[group.materialIndex], group] as const)
        : [[material, range] as const];
      return parts.flatMap(([each, part]) =>
        each?.visible ? { ...this.mesh(object, geometry, part), material: each, toWorld } : [],
      );
    };
    const world = object.matrixWorld.elements;
    if (object.isSprite) return [modelsAt(spriteMatrix(object, material as ThreeMaterial, view, isPerspective))];
    if (instanceMatrix) {
      const length = Math.min(object.count!, instanceMatrix.count);
      return Array.from({ length }, (_, at) => modelsAt(product(world, instanceMatrix.array, 16 * at)));
    }
    if (!batch) return [modelsAt(world)];
    const matrices = object._matricesTexture!.image.data;
    return batch.flatMap(({ active, visible, geometryIndex }, at) =>
      active && visible ? [modelsAt(product(world, matrices, 16 * at), object._geometryInfo![geometryIndex])] : [],
    );
  }

  private mesh(object: ThreeObject, geometry: ThreeGeometry, range: ThreeRange): Mesh {
    const isPosed = !!object.isMesh && !!(object.isSkinnedMesh || object.morphTargetInfluences?.some(Boolean));
    if (!this.meshes.has(geometry)) this.meshes.set(geometry, new Map());
    const known = this.meshes.get(geometry)!;
    const key = `${range.start} ${range.count} ${isPosed ? object.id : object.isMesh}`;
    if (!known.has(key)) known.set(key, meshOf(object, geometry, range, isPosed));
    return known.get(key)!;
  }
}
