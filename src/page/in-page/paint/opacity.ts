import { OPAQUE } from '../../../scene/placement';
import { alphaOf, isFrame, isSet, styleOf } from '../dom/dom';

// What hides whatever is under it. Where that cannot be known cheaply, it is taken to hide nothing.

const SAMPLES = 32;
const JPEG = /\.jpe?g($|[?#])|^data:image\/jpeg/i;
const COLOUR = /(?:rgba?|oklch|oklab|lab|lch|color)\([^()]*\)/g;

const urlsIn = (backgroundImage: string): string[] => backgroundImage.match(/(?<=url\(")[^"]*/g) ?? [];

const backgrounds = new Map<string, { readonly image: HTMLImageElement; isOpaque?: boolean }>();

/** Asks only for a picture that the page has asked for itself, which is then ready at once. */
function isOpaqueBackgroundAt(url: string): boolean {
  const request = performance.getEntriesByName(url).at(-1) as PerformanceResourceTiming | undefined;
  if (!request && !url.startsWith('data:')) return JPEG.test(url);
  // It is 0 for another origin.
  const status = request?.responseStatus ?? 0;
  if (status >= 400) return false;
  if (!backgrounds.has(url)) backgrounds.set(url, { image: Object.assign(new Image(), { src: url }) });
  const known = backgrounds.get(url)!;
  if (known.image.naturalWidth === 0) return status > 0 && JPEG.test(url);
  return (known.isOpaque ??= hasOpaquePixels(known.image) ?? JPEG.test(url));
}

function hasOpaqueImage(style: CSSStyleDeclaration): boolean {
  // Every element is asked this, and each property that is read takes time.
  if (!isSet(style.backgroundImage)) return false;
  const { backgroundImage, backgroundSize, backgroundRepeat } = style;
  const isGradient = backgroundImage.includes('gradient(') && !backgroundImage.includes('url(');
  const fillsBox =
    backgroundRepeat === 'repeat' || backgroundSize === 'cover' || (isGradient && backgroundSize === 'auto');
  if (!fillsBox) return false;
  return isGradient
    ? (backgroundImage.match(COLOUR) ?? []).every((colour) => alphaOf(colour) >= OPAQUE)
    : urlsIn(backgroundImage).some(isOpaqueBackgroundAt);
}

export function hasOpaqueBackground(style: CSSStyleDeclaration): boolean {
  return (alphaOf(style.backgroundColor) >= OPAQUE || hasOpaqueImage(style)) && !style.backgroundClip.includes('text');
}

/** No answer for a picture from another origin. */
function hasOpaquePixels(source: HTMLImageElement | HTMLCanvasElement): boolean | undefined {
  const canvas = Object.assign(document.createElement('canvas'), { width: SAMPLES, height: SAMPLES });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingQuality = 'medium';
  try {
    context.drawImage(source, 0, 0, SAMPLES, SAMPLES);
    return context
      .getImageData(0, 0, SAMPLES, SAMPLES)
      .data.every((value, index) => index % 4 !== 3 || value >= 255 * OPAQUE);
  } catch {
    return undefined;
  }
}

export const MAY_HAVE_OPAQUE_CONTENT = /^(img|canvas|video|iframe|rect)$/;

/** Whether a picture, video, frame or SVG rectangle fills its content box with what is opaque. */
export function hasOpaqueContent(element: Element): boolean {
  const { objectFit, fill, fillOpacity } = styleOf(element);
  if (element.localName === 'rect') return fill.startsWith('rgb') && alphaOf(fill) * Number(fillOpacity) >= OPAQUE;
  if (isFrame(element)) {
    const { documentElement, body } = element.contentDocument ?? {};
    return [documentElement, body].some((each) => each && hasOpaqueBackground(styleOf(each)));
  }
  if (!/fill|cover/.test(objectFit)) return false;
  if (element.localName === 'video')
    return (element as HTMLVideoElement).readyState >= HTMLMediaElement.HAVE_CURRENT_DATA;
  const picture = element as HTMLImageElement;
  return hasOpaquePixels(picture) ?? (picture.naturalWidth > 0 && JPEG.test(picture.currentSrc));
}

/** Whether a box lets through, or cuts a shape out of, all that is painted in it. */
export function isSeeThrough({ opacity, filter, mixBlendMode, maskImage, clipPath }: CSSStyleDeclaration): boolean {
  const isShaped = isSet(clipPath) && !clipPath.startsWith('inset');
  return (
    Number(opacity) < OPAQUE ||
    filter.includes('opacity(0') ||
    mixBlendMode !== 'normal' ||
    isSet(maskImage) ||
    isShaped
  );
}
