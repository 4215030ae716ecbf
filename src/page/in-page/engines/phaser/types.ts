// The little of Phaser 3 and 4 that the adapter reads. Its own types would make it a dependency.
import type { Point, Rectangle, Size } from '../../../../geometry/vector';
import type { Borders } from '../textures';

export interface PhaserFrame extends Point {
  readonly name: string | number;
  readonly cutX: number;
  readonly cutY: number;
  readonly cutWidth: number;
  readonly cutHeight: number;
  readonly realWidth: number;
  readonly realHeight: number;
  readonly rotated: boolean;
  readonly customPivot: boolean;
  readonly texture: { readonly key: string | null };
  readonly source: {
    readonly image: unknown;
    readonly isCanvas: boolean;
    readonly isRenderTexture: boolean;
  };
}

export interface PhaserFilter {
  readonly active: boolean;
  readonly maskGameObject?: PhaserObject | null;
  readonly invert?: boolean;
  readonly viewCamera?: PhaserCamera;
  readonly viewTransform?: string;
}

/** What a camera and a game object have in common. */
export interface PhaserMaskable {
  /** Phaser 3, and Phaser 4 without WebGL. */
  readonly mask?: {
    readonly geometryMask?: PhaserObject;
    readonly bitmapMask?: PhaserObject;
    readonly invertAlpha?: boolean;
  } | null;
  readonly hasPostPipeline?: boolean;
  /** Phaser 4. */
  readonly filters?: Readonly<Record<'internal' | 'external', { readonly list: readonly PhaserFilter[] }>> | null;
  readonly renderFilters?: boolean;
}

/** A rectangle, circle, ellipse, polygon or triangle. */
export type PhaserGeometry = Partial<Record<'left' | 'top' | 'right' | 'bottom', number>> & {
  readonly points?: readonly Point[];
};

/** Each kind of object has only some of these. */
export interface PhaserObject extends PhaserMaskable, Partial<Rectangle>, Borders {
  readonly type: string;
  readonly name: unknown;
  readonly cameraFilter: number;
  willRender(camera: PhaserCamera): boolean;
  readonly parentContainer?: PhaserObject | null;
  readonly list?: readonly PhaserObject[];
  readonly input?: { readonly enabled: boolean; readonly hitArea?: PhaserGeometry | null } | null;

  readonly visible?: boolean;
  readonly alpha?: number;
  readonly alphaTopLeft?: number;
  readonly alphaTopRight?: number;
  readonly alphaBottomLeft?: number;
  readonly alphaBottomRight?: number;
  readonly blendMode?: number;
  readonly rotation?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly scrollFactorX?: number;
  readonly scrollFactorY?: number;
  readonly displayOriginX?: number;
  readonly displayOriginY?: number;

  readonly frame?: PhaserFrame;
  readonly displayFrame?: PhaserFrame;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  readonly isCropped?: boolean;
  readonly _crop?: Rectangle;

  readonly text?: unknown;
  readonly padding?: Partial<Record<'left' | 'top' | 'right' | 'bottom', number>>;
  readonly style?: { readonly backgroundColor?: string | null };
  getTextBounds?(): { readonly local: Size };

  readonly commandBuffer?: readonly number[];
  readonly geom?: PhaserGeometry | null;
  readonly pathData?: readonly number[];
  readonly isFilled?: boolean;
  readonly fillAlpha?: number;
  readonly fillGradient?: unknown;
  readonly isStroked?: boolean;
  readonly strokeAlpha?: number;
  readonly lineWidth?: number;
  readonly startAngle?: number;
  readonly endAngle?: number;

  /** An emitter's particles, a blitter's bobs and a rope's points. */
  readonly alive?: readonly PhaserPiece[];
  readonly children?: { readonly list?: readonly PhaserPiece[] };
  readonly points?: readonly Point[];
}

export interface PhaserPiece extends Point {
  readonly frame?: PhaserFrame;
  readonly visible?: boolean;
  readonly alpha?: number;
}

interface PhaserEffect {
  readonly isRunning: boolean;
  readonly isComplete?: boolean;
  readonly alpha: number;
}

export interface PhaserCamera extends PhaserMaskable, Rectangle {
  readonly id: number;
  readonly visible: boolean;
  readonly alpha: number;
  readonly inputEnabled: boolean;
  readonly scrollX: number;
  readonly scrollY: number;
  readonly zoomX: number;
  readonly zoomY: number;
  readonly rotation: number;
  readonly originX: number;
  readonly originY: number;
  readonly backgroundColor: { readonly alphaGL: number };
  readonly fadeEffect?: PhaserEffect;
  readonly flashEffect?: PhaserEffect;
  /** Phaser 3 places a camera's mask through this one. */
  readonly _maskCamera?: PhaserCamera | null;
}

export interface PhaserScene {
  readonly sys: {
    readonly settings: { readonly key: string; readonly status: number; readonly visible: boolean };
    readonly displayList: { readonly list: readonly PhaserObject[] };
    readonly cameras: { readonly cameras: readonly PhaserCamera[] };
    readonly input?: { isActive(): boolean };
  };
}

export interface PhaserGame {
  readonly canvas: HTMLCanvasElement;
  readonly config: { readonly gameURL?: string };
  readonly scene: { readonly scenes: readonly PhaserScene[] };
  readonly events: Readonly<Record<'on' | 'once', (event: string, listener: () => void) => unknown>>;
}
