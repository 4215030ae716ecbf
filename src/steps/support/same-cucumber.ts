import { setDefaultTimeout } from '@cucumber/cucumber';
import { EnvironmentError, messageOf } from '../../support/errors';
import { SECOND_CUCUMBER } from './notes';

// Any step may be the first to need a server or a browser. A suite's own call comes later, and wins.
// As our first call into Cucumber, it is also where a second copy shows.
try {
  setDefaultTimeout(120_000);
} catch (error) {
  if (!/isn't running/.test(messageOf(error))) throw error;
  throw new EnvironmentError(`Multibound's steps were loaded outside a running Cucumber. ${SECOND_CUCUMBER}`);
}
