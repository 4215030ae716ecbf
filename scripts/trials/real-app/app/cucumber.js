import { profiles } from 'multibound/cucumber';

export default () => profiles();
