// How steps tell whoever reads Cucumber's messages what a step result cannot hold.

export const NOT_APPLICABLE = 'Not applicable: ';
export const WARNING = 'Warning: ';
export const SLOT_USED = 'Multibound: the scenario uses the slot';
export const SLACK_MEDIA_TYPE = 'application/vnd.multibound.slack+json';
export const SLACK_VARIABLE = 'MULTIBOUND_SLACK';

export const SECOND_CUCUMBER =
  'There are two copies of @cucumber/cucumber, and steps work only with the one that is running. ' +
  'Find them with "npm ls @cucumber/cucumber", keep one (try "npm dedupe"), and run it with "npx cucumber-js", not a global install.';
