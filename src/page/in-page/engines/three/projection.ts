// Puts a model on the screen, as the GPU does.
import type { Rectangle } from '../../../../geometry/vector';
import { Footprint } from './footprint';
import type { Mesh, Model } from './models';
import type { Pass } from './passes';
import { cutFace, keptBy, mirrors, planeBefore, product, type Plane, type Vertex } from './space';

/** Which way round the triangles that show are on the screen, for `FrontSide`, `BackSide` and `DoubleSide`. */
const WINDINGS = [-1, 1, 0];

function cutMesh({ positions, triangles }: Mesh, planes: readonly Plane[]): Mesh {
  const vertex = (at: number): Vertex => [positions[3 * at]!, positions[3 * at + 1]!, positions[3 * at + 2]!];
  const kept: number[] = [];
  if (!triangles) {
    const path = Array.from({ length: positions.length / 3 }, (_, at) => vertex(at));
    return { positions: planes.reduce<readonly Vertex[]>(cutFace, path).flat() };
  }
  for (let at = 0; at + 2 < triangles.length; at += 3) {
    const whole = [vertex(triangles[at]!), vertex(triangles[at + 1]!), vertex(triangles[at + 2]!)];
    const face = planes.reduce<readonly Vertex[]>(cutFace, whole);
    for (let corner = 2; corner < face.length; corner++) kept.push(...face[0]!, ...face[corner - 1]!, ...face[corner]!);
  }
  return { positions: kept, triangles: Array.from({ length: kept.length / 3 }, (_, at) => at) };
}

/** The planes that cut a model, in its own space, each with what to say of a model that it leaves nothing of. */
function planesFor({ material, toWorld }: Model, pass: Pass, toClip: number[]): [Plane, string][] {
  const isReversed = pass.camera.reversedDepth;
  const own = pass.clipsLocally && !material.clipIntersection ? (material.clippingPlanes ?? []) : [];
  return [
    [planeBefore(toClip, isReversed ? [0, 0, -1, 1] : [0, 0, 1, 1]), 'is behind the camera, or its near plane'],
    [planeBefore(toClip, isReversed ? [0, 0, 1, 0] : [0, 0, -1, 1]), "is beyond the camera's far plane"],
    ...[...pass.planes, ...own].map(({ normal: { x, y, z }, constant }): [Plane, string] => [
      planeBefore(toWorld, [x, y, z, constant]),
      'is wholly clipped by a clipping plane',
    ]),
  ];
}

/** Where the model lands in the viewport, or why it lands nowhere. */
export function project(model: Model, pass: Pass, { x, y, width, height }: Rectangle): Footprint | string {
  if (model.positions.length === 0) return 'paints nothing';
  const m = product(pass.projection, product(pass.view, model.toWorld));
  const cutting: Plane[] = [];
  for (const [plane, reason] of planesFor(model, pass, m)) {
    const kept = keptBy(plane, model.positions);
    if (kept === 'none') return reason;
    if (kept === 'some') cutting.push(plane);
  }
  const { positions, triangles } = cutting.length > 0 ? cutMesh(model, cutting) : model;
  if (positions.length === 0) return 'is wholly clipped by a clipping plane';

  const away = pass.camera.reversedDepth ? -1 : 1;
  const points = new Float64Array(positions.length);
  for (let at = 0; at < positions.length; at += 3) {
    const [px, py, pz] = [positions[at]!, positions[at + 1]!, positions[at + 2]!];
    const w = m[3]! * px + m[7]! * py + m[11]! * pz + m[15]!;
    points[at] = x + (width / 2) * (1 + (m[0]! * px + m[4]! * py + m[8]! * pz + m[12]!) / w);
    points[at + 1] = y + (height / 2) * (1 - (m[1]! * px + m[5]! * py + m[9]! * pz + m[13]!) / w);
    points[at + 2] = (away * (m[2]! * px + m[6]! * py + m[10]! * pz + m[14]!)) / w;
  }
  return new Footprint(points, triangles, WINDINGS[model.material.side]! * (mirrors(model.toWorld) ? -1 : 1));
}
