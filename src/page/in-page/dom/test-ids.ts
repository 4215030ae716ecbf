const USUAL_ATTRIBUTES = ['data-testid', 'data-cy', 'data-test', 'data-qa', 'data-test-id'];

let attributes: readonly string[] = ['data-testid'];

export const testIdAttributes = (): readonly string[] => attributes;

export function useTestIdAttributes(names: readonly string[] = ['data-testid']): void {
  attributes = names;
}

/** MUI gives each icon one, such as "CloseIcon", and leaves it out of a production build. */
export const isLibraryIconId = (element: Element, testId: string): boolean =>
  element.localName === 'svg' && /^[A-Z]\w*Icon$/.test(testId);

/** The one that names the most elements. */
export function commonestAttribute(elements: readonly Element[]): string {
  const isNamedBy = (attribute: string, element: Element): boolean => {
    const testId = element.getAttribute(attribute);
    return !!testId && !isLibraryIconId(element, testId);
  };
  const counts = USUAL_ATTRIBUTES.map((attribute) => elements.filter((each) => isNamedBy(attribute, each)).length);
  return USUAL_ATTRIBUTES[counts.indexOf(Math.max(...counts))]!;
}
