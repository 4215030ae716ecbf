// Nothing here loads Cucumber, Playwright or WebDriver, so any config or test may import it.

export { defineConfig, type Config } from './contexts/config/config';
export type {
  ClientHandle,
  MultiboundWorld,
  Names,
  ScreenHandle,
  ServerHandle,
  TestContext,
  Verdict,
} from './contexts/test-context';
export type { Client, ClientKind, ClientSetup, Http, Server, ServerKind, Setup, Target } from './contexts/target';
export type { Locator, Measurement } from './screen/screen';
export type { Probe, Snapshot } from './screen/probe/probe';

export { childProcessServer } from './contexts/servers/child-process';
export { deployedServer } from './contexts/servers/deployed';
export { directServer } from './contexts/servers/direct';
export { inProcessServer } from './contexts/servers/in-process';

export type { Commands, CommandsFor } from './contexts/commands';
export { apiClient } from './contexts/clients/api';
export { androidClient } from './contexts/clients/android/android';
export { chromiumClient } from './contexts/clients/chromium/chromium';
export { httpProbeClient } from './contexts/clients/http-probe';
export { inMemoryClient } from './contexts/clients/in-memory';
export { chromedriver, webKitGtk } from './contexts/clients/webdriver/local-drivers';
export { webDriverClient } from './contexts/clients/webdriver/webdriver';

export { AppError, EnvironmentError, InputError } from './support/errors';
export { isNotShown, isShown } from './specs/judging/relations';
export { conformsTo } from './specs/judging/rules';
export { isSound, textFits } from './specs/judging/soundness';
export { allOf, type ShapeSpecification } from './specs/judging/specification';
export { layoutFromSnapshot } from './screen/probe/scene-reader';
