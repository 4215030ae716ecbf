import type { Region } from '../../../screen/browsing';
import type { Preferences } from '../../../screen/screen';
import type { Size } from '../../../geometry/vector';
import { messageOf, missingCapability } from '../../../support/errors';
import type { Device } from '../../devices';
import type { DevTools, Protocol } from './protocol';

function unlessInEffect(error: unknown): void {
  if (!/already in effect/.test(messageOf(error))) throw error;
}

export async function setChromiumsRegion(devTools: DevTools, { locale, timeZone }: Region): Promise<void> {
  // Tabs that share a process share these too, and only the first may set them.
  if (locale) await devTools('Emulation.setLocaleOverride', { locale }).catch(unlessInEffect);
  if (timeZone) await devTools('Emulation.setTimezoneOverride', { timezoneId: timeZone }).catch(unlessInEffect);
  if (locale) await devTools('Emulation.setUserAgentOverride', { userAgent: '', acceptLanguage: locale });
}

/** What the scenario has asked the browser to be. DevTools forgets it with each tab, so it is kept here. */
export class Emulation {
  private preferences: Preferences = {};

  constructor(
    private readonly protocol: Protocol,
    private viewport: Size,
    private readonly device?: Device,
    private readonly region: Region = {},
  ) {}

  async apply(): Promise<void> {
    await this.resize(this.viewport);
    if (Object.keys(this.preferences).length > 0) await this.prefer({});
    const { device } = this;
    const { locale, timeZone } = this.region;
    if (locale || timeZone) await this.protocol.setRegion(this.region);
    if (!device) return;
    await this.devTools('setTouchEmulationEnabled', { enabled: device.hasTouch });
    await this.devTools('setUserAgentOverride', { userAgent: device.userAgent, acceptLanguage: locale });
  }

  async resize(viewport: Size): Promise<void> {
    this.viewport = viewport;
    if (!this.device) return this.protocol.setViewport(viewport);
    const { deviceScaleFactor, isMobile } = this.device;
    await this.devTools('setDeviceMetricsOverride', { ...viewport, deviceScaleFactor, mobile: isMobile });
  }

  async prefer(more: Preferences): Promise<void> {
    this.preferences = { ...this.preferences, ...more };
    const { colorScheme = '', reducedMotion = '' } = this.preferences;
    const features = [
      { name: 'prefers-color-scheme', value: colorScheme },
      { name: 'prefers-reduced-motion', value: reducedMotion },
    ];
    await this.devTools('setEmulatedMedia', { features });
  }

  private async devTools(command: string, parameters: object): Promise<void> {
    if (!this.protocol.devTools)
      throw missingCapability('emulation', 'Through WebDriver, a browser other than Chromium');
    await this.protocol.devTools(`Emulation.${command}`, parameters);
  }
}
