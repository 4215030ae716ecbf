export interface Closable {
  close(): Promise<void>;
}

/** Things that are started on first use and closed together, the latest first. */
export class Resources implements Closable {
  private readonly started = new Map<unknown, Promise<Closable>>();

  /** A failure is remembered too: twenty scenarios should not each wait for a server that never starts. */
  once<T extends Closable>(key: unknown, start: () => Promise<T>): Promise<T> {
    if (!this.started.has(key)) this.started.set(key, start());
    return this.started.get(key) as Promise<T>;
  }

  /** Closes all of them, then throws the first error. */
  async close(): Promise<void> {
    const latestFirst = [...this.started.values()].reverse();
    this.started.clear();
    const errors: unknown[] = [];
    for (const starting of latestFirst) {
      const resource = await starting.catch(() => undefined);
      await resource?.close().catch((error: unknown) => errors.push(error));
    }
    if (errors.length > 0) throw errors[0];
  }
}

/** Closes `resource` if the rest of a set-up fails. */
export async function closedOnFailure<T>(resource: Closable | undefined, rest: () => Promise<T>): Promise<T> {
  try {
    return await rest();
  } catch (error) {
    await resource?.close().catch(() => undefined);
    throw error;
  }
}
