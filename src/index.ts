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
export type { Probe, ProbeNode, ProbePoint, ProbeShape, ProbeViewport, Snapshot } from './screen/probe/probe';

export { childProcessServer } from './contexts/servers/child-process';
export { deployedServer } from './contexts/servers/deployed';
export { directServer } from './contexts/servers/direct';
export { inProcessServer } from './contexts/servers/in-process';

export type { Commands, CommandsFor } from './contexts/commands';
export { apiClient } from './contexts/clients/api';
export { androidClient } from './contexts/clients/android/android';
export { chromiumClient } from './contexts/clients/chromium/chromium';
export { godotClient } from './contexts/clients/godot/godot';
export { httpProbeClient } from './contexts/clients/http-probe';
export { inMemoryClient } from './contexts/clients/in-memory';
export { chromedriver, geckodriver, webKitGtk } from './contexts/clients/webdriver/local-drivers';
export { webDriverClient } from './contexts/clients/webdriver/webdriver';

export { AppError, EnvironmentError, InputError } from './support/errors';
export { arrangedAs } from './specs/arrangement/arranged';
export {
  containsText,
  doesNotContainText,
  hasCheckState,
  hasEnabledState,
  hasFocus,
  hasStyle,
  hasText,
  isNotCovered,
} from './specs/judging/content';
export {
  doesNotOverlap,
  hasSame,
  isAligned,
  isAtLeast,
  isFullyOnScreen,
  isInside,
  isNotShown,
  isPlaced,
  isShown,
} from './specs/judging/relations';
export { conformsByName, conformsTo } from './specs/judging/rules';
export { hasLength, isAtMost, isShownTimes } from './specs/judging/sizes';
export { isSound, textFits } from './specs/judging/soundness';
export { allOf, type ShapeSpecification } from './specs/judging/specification';
export { layoutFromSnapshot } from './screen/probe/scene-reader';

// The options of the built-in kinds.
export type { AndroidOptions } from './contexts/clients/android/android';
export type { ApiClientOptions } from './contexts/clients/api';
export type { ChromiumOptions } from './contexts/clients/chromium/chromium';
export type { GodotOptions } from './contexts/clients/godot/godot';
export type { HttpProbeOptions } from './contexts/clients/http-probe';
export type { InMemoryOptions } from './contexts/clients/in-memory';
export type { ChromedriverOptions, GeckodriverOptions, LocalDriver } from './contexts/clients/webdriver/local-drivers';
export type { Capabilities } from './contexts/clients/webdriver/session';
export type { WebDriverOptions } from './contexts/clients/webdriver/webdriver';
export type { ChildProcessOptions } from './contexts/servers/child-process';
export type { DeployedOptions } from './contexts/servers/deployed';
export type { FetchHandler } from './contexts/servers/fetch-listener';
export type { InProcessOptions } from './contexts/servers/in-process';
export type { ProcessOptions, ProcessSetup, Variables } from './contexts/servers/processes';
export type { AppFactory, AppObject, WebApp } from './contexts/servers/web-app';
export type { Locators } from './screen/screen';
export type { Command } from './support/processes/start-service';

// What steps and specifications take and give.
export type { RunCommand } from './contexts/commands';
export type { Margin } from './geometry/margins';
export type { HalfPlane, Parallelogram } from './geometry/parallelogram';
export type { Polygon } from './geometry/polygon';
export type { Point, Rectangle, Size, Vector } from './geometry/vector';
export type { Fault } from './scene/faults';
export type { Region, SavedSession, Upload } from './screen/browsing';
export type { Orientation, Preferences } from './screen/screen';
export type { TextChanges } from './screen/text-changes';
export type { Widths } from './screen/sweep';
export type { Drawing, Rule, Warning } from './specs/drawing/drawing';
export type { Alignment, Dimension, Gap, Placing } from './specs/judging/relations';
export type { Subject } from './specs/judging/rules';
export type { Finding, Labelled } from './specs/judging/specification';
export type { RuleKind } from './specs/kinds/rule-kind';

// What a kind or a specification of your own works with.
export type { Device } from './contexts/devices';
export type { Waits } from './page/requests';
export type { Cover } from './scene/covers';
export type { Details, Flow, MeasureOptions } from './scene/details';
export type { Audit, Excused } from './scene/faults';
export type { Candidate, Layout, Seen, Unseen } from './scene/layout';
export type { Option, Reached, RecordingScope } from './screen/screen';
export type { ClientCookies } from './support/network/client-cookies';
export type { Slot } from './support/network/slot';
export type { Closable, Resources } from './support/resources';
