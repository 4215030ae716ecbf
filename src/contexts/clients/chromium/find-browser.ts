import { join } from 'node:path';
import { EnvironmentError } from '../../../support/errors';
import { findOnPath, isProgram } from '../../../support/processes/find-program';

// The headless shell comes first because it opens a page in about half the time.
const ON_PATH = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

function installedBrowsers(): string[] {
  const { PROGRAMFILES, 'PROGRAMFILES(X86)': programFilesX86, LOCALAPPDATA } = process.env;
  const onWindows = [PROGRAMFILES, programFilesX86, LOCALAPPDATA].flatMap((root) =>
    root
      ? ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) =>
          join(root, path),
        )
      : [],
  );
  const onMac = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
    (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
  );
  return [...onWindows, ...onMac, '/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
}

/** Debian starts the headless shell from a script that stays its parent, so a driver's signals would miss it. */
function unwrapped(path: string): string {
  const real = '/usr/lib/chromium/chromium-headless-shell';
  return path === '/usr/bin/chromium-headless-shell' && isProgram(real) ? real : path;
}

const HOW_TO_GET_ONE =
  'Install Chrome, Edge or Chromium (on Debian: sudo apt-get install chromium-headless-shell), ' +
  'or run "npx playwright-core install chromium", or set MULTIBOUND_BROWSER to a browser\'s path.';

const isHeadlessShell = (path: string): boolean => /headless[-_]shell(\.exe)?$/.test(path);

const NO_WINDOW =
  'The headless shell cannot show a window. Install Chrome, Edge or Chromium in full, or set MULTIBOUND_BROWSER to one.';

/** A browser that can show a window. */
export async function findHeadedBrowser(setting?: string): Promise<string> {
  const usual = await findBrowser(setting);
  if (!isHeadlessShell(usual)) return usual;
  const wasChosen = !!(setting ?? process.env.MULTIBOUND_BROWSER);
  const full = wasChosen ? undefined : await firstFound(ON_PATH.filter((name) => !isHeadlessShell(name)));
  if (full) return full;
  throw new EnvironmentError(`${usual}: ${NO_WINDOW}`);
}

async function firstFound(names: readonly string[]): Promise<string | undefined> {
  return (
    findOnPath(...names) ??
    installedBrowsers().find(isProgram) ??
    [(await import('playwright-core')).chromium.executablePath()].find(isProgram)
  );
}

/** From a setting, PATH, an installed Chrome or Edge, or Playwright's own cache. */
export async function findBrowser(setting = process.env.MULTIBOUND_BROWSER): Promise<string> {
  if (setting) {
    const chosen = isProgram(setting) ? setting : findOnPath(setting);
    if (chosen) return chosen;
    throw new EnvironmentError(`No browser at "${setting}". ${HOW_TO_GET_ONE}`);
  }
  const found = await firstFound(ON_PATH);
  if (found) return unwrapped(found);
  throw new EnvironmentError(`No browser was found. ${HOW_TO_GET_ONE}`);
}
