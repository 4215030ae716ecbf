import type { Capabilities, Session } from '../webdriver/session';
import { capabilityIn } from './capabilities';

export interface Settings {
  readonly enableMultiWindows: boolean;
  readonly snapshotMaxDepth: number;
  readonly mapTestTagToResourceId: boolean;
}

/** The server's default is 70. It allows 500, but a tree that deep may overflow its stack. */
const DEPTH = 200;

/** By default the page source leaves out popups, deep views and Compose's test tags. The user's settings win. */
export async function revealViews(session: Session, given: Capabilities, knowsApp: boolean): Promise<Settings> {
  const grouped = capabilityIn(given, 'settings') as Capabilities | undefined;
  const chosen = <T>(name: keyof Settings, ours: T): T =>
    (capabilityIn(given, `settings[${name}]`) ?? grouped?.[name] ?? ours) as T;
  const settings: Settings = {
    // Without the app's package, its windows could not be told from the keyboard and the system bars.
    enableMultiWindows: chosen('enableMultiWindows', knowsApp),
    snapshotMaxDepth: chosen('snapshotMaxDepth', DEPTH),
    mapTestTagToResourceId: chosen('mapTestTagToResourceId', true),
  };
  await session.send((driver) => driver.updateSettings(settings));
  return settings;
}
