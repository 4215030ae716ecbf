import { withMethods } from '../support/with-methods';
import type { Screen } from './roles';

/** For a page that no config describes: looks for its test ids under whichever attribute it uses most. */
export function withDetectedTestIds(screen: Screen): Screen {
  return withMethods(screen, {
    async measure(artifacts, ...rest) {
      const measurement = await screen.measure(artifacts, ...rest);
      const isAnyFound = artifacts.some((name) => measurement.layout.candidates(name).length > 0);
      if (isAnyFound || !screen.detectTestIdAttribute) return measurement;
      await screen.detectTestIdAttribute();
      return screen.measure(artifacts, ...rest);
    },
  });
}
