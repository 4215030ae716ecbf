export { profiles, type Profile } from '../runs/cucumber/profiles';
