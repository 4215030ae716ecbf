import type { Slot } from '../../support/network/slot';
import { watchSlotAnswers } from '../servers/slot-answers';
import type { Client, ClientKind, ClientSetup, Server, Target } from '../target';
import type { Usage } from './reporter';

function noticingAddress(server: Server, onRead: () => void): Server {
  return new Proxy(server, {
    get(target, key) {
      if (key === 'address') onRead();
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}

/** Finds out what one scenario really puts to work. `slot` is given under the gate. */
export class UsageWatch {
  private clientOpened = false;
  private slotAnswered = false;
  private readonly stopWatching?: () => void;
  private readonly onSlotAnswer = (): void => void (this.slotAnswered = true);

  constructor(
    private readonly target: Target,
    private readonly slot?: Slot,
  ) {
    this.stopWatching = slot && watchSlotAnswers(slot, this.onSlotAnswer);
  }

  async open(kind: ClientKind, setup: ClientSetup): Promise<Client> {
    const client = await kind.open(this.slot ? this.watched(kind, setup) : setup);
    this.clientOpened ||= kind === this.target.client;
    return client;
  }

  end(): Usage {
    this.stopWatching?.();
    return { clientUnused: !!this.target.client && !this.clientOpened, slotAnswered: this.slotAnswered };
  }

  private watched({ reportsSlotAnswers }: ClientKind, setup: ClientSetup): ClientSetup {
    const { onSlotAnswer } = this;
    const gated = { ...setup, onSlotAnswer, liveUrl: this.slot?.liveUrl };
    if (reportsSlotAnswers || !setup.server) return gated;
    return { ...gated, server: noticingAddress(setup.server, onSlotAnswer) };
  }
}
