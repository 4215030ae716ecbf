import { Finder } from '../find/finder';

/** The addresses of the pictures that take up room, have arrived, and cannot be shown. */
export async function brokenPictures(): Promise<string[]> {
  const pictures = new Finder(document).elements.filter((each) => each.localName === 'img') as HTMLImageElement[];
  const suspects = pictures.filter(
    (each) => each.complete && each.naturalWidth === 0 && /^http/.test(each.currentSrc) && each.width * each.height > 1,
  );
  const broken = new Set<string>();
  // An SVG may be sound and have no natural size.
  for (const picture of suspects) await picture.decode().catch(() => broken.add(picture.currentSrc));
  return [...broken];
}
