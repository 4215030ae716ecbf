import { defineConfig } from 'multibound';
import { targets } from './example/targets';

export default defineConfig({ targets, viewport: { width: 390, height: 844 } });
