import { areaOf, edgesAround, edgesFrom } from '../../geometry/edges';
import { middleOf, SpatialIndex } from '../../geometry/spatial-index';
import type { ToDraw } from '../../specs/pictures/first-drawing';
import type { RecordingScope } from '../screen';

/** An artifact this large, such as `main`, says little about where the things in it are. */
const LARGEST_SHARE_OF_PAGE = 1 / 3;
const MUCH = 0.4;
const FEWEST_WORTH_SAYING = 5;

/** Says so if much of a page could break with no rule noticing. */
export function describeUndrawn(shapes: Iterable<ToDraw>, scope: RecordingScope | undefined): string | undefined {
  if (!scope?.content) return undefined;
  const { content, page } = scope;
  const boxes = [...shapes].flatMap(({ shape, isList }) => {
    const box = edgesAround(shape);
    return isList || areaOf(box) <= LARGEST_SHARE_OF_PAGE * page.width * page.height ? [box] : [];
  });
  const drawn = new SpatialIndex(boxes, (box) => box);
  const undrawn = content.filter(({ box }) => drawn.touching(middleOf(edgesFrom(box))).length === 0);
  if (undrawn.length < Math.max(FEWEST_WORTH_SAYING, MUCH * content.length)) return undefined;
  const examples = undrawn.slice(0, 3).map(({ example }) => example);
  return (
    `Much of the page is left undrawn: ${undrawn.length} of its ${content.length} texts, controls and pictures, such as ${examples.join(', ')}. ` +
    'Name the areas that hold them in the config\'s "artifacts", and check the rest with "the layout is sound"'
  );
}
