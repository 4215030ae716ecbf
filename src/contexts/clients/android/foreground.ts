import { AppError } from '../../../support/errors';
import { answersTo, withDescendants, type View } from './views';

const PERMISSION_PROMPT = /^com\.(google\.)?android\.(permissioncontroller|packageinstaller)$/;

/**
 * The views that may answer to a name: the app's and a permission prompt's, never the launcher's or the keyboard's.
 * `packages` starts with the app's own, and is empty when the session names no app.
 */
export function viewsInFront(
  windows: readonly View[],
  packages: readonly string[],
  artifacts: readonly string[],
): View[] {
  if (packages.length === 0) return windows.flatMap(withDescendants);
  const own = windows.filter(({ packageName }) => packages.includes(packageName));
  const prompts = windows.filter(({ packageName }) => PERMISSION_PROMPT.test(packageName));
  const views = [...prompts, ...own].flatMap(withDescendants);
  if (own.length > 0) return views;

  const problem = `The app ${packages[0]} is no longer in front`;
  if (prompts.length === 0) {
    const shown = [...new Set(windows.map(({ packageName }) => packageName))].join(', ') || 'no window';
    throw new AppError(
      `${problem}: the device shows ${shown}. If it crashed, "adb logcat -b crash" says why. ` +
        "If it opened another app on purpose, add that app's package to otherApps in androidClient().",
    );
  }
  // Android does not list what is behind the prompt, so "is not shown" would hold for anything.
  if (artifacts.every((artifact) => views.some((view) => answersTo(view, artifact)))) return views;
  throw new AppError(
    `${problem}: a permission prompt covers it. Tap one of its buttons first, or set appium:autoGrantPermissions. ` +
      `It shows: ${views.flatMap(({ names }) => names).join(', ')}`,
  );
}
