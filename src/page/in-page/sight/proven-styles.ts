// The values for which the model of CSS is known to agree with the browser. Any other value is left to the pixels.
import { memoised } from '../../../support/lazily';
import { describe, isPageRoot, styleOf } from '../dom/dom';

type Proven = Readonly<Record<string, RegExp>>;

const NONE = /^none$/;

const FLAT: Proven = {
  transform: /^(none|matrix\(.*)$/,
  rotate: /^\S+$/,
  translate: /^\S+( \S+)?$/,
  scale: /^\S+( \S+)?$/,
};

/** With these, all that lies within a box's clips reaches the screen. */
const KEEPS_PAINT: Proven = {
  ...FLAT,
  'mask-image': NONE,
  '-webkit-mask-box-image-source': NONE,
  'mask-border-source': NONE,
  'clip-path': /^(none|inset\([^a-oq-wyz]*\))$/,
  filter: /^(none|(drop-shadow\((\w+\([^()]*\))?[^()]*\) ?|grayscale\([^()]*\) ?|blur\(0px\) ?)+)$/,
  'mix-blend-mode': /^normal$/,
  'position-anchor': /^(none|auto|normal)$/,
  'position-area': NONE,
};

/** With these, a box is painted where `paint-order.ts` puts it. */
const KEEPS_ORDER: Proven = {
  ...FLAT,
  display: /^(none|contents|flow-root|list-item|(inline-)?(block|flex|grid|table)|inline|-webkit-(inline-)?box)$/,
  'transform-style': /^flat$/,
  'view-transition-name': /^(none|root)$/,
  'offset-path': NONE,
  '-webkit-box-reflect': NONE,
  'will-change': /^((auto|transform|opacity|filter|scroll-position|contents|left|top|width|height)(, )?)+$/,
  'content-visibility': /^visible$/,
  'corner-shape': /^(round|superellipse\(1\))$/,
};

/** Names the first property that has another value. One that the browser does not know has none. */
function unprovenIn(proven: Proven, element: Element): string | undefined {
  const style = styleOf(element);
  for (const property in proven) {
    const value = style.getPropertyValue(property);
    if (value && !proven[property]!.test(value)) return `the ${property} of ${describe(element)}`;
  }
  return undefined;
}

/** For one moment. Each gives a phrase such as "the mask-image of div.card", or nothing if the model holds. */
export class UnprovenStyles {
  readonly ofPaint = memoised((element: Element) => unprovenIn(KEEPS_PAINT, element));
  readonly ofOrder = memoised((element: Element) =>
    isPageRoot(element) ? undefined : unprovenIn(KEEPS_ORDER, element),
  );
}
