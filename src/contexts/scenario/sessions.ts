import type { SavedSession } from '../../screen/browsing';
import type { Resources } from '../../support/resources';
import { keepPassword } from '../../support/secrets';
import type { Client, ClientKind, Server, ServerKind } from '../target';

interface Entry {
  readonly name: string;
  readonly clientKind: ClientKind;
  readonly serverKind: ServerKind;
  readonly saved: SavedSession;
}

/** By worker. They are held in memory only. */
const entriesOf = new WeakMap<Resources, Entry[]>();

/** The sessions that a worker's scenarios have started on one server. */
export class Sessions {
  constructor(
    private readonly worker: Resources,
    private readonly serverKind: ServerKind | undefined,
    private readonly startServer: () => Promise<Server>,
  ) {}

  async enter(name: string, clientKind: ClientKind, client: Client, signIn: () => unknown): Promise<void> {
    const { serverKind } = this;
    if (!serverKind || !client.saveSession || !client.restoreSession) return void (await signIn());

    const known = this.entries().find(
      (each) => each.name === name && each.clientKind === clientKind && each.serverKind === serverKind,
    );
    if (known) return client.restoreSession(known.saved.state);

    await signIn();
    const saved = await client.saveSession();
    for (const secret of saved.secrets) keepPassword(secret);
    // A server that is made anew for each scenario would not know the session.
    const { isShared } = await this.startServer();
    if (saved.state !== undefined && isShared)
      entriesOf.set(this.worker, [...this.entries(), { name, clientKind, serverKind, saved }]);
  }

  /** After a restart, since the server may have held them in memory. */
  forget(): void {
    const others = this.entries().filter(({ serverKind }) => serverKind !== this.serverKind);
    entriesOf.set(this.worker, others);
  }

  private entries(): Entry[] {
    return entriesOf.get(this.worker) ?? [];
  }
}
