import type { Region } from '../../screen/browsing';
import type { Measurement, Measuring, Orientation } from '../../screen/screen';
import { turned } from '../../screen/viewport';
import type { Size } from '../../geometry/vector';
import { describeSize } from '../../specs/judging/describe';
import { InputError, missingCapability } from '../../support/errors';
import { wordsOf } from '../../support/names';
import { quotedList } from '../../support/text';
import { withMethods } from '../../support/with-methods';
import { CAPABILITY_OF, hasAbility, type Ability } from '../capabilities';
import { type Device, deviceNamed } from '../devices';
import type { Client, ClientKind } from '../target';

export interface ClientParts {
  readonly name: string;
  readonly kind: ClientKind | undefined;
  readonly allKinds: readonly ClientKind[];
  readonly viewport: Size;
  open(kind: ClientKind, viewport: Size, device?: Device, region?: Region): Promise<Client>;
}

/** Opens the client as late as it can, so that it starts as the kind, size and device that the scenario asks for. */
export class LazyClient implements Measuring {
  viewport: Size;
  kind: ClientKind | undefined;
  private device?: Device;
  private region?: Region;
  private date?: number;
  private opening?: Promise<Client>;
  /** What the scenario asked for, which every measurement must bear out. */
  private requested?: Size | Orientation;

  constructor(private readonly parts: ClientParts) {
    this.kind = parts.kind;
    this.viewport = parts.viewport;
  }

  useKind(name: string): void {
    const { allKinds } = this.parts;
    this.refuseIfOpen('kind');
    this.kind = allKinds.find((kind) => wordsOf(kind.name) === wordsOf(name));
    if (this.kind) return;
    const kinds = quotedList(allKinds.map((kind) => kind.name)) || 'none';
    throw new InputError(`This target has no "${name}" client. It has: ${kinds}. Add one to its otherClients.`);
  }

  async useDevice(name: string): Promise<void> {
    this.kindWith('resize');
    this.refuseIfOpen('device');
    this.device = await deviceNamed(name);
    await this.resize(this.device.viewport);
  }

  useRegion(region: Region): void {
    this.kindWith('locale');
    this.refuseIfOpen(region.locale ? 'locale' : 'time zone');
    this.region = { ...this.region, ...region };
  }

  /** It opens no client, so that the locale or the device may still follow. */
  async setDate(date: number): Promise<void> {
    // Firefox can be given a date and a locale, though it emulates no device.
    if (!this.kind?.capabilities.includes('locale')) this.kindWith('emulation');
    if (this.opening) await (await this.ableTo('setDate')).setDate(date);
    else this.date = date;
  }

  opened(): Promise<Client> {
    if (!this.kind) throw this.lacking('screen');
    return (this.opening ??= this.open(this.kind));
  }

  /** Nothing, if no step has opened it or it failed to open. */
  async ifOpened(): Promise<Client | undefined> {
    return this.opening?.catch(() => undefined);
  }

  /** The open client, which is sure to have the methods. If it has not, the error says how to tag the scenario. */
  async ableTo<Needed extends Ability>(...abilities: Needed[]): Promise<Client & Required<Pick<Client, Needed>>> {
    if (!this.kind) throw this.lacking(CAPABILITY_OF[abilities[0]!]);
    const client = await this.opened();
    const missing = abilities.find((ability) => !hasAbility(client, ability));
    if (missing) throw this.lackingAbility(this.kind, missing);
    return client as Client & Required<Pick<Client, Needed>>;
  }

  /** As `ableTo`, for acting on the screen: its measurements are held against the size that was asked for. */
  async screenAbleTo<Needed extends Ability = never>(
    ...abilities: Needed[]
  ): Promise<Client & Required<Pick<Client, Needed>>> {
    this.kindWith('screen');
    const client = await this.ableTo(...abilities);
    return withMethods<Client>(client, { measure: this.measure.bind(this) }) as typeof client;
  }

  async resize(viewport: Size): Promise<void> {
    this.kindWith('resize');
    this.viewport = viewport;
    // On a phone, the page decides how wide it is laid out.
    this.requested = this.device?.isMobile ? undefined : viewport;
    if (this.opening) await (await this.ableTo('resize')).resize(viewport);
  }

  async rotate(orientation: Orientation): Promise<void> {
    const canResize = this.kindWith('screen').capabilities.includes('resize');
    if (canResize) return this.resize(turned(this.viewport, orientation));
    const client = await this.ableTo('rotate');
    await client.rotate(orientation);
    this.requested = orientation;
  }

  async measure(...question: Parameters<Measuring['measure']>): Promise<Measurement> {
    this.kindWith('screen');
    const measurement = await (await this.opened()).measure(...question);
    const { viewport } = measurement.layout;
    const { requested } = this;
    const wanted = typeof requested === 'string' ? turned(viewport, requested) : (requested ?? viewport);
    if (Math.abs(wanted.width - viewport.width) + Math.abs(wanted.height - viewport.height) < 1) return measurement;
    return {
      ...measurement,
      moving: `the viewport is ${describeSize(viewport)}, not ${describeSize(wanted)} as asked`,
    };
  }

  kindWith(capability: string): ClientKind {
    if (this.kind?.capabilities.includes(capability)) return this.kind;
    throw this.lacking(capability);
  }

  private async open(kind: ClientKind): Promise<Client> {
    const client = await this.parts.open(kind, this.viewport, this.device, this.region);
    if (this.date === undefined) return client;
    if (!client.setDate) throw this.lackingAbility(kind, 'setDate');
    await client.setDate(this.date);
    return client;
  }

  private refuseIfOpen(what: string): void {
    if (this.opening)
      throw new InputError(`Client ${this.parts.name} is already open. Give its ${what} before any other step.`);
  }

  /** No built-in tag leaves a scenario out on a kind that lists the capability. */
  private lackingAbility(kind: ClientKind, ability: Ability): Error {
    const capability = CAPABILITY_OF[ability];
    if (!kind.capabilities.includes(capability)) return this.lacking(capability);
    return new InputError(
      `Client ${this.parts.name} (${kind.name}) lists the capability "${capability}", but has no ${ability}(). ` +
        'To leave the scenario out here, give the other targets a capability of your own, and name it in a @needs: tag.',
    );
  }

  private lacking(capability: string): Error {
    return missingCapability(capability, this.kind && `Client ${this.parts.name} (${this.kind.name})`);
  }
}
