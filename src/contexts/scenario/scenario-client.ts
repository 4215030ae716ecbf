import { InputError } from '../../support/errors';
import type { Size } from '../../specs/geometry/vector';
import { describeSize } from '../../specs/judging/describe';
import { quotedList } from '../../support/text';
import { wordsOf } from '../../support/names';
import { missingCapability } from '../capabilities';
import { turned } from '../../screen/viewport';
import type { Client, ClientKind, Measurement } from '../target';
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
  private promised?: Size | Orientation;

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
    await (
      await this.opened('browser')
    ).visit!(path);
  }

  async command<Result>(name: string, input?: unknown): Promise<Result> {
    return (await (await this.opened()).command(name, input)) as Result;
  }

  opened(capability = 'screen'): Promise<Client> {
    return (this.opening ??= this.parts.open(this.kindWith(capability), this.viewport)).then((client) => {
      this.kindWith(capability);
      return client;
    });
  }

  async resize(viewport: Size): Promise<void> {
    this.kindWith('resize');
    this.promised = this.viewport = viewport;
    await (
      await this.opening
    )?.resize!(viewport);
  }

  async rotate(orientation: Orientation): Promise<void> {
    if (this.kindWith('screen').capabilities.includes('resize')) return this.resize(turned(this.viewport, orientation));
    const client = await this.opened();
    if (!client.rotate) throw missingCapability('resize');
    await client.rotate(orientation);
    this.promised = orientation;
  }

  async measure(artifacts: readonly string[]): Promise<Measurement> {
    const measurement = await (await this.opened()).measure(artifacts);
    const { viewport } = measurement.layout;
    const { promised } = this;
    const wanted = typeof promised === 'string' ? turned(viewport, promised) : (promised ?? viewport);
    if (Math.abs(wanted.width - viewport.width) + Math.abs(wanted.height - viewport.height) < 1) return measurement;
    return {
      ...measurement,
      moving: `the viewport is ${describeSize(viewport)}, not ${describeSize(wanted)} as asked`,
    };
  }

  private kindWith(capability: string): ClientKind {
    if (this.kind?.capabilities.includes(capability)) return this.kind;
    throw missingCapability(capability, this.kind && `Client ${this.parts.name} (${this.kind.name})`);
  }
}
