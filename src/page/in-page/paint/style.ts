import { InputError } from '../../../support/errors';
import { computedValueOf } from '../dom/computed-value';
import { parentOf, styleOf } from '../dom/dom';

// Compares styles as computed values, so that `red`, `#f00` and `var(--danger)` are the same colour.

/** Other values are computed from these: `em`, `currentcolor`, and the width of a border with no style. */
const CONTEXT = ['font-size', 'font-family', 'color', 'border-style', 'outline-style'];

function declarationsIn(css: string): [property: string, value: string][] {
  const declarations = css.match(/(?:[^;("']|\([^)]*\)|"[^"]*"|'[^']*')+/g)?.filter((each) => each.trim()) ?? [];
  if (declarations.length === 0)
    throw new InputError('The style is empty, so it checks nothing. Write it as in "color: red".');
  return declarations.map((declaration) => {
    const [, property = '', value = ''] = /^\s*([\w-]+)\s*:\s*(.*?)\s*$/s.exec(declaration) ?? [];
    if (!CSS.supports(property, value))
      throw new InputError(
        `"${declaration.trim()}" is not a CSS declaration that this browser knows. Write it as in "color: red".`,
      );
    return [property, value];
  });
}

/** The value is tried on an element that is never laid out. On the artifact itself, layout might override it and so agree. */
function differenceIn(element: Element, property: string, value: string): string[] {
  const { ownerDocument } = element;
  const actual = styleOf(element);
  const variables = value.match(/(?<=var\(\s*)--[\w-]+/g) ?? [];
  const unset = variables.find((name) => !actual.getPropertyValue(name) && !value.includes(`${name},`));
  if (unset) return [`the variable ${unset} is not set on it`];

  const [parent, sample] = [ownerDocument.createElement('span'), ownerDocument.createElement('span')];
  sample.style.setProperty(property, value);
  const longhands = [...sample.style];
  const inherited = styleOf(parentOf(element) ?? element);
  for (const name of longhands) parent.style.setProperty(name, inherited.getPropertyValue(name), 'important');
  for (const name of [...CONTEXT, ...variables])
    sample.style.setProperty(name, actual.getPropertyValue(name), 'important');
  sample.style.setProperty(property, value, 'important');
  parent.style.setProperty('display', 'none', 'important');
  parent.append(sample);
  ownerDocument.documentElement.append(parent);

  const differs = (name: string): boolean => {
    if (actual.getPropertyValue(name) === styleOf(sample).getPropertyValue(name)) return false;
    const computed = computedValueOf(element, name);
    return computed === undefined || computed !== computedValueOf(sample, name);
  };
  const isDifferent = longhands.some(differs);
  const wanted = styleOf(sample).getPropertyValue(property);
  parent.remove();
  return isDifferent
    ? [`its ${property} is ${actual.getPropertyValue(property) || 'not set'}, not ${wanted || value}`]
    : [];
}

export const styleDifferencesOf = (element: Element, css: string): string[] =>
  declarationsIn(css).flatMap(([property, value]) => differenceIn(element, property, value));
