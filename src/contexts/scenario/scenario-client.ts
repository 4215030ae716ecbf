import type { Measurement } from '../../screen/roles';
import { turned } from '../../screen/viewport';
import type { Size } from '../../specs/geometry/vector';
import { describeSize } from '../../specs/judging/describe';
import { InputError } from '../../support/errors';
import { wordsOf } from '../../support/names';
import { quotedList } from '../../support/text';
import { CAPABILITY_OF, hasRole, missingCapability, type NeededRole } from '../capabilities';
import type { Client, ClientKind } from '../target';
import type { ClientHandle, Orientation, ScreenHandle } from '../test-context';

export interface ClientParts {
  readonly name: string;
  readonly kind: ClientKind | undefined;
  readonly allKinds: readonly ClientKind[];
  readonly viewport: Size;
  open(kind: ClientKind, viewport: Size): Promise<Client>;
  screenOf(client: ScenarioClient): ScreenHandle;
}

/** Opens the client as late as it can, so that it starts at the size that the scenario asks for. */
export class ScenarioClient implements ClientHandle {
  readonly screen: ScreenHandle;
  viewport: Size;
  private kind: ClientKind | undefined;
  private opening?: Promise<Client>;
  /** What the scenario asked for, which every measurement must bear out. */
  private requested?: Size | Orientation;

  constructor(private readonly parts: ClientParts) {
    this.kind = parts.kind;
    this.viewport = parts.viewport;
    this.screen = parts.screenOf(this);
  }

  useKind(name: string): void {
    const { allKinds } = this.parts;
    if (this.opening)
      throw new InputError(`Client ${this.parts.name} is already open. Give its kind before any other step.`);
    this.kind = allKinds.find((kind) => wordsOf(kind.name) === wordsOf(name));
    if (this.kind) return;
    const kinds = quotedList(allKinds.map((kind) => kind.name)) || 'none';
    throw new InputError(`This target has no "${name}" client. It has: ${kinds}. Add one to its otherClients.`);
  }

  async visit(path: string): Promise<void> {
    this.kindWith('browser');
    const client = await this.inRole('visit');
    await client.visit(path);
  }

  async command<Result>(name: string, input?: unknown): Promise<Result> {
    const client = await this.opened();
    return (await client.command(name, input)) as Result;
  }

  opened(): Promise<Client> {
    return (this.opening ??= this.parts.open(this.kindWith('screen'), this.viewport));
  }

  /** The open client, which is sure to have the method. If it has not, the error says how to tag the scenario. */
  async inRole<Role extends NeededRole>(role: Role): Promise<Client & Required<Pick<Client, Role>>> {
    const client = await this.opened();
    if (hasRole(client, role)) return client;
    throw this.lacking(CAPABILITY_OF[role]);
  }

  async resize(viewport: Size): Promise<void> {
    this.kindWith('resize');
    this.requested = this.viewport = viewport;
    if (!this.opening) return;
    const client = await this.inRole('resize');
    await client.resize(viewport);
  }

  async rotate(orientation: Orientation): Promise<void> {
    const canResize = this.kindWith('screen').capabilities.includes('resize');
    if (canResize) return this.resize(turned(this.viewport, orientation));
    const client = await this.inRole('rotate');
    await client.rotate(orientation);
    this.requested = orientation;
  }

  async measure(artifacts: readonly string[]): Promise<Measurement> {
    const measurement = await (await this.opened()).measure(artifacts);
    const { viewport } = measurement.layout;
    const { requested } = this;
    const wanted = typeof requested === 'string' ? turned(viewport, requested) : (requested ?? viewport);
    if (Math.abs(wanted.width - viewport.width) + Math.abs(wanted.height - viewport.height) < 1) return measurement;
    return {
      ...measurement,
      moving: `the viewport is ${describeSize(viewport)}, not ${describeSize(wanted)} as asked`,
    };
  }

  private kindWith(capability: string): ClientKind {
    if (this.kind?.capabilities.includes(capability)) return this.kind;
    throw this.lacking(capability);
  }

  private lacking(capability: string): Error {
    return missingCapability(capability, this.kind && `Client ${this.parts.name} (${this.kind.name})`);
  }
}
