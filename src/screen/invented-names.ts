import { withMethods } from '../support/with-methods';
import type { Measuring, Naming, Screen } from './roles';

/** For a page with no names of its own, falls back on those that a recording of it has. */
export function withInventedNames(client: Measuring & Partial<Naming>): Measuring {
  return {
    async measure(artifacts, _invented, inquiry) {
      const plain = await client.measure(artifacts, undefined, inquiry);
      if (plain.layout.names.length > 0 || !client.inventNames) return plain;
      return client.measure(artifacts, await client.inventNames(), inquiry);
    },
  };
}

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
