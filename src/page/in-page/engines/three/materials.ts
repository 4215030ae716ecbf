// What a material does to the pixels that its triangles reach.
import { FAINTEST, OPAQUE } from '../../../../scene/placement';
import { coverageOf, isFull, type Coverage } from '../textures';
import type { ThreeGeometry, ThreeMaterial, ThreeTexture } from './types';

// The values of three.js's constants.
const NO_BLENDING = 0;
const NORMAL_BLENDING = 1;
const LESS_DEPTH = 2;
const LESS_EQUAL_DEPTH = 3;
const ALWAYS_STENCIL = 519;

export interface Finish {
  /** A phrase that follows the word "it". */
  readonly whyUnseen?: string;
  /** It paints over what was drawn before. */
  readonly isOpaque: boolean;
  /** It dims what was drawn before, as the backdrop of a modal does. */
  readonly isVeil?: boolean;
  /** It keeps what is drawn later, and lies behind it, from being drawn. */
  readonly blocks: boolean;
  readonly testsDepth: boolean;
  readonly writesDepth: boolean;
  /** A decal, which wins over the surface that it lies on. */
  readonly isOffset: boolean;
}

export const blends = ({ blending, transparent }: ThreeMaterial): boolean =>
  blending === NORMAL_BLENDING ? transparent : blending !== NO_BLENDING;

export const ignoresCamera = ({ vertexShader }: ThreeMaterial): boolean =>
  vertexShader !== undefined && !/projectionMatrix|project_vertex/.test(vertexShader);

function coverageOfMap({ image, version }: ThreeTexture): Coverage {
  const { width, height } = image ?? {};
  return width && height ? coverageOf(image, { x: 0, y: 0, width, height }, version) : { isEmpty: false };
}

export function finishOf(material: ThreeMaterial, geometry: ThreeGeometry): Finish {
  const { opacity, alphaTest, alphaHash, fragmentShader, map, blending, depthFunc } = material;
  const isShader = fragmentShader !== undefined;
  // Otherwise three.js takes no notice of opacity.
  const usesAlpha = blends(material) || alphaTest > 0 || !!alphaHash;
  const coverage = usesAlpha && map ? coverageOfMap(map) : undefined;
  const isEven =
    !isShader &&
    !material.alphaMap &&
    !(material.vertexColors && geometry.attributes.color?.itemSize === 4) &&
    (!coverage || isFull(coverage.core));
  const isSolid = !usesAlpha || (isEven && opacity >= OPAQUE);
  const mayHaveHoles =
    ((alphaTest > 0 || alphaHash) && !isSolid) ||
    material.wireframe ||
    material.displacementMap ||
    (material.stencilWrite && material.stencilFunc !== ALWAYS_STENCIL) ||
    (material.clipIntersection && material.clippingPlanes?.length) ||
    (isShader && (ignoresCamera(material) || fragmentShader.includes('discard')));
  const writesDepth = material.depthTest && material.depthWrite;

  let whyUnseen: string | undefined;
  if (!material.colorWrite || coverage?.isEmpty) whyUnseen = 'paints nothing';
  else if (usesAlpha && !isShader && (opacity <= FAINTEST || opacity < alphaTest))
    whyUnseen = `is transparent (opacity ${opacity})`;
  return {
    whyUnseen,
    isOpaque: !whyUnseen && !mayHaveHoles && isSolid && blending <= NORMAL_BLENDING && !material.transmission,
    isVeil:
      !whyUnseen &&
      !mayHaveHoles &&
      !isSolid &&
      !isShader &&
      blending === NORMAL_BLENDING &&
      (isEven || opacity < OPAQUE),
    blocks: writesDepth && !mayHaveHoles,
    testsDepth: material.depthTest && (depthFunc === LESS_DEPTH || depthFunc === LESS_EQUAL_DEPTH),
    writesDepth,
    isOffset: material.polygonOffset,
  };
}
