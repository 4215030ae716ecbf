import type {} from 'chai';
import { checkSoundness, type SoundOptions } from './matching/check-soundness';
import { checkSubject, type MatchOptions } from './matching/check-subject';
import type { Failure } from '../screen/failure';
import { InputError } from '../support/errors';

export type { MatchOptions, SoundOptions };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how chai's types are extended
  namespace Chai {
    interface Assertion {
      /** At once for a snapshot. For a probe or a Playwright page, await it. */
      conformTo(drawing: string, options?: MatchOptions): Promise<void> | void;
      /** For a Playwright page. Await it. */
      beSound(options?: SoundOptions): Promise<void>;
    }
  }
}

/** `chai.use(multiboundChai)` adds `.to.conformTo('Home.svg')` and `.to.beSound()`. Their error carries `drawings`. */
export const multiboundChai: Chai.ChaiPlugin = ({ Assertion, AssertionError }, { flag }) => {
  function throwIfAny(failure?: Failure): void {
    if (failure) throw new AssertionError(failure.message, { drawings: failure.drawings });
  }

  Assertion.addMethod('conformTo', function (this: Chai.AssertionStatic, drawing: string, options?: MatchOptions) {
    if (flag(this, 'negate')) throw new InputError('.not.conformTo would pass for any fault at all, so it is refused');
    return checkSubject(this._obj, drawing, options, throwIfAny);
  });

  Assertion.addMethod('beSound', function (this: Chai.AssertionStatic, options?: SoundOptions) {
    if (flag(this, 'negate')) throw new InputError('.not.beSound would pass for any fault at all, so it is refused');
    return checkSoundness(this._obj, options).then(throwIfAny);
  });
};
