import { computeAccessibleName, getRole } from 'dom-accessibility-api';

/** ARIA gives these fields no role. */
const OTHER_FIELDS = ['password', 'date', 'time', 'datetime-local', 'month', 'week']
  .map((type) => `input[type=${type} i]`)
  .join();

export const roleOf = (element: Element): string =>
  getRole(element) ?? (element.matches(OTHER_FIELDS) ? 'textbox' : '');

export const accessibleNameOf = (element: Element): string =>
  computeAccessibleName(element) || computeAccessibleName(element, { hidden: true });
