import { EnvironmentError } from '../../../support/errors';
import type { Capabilities, Session } from '../webdriver/session';
import { capabilityIn, textCapabilityIn } from './capabilities';

/** These act only in Appium's own launch, or need the app to be running before the session is granted. */
const LAUNCH_CAPABILITIES = [
  'autoLaunch',
  'autoWebview',
  'orientation',
  'intentAction',
  'intentCategory',
  'intentFlags',
  'optionalIntentArguments',
  'userProfile',
  'appWaitActivity',
  'appWaitPackage',
  'appWaitDuration',
  'appWaitForLaunch',
  'alwaysMatch',
  'firstMatch',
];

/** A class name that `am` takes as it is. Appium's own launch also repairs other spellings. */
const PLAIN_ACTIVITY = /^\w*(\.\w+)+$/;

/** A new task, reset if need be, as a tap on the app's icon asks for. */
const LAUNCHER_FLAGS = '0x10200000';

/** Whether we can start the app ourselves without losing anything that the user's capabilities ask for. */
export function canDelayLaunch(given: Capabilities): boolean {
  const activity = textCapabilityIn(given, 'appActivity');
  if (activity && !PLAIN_ACTIVITY.test(activity)) return false;
  return LAUNCH_CAPABILITIES.every((name) => capabilityIn(given, name) === undefined);
}

export async function launchApp(session: Session, given: Capabilities): Promise<void> {
  const app = textCapabilityIn(session.capabilities, 'appPackage');
  if (!app) return;
  const activity = textCapabilityIn(session.capabilities, 'appActivity');
  if (!activity || !PLAIN_ACTIVITY.test(activity)) {
    await session.send((driver) => driver.executeScript('mobile: activateApp', [{ appId: app }]));
    return;
  }
  const keepsRunning = capabilityIn(given, 'noReset') === true || capabilityIn(given, 'dontStopAppOnReset') === true;
  const intent = {
    component: `${app}/${activity}`,
    action: 'android.intent.action.MAIN',
    categories: ['android.intent.category.LAUNCHER'],
    flags: LAUNCHER_FLAGS,
    wait: true,
    stop: capabilityIn(given, 'forceAppLaunch') === true || !keepsRunning,
  };
  const output: unknown = await session.send((driver) => driver.executeScript('mobile: startActivity', [intent]));
  if (typeof output === 'string' && /^Error/m.test(output)) {
    throw new EnvironmentError(
      `Android could not start ${intent.component}. Check appium:appActivity. ${output.trim()}`,
    );
  }
}
