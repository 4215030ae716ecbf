import { membersBehind } from '../scene/lists';
import { withMethods } from '../support/with-methods';
import type { Screen } from './screen';

/** For a page that no config describes: looks for its test ids under whichever attribute it uses most. */
export function withDetectedTestIds(screen: Screen): Screen {
  let attribute: string | undefined;
  return withMethods(screen, {
    async measure(artifacts, ...rest) {
      const measurement = await screen.measure(artifacts, ...rest);
      const isAnyFound = artifacts.some((name) =>
        membersBehind(measurement.layout, name).some(({ isInvented }) => !isInvented),
      );
      if (isAnyFound || !screen.detectTestIdAttribute) return measurement;
      const before = attribute ?? 'data-testid';
      attribute = await screen.detectTestIdAttribute();
      return attribute === before ? measurement : screen.measure(artifacts, ...rest);
    },
  });
}
