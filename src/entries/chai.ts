import type {} from 'chai';
import { checkSubject, type MatchOptions } from './matching/check-subject';
import { InputError } from '../support/errors';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how chai's types are extended
  namespace Chai {
    interface Assertion {
      /** At once for a snapshot. For a probe or a Playwright page, await it. */
      conformTo(drawing: string, options?: MatchOptions): Promise<void> | void;
    }
  }
}

/** `chai.use(multiboundChai)` adds `expect(subject).to.conformTo('Home.svg')`. The error carries `drawings`. */
export const multiboundChai: Chai.ChaiPlugin = ({ Assertion, AssertionError }, { flag }) => {
  Assertion.addMethod('conformTo', function (this: Chai.AssertionStatic, drawing: string, options?: MatchOptions) {
    if (flag(this, 'negate')) throw new InputError('.not.conformTo would pass for any fault at all, so it is refused');
    return checkSubject(this._obj, drawing, options, (failure) => {
      if (failure) throw new AssertionError(failure.message, { drawings: failure.drawings });
    });
  });
};
