import './support/same-cucumber';
import './support/hooks';
import './client-steps';
import './drawing-steps';
import './relation-steps';
