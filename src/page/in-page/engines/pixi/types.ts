// The little of PixiJS 8 that the adapter reads. Its own types would make it a dependency.
import type { Matrix } from '../../../../geometry/matrix';
import type { Rectangle, Size } from '../../../../geometry/vector';
import type { Borders } from '../textures';

export interface PixiShape extends Partial<Rectangle> {
  readonly type?: string;
  readonly radius?: number;
  getBounds?(): Rectangle;
}

export interface PixiTexture {
  readonly label?: string;
  readonly frame: Rectangle;
  readonly orig: Rectangle;
  readonly trim?: Rectangle;
  readonly rotate: number;
  readonly source: {
    readonly resource: unknown;
    readonly label?: string;
    readonly resolution: number;
    readonly uploadMethodId: string;
  };
}

export interface PixiInstruction {
  readonly action: string;
  readonly data: {
    readonly style?: { readonly alpha: number; readonly fill?: unknown; readonly texture?: PixiTexture };
    readonly path?: { readonly shapePath: { readonly shapePrimitives: readonly PixiPrimitive[] } };
    readonly hole?: unknown;
  };
}

export interface PixiPrimitive {
  readonly shape: PixiShape;
  readonly transform?: PixiMatrix;
}

export interface PixiMatrix extends Omit<Matrix, 'e' | 'f'> {
  readonly tx: number;
  readonly ty: number;
}

export interface PixiObject extends Borders {
  readonly label?: string | null;
  readonly parent: PixiObject | null;
  readonly children: readonly PixiObject[];
  readonly visible: boolean;
  readonly renderable: boolean;
  readonly includeInBuild: boolean;
  readonly alpha: number;
  readonly zIndex: number;
  readonly sortableChildren: boolean;
  readonly blendMode: string;
  readonly filters?: readonly { readonly enabled: boolean; readonly alpha?: number }[] | null;
  readonly mask?: unknown;
  readonly _maskOptions?: { readonly inverse?: boolean };
  readonly localTransform: PixiMatrix;
  updateLocalTransform(): void;

  readonly eventMode?: string;
  readonly interactiveChildren?: boolean;
  readonly hitArea?: PixiShape | null;

  readonly parentRenderLayer?: PixiObject | null;
  readonly renderLayerChildren?: readonly PixiObject[];

  /** The rest is for what draws something. */
  readonly renderPipeId?: string;
  readonly bounds?: Rectangle;
  readonly text?: unknown;
  readonly texture?: PixiTexture;
  readonly context?: { readonly instructions: readonly PixiInstruction[] };
}

export interface PixiRenderer {
  readonly canvas: HTMLCanvasElement;
  readonly screen: Size;
  readonly view: { readonly renderTarget: unknown };
  readonly runners: { readonly postrender: { add(listener: object): unknown } };
}

export const matrixFrom = ({ a, b, c, d, tx, ty }: PixiMatrix): Matrix => ({ a, b, c, d, e: tx, f: ty });
