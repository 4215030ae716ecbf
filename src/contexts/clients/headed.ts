import { EnvironmentError } from '../../support/errors';

/** How `multibound run --headed` tells the processes that run the targets. */
export const HEADED_VARIABLE = 'MULTIBOUND_HEADED';

export const isHeadedRun = (): boolean => process.env[HEADED_VARIABLE] === '1';

export function assertDisplay(): void {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform !== 'linux' || DISPLAY || WAYLAND_DISPLAY) return;
  throw new EnvironmentError(
    'A headed browser needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set. Run it on a desktop or under xvfb-run, or run it headless.',
  );
}
