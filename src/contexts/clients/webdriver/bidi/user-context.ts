import type { Closable } from '../../../../support/resources';
import type { Bidi } from './connection';

type Listeners<Events> = { readonly [Name in keyof Events]: (event: Events[Name]) => void };

/** One client's tabs, which share their cookies and storage with no others in the browser. */
export class UserContext implements Closable {
  private readonly subscriptions: string[] = [];
  private readonly stoppers: (() => void)[] = [];

  private constructor(
    readonly bidi: Bidi,
    readonly id: string,
    /** The tab in front. */
    public front: string,
  ) {}

  static async create(bidi: Bidi): Promise<UserContext> {
    const { userContext } = await bidi.send<{ userContext: string }>('browser.createUserContext', {});
    const { context } = await bidi.send<{ context: string }>('browsingContext.create', { type: 'tab', userContext });
    return new UserContext(bidi, userContext, context);
  }

  sendToFront<Result>(method: string, parameters: object = {}): Promise<Result> {
    return this.bidi.send(method, { ...parameters, context: this.front });
  }

  /** It also holds for tabs that open later. */
  async sendToAll(method: string, parameters: object): Promise<void> {
    await this.bidi.send(method, { ...parameters, userContexts: [this.id] });
  }

  async listen<Events>(listeners: Listeners<Events>): Promise<void> {
    const events = Object.keys(listeners);
    for (const name of events) this.stoppers.push(this.bidi.on(name, listeners[name as keyof Events]));
    const { subscription } = await this.bidi.send<{ subscription: string }>('session.subscribe', {
      events,
      userContexts: [this.id],
    });
    this.subscriptions.push(subscription);
  }

  async close(): Promise<void> {
    const { bidi, id, subscriptions } = this;
    try {
      await bidi.send('browser.removeUserContext', { userContext: id });
      await bidi.send('session.unsubscribe', { subscriptions });
    } finally {
      for (const stop of this.stoppers) stop();
    }
  }
}
