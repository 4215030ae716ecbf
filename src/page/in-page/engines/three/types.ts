// The little of three.js that the adapter reads. Its own types would make it a dependency.
import type { Point, Size } from '../../../../geometry/vector';

/** 4 by 4, column by column. */
export type Elements = ArrayLike<number>;

export interface ThreeMatrix {
  readonly elements: Elements;
}

export interface ThreeVector extends Point {
  readonly z: number;
}

/** A viewport or scissor, from the bottom left. Its size is in `z` and `w`. */
export interface ThreeArea extends ThreeVector {
  readonly w: number;
}

export interface ThreePlane {
  readonly normal: ThreeVector;
  readonly constant: number;
}

export interface ThreeAttribute {
  readonly count: number;
  readonly itemSize: number;
  readonly array: ArrayLike<number>;
  getX(index: number): number;
  getY(index: number): number;
  getZ(index: number): number;
}

export interface ThreeRange {
  readonly start: number;
  readonly count: number;
}

export interface ThreeGeometry {
  readonly attributes: { readonly position?: ThreeAttribute; readonly color?: ThreeAttribute };
  readonly index: ThreeAttribute | null;
  readonly drawRange: ThreeRange;
  readonly groups: readonly (ThreeRange & { readonly materialIndex: number })[];
  readonly boundingBox: { readonly min: ThreeVector; readonly max: ThreeVector } | null;
  readonly isInstancedBufferGeometry?: boolean;
}

export interface ThreeTexture {
  readonly name: string;
  readonly image?: (Partial<Size> & { readonly src?: string }) | null;
  readonly version: number;
}

export interface ThreeMaterial {
  readonly visible: boolean;
  readonly transparent: boolean;
  readonly opacity: number;
  readonly side: number;
  readonly blending: number;
  readonly colorWrite: boolean;
  readonly depthTest: boolean;
  readonly depthWrite: boolean;
  readonly depthFunc: number;
  readonly polygonOffset: boolean;
  readonly stencilWrite: boolean;
  readonly stencilFunc: number;
  readonly alphaTest: number;
  readonly alphaHash?: boolean;
  readonly vertexColors: boolean;
  readonly clippingPlanes: readonly ThreePlane[] | null;
  readonly clipIntersection: boolean;
  readonly wireframe?: boolean;
  readonly transmission?: number;
  readonly map?: ThreeTexture | null;
  readonly alphaMap?: ThreeTexture | null;
  readonly displacementMap?: ThreeTexture | null;
  readonly rotation?: number;
  readonly sizeAttenuation?: boolean;
  readonly vertexShader?: string;
  readonly fragmentShader?: string;
  readonly uniforms?: Readonly<Record<string, { readonly value?: unknown } | undefined>>;
}

export interface ThreeObject {
  readonly id: number;
  readonly name: string;
  readonly parent: ThreeObject | null;
  readonly children: readonly ThreeObject[];
  readonly visible: boolean;
  readonly layers: { readonly mask: number };
  readonly matrixWorld: ThreeMatrix;
  readonly position: { clone(): ThreeVector };
  readonly userData?: Readonly<Record<string, unknown>>;
  readonly overrideMaterial?: ThreeMaterial | null;

  /** The rest is for what draws something. */
  readonly geometry?: ThreeGeometry;
  readonly material?: ThreeMaterial | ThreeMaterial[];
  readonly text?: unknown;
  readonly isMesh?: boolean;
  readonly isSprite?: boolean;
  readonly center?: Point;
  readonly isSkinnedMesh?: boolean;
  readonly morphTargetInfluences?: readonly number[];
  getVertexPosition?(index: number, target: ThreeVector): ThreeVector;
  readonly count?: number;
  readonly instanceMatrix?: ThreeAttribute;
  /** A `BatchedMesh` has no public way to list its instances. */
  readonly _instanceInfo?: readonly { active: boolean; visible: boolean; geometryIndex: number }[];
  readonly _geometryInfo?: readonly ThreeRange[];
  readonly _matricesTexture?: { readonly image: { readonly data: ArrayLike<number> } };
}

export interface ThreeCamera extends ThreeObject {
  readonly projectionMatrix: ThreeMatrix;
  readonly matrixWorldInverse: ThreeMatrix;
  readonly reversedDepth?: boolean;
}

export interface ThreeTarget extends Size {
  readonly texture: ThreeTexture;
  readonly scissor: ThreeArea;
  readonly scissorTest: boolean;
}

interface AreaReceiver {
  copy(area: ThreeArea): ThreeArea;
}

export interface ThreeRenderer {
  readonly isWebGLRenderer?: boolean;
  readonly domElement: HTMLCanvasElement;
  readonly clippingPlanes: readonly ThreePlane[];
  readonly localClippingEnabled: boolean;
  getContextAttributes(): WebGLContextAttributes | null;
  getPixelRatio(): number;
  getRenderTarget(): ThreeTarget | null;
  getCurrentViewport(receiver: AreaReceiver): ThreeArea;
  getScissor(receiver: AreaReceiver): ThreeArea;
  getScissorTest(): boolean;
  render(scene: ThreeObject, camera: ThreeCamera): unknown;
  clear(colour?: boolean, depth?: boolean): unknown;
  /** Shadows are drawn with no scene. */
  renderBufferDirect(
    camera: ThreeCamera,
    scene: ThreeObject | null,
    geometry: ThreeGeometry,
    material: ThreeMaterial,
    object: ThreeObject,
  ): unknown;
}
