import './support/same-cucumber';
import './support/hooks';
import { defineSteps } from './support/define-steps';
import { VOCABULARY } from './vocabulary';

defineSteps(Object.values(VOCABULARY).flat());
