import type { AddressInfo } from 'node:net';
import { Duplex } from 'node:stream';

/** Where an app in process seems to listen. */
export const MEMORY_ADDRESS: AddressInfo = { address: '127.0.0.1', family: 'IPv4', port: 80 };

/** One end of a connection with no network under it. It has what frameworks use of a `net.Socket`. */
export class MemorySocket extends Duplex {
  readonly localAddress = MEMORY_ADDRESS.address;
  readonly localPort = MEMORY_ADDRESS.port;
  readonly remoteAddress = '127.0.0.1';
  readonly remoteFamily = 'IPv4';
  readonly remotePort = 49152;
  private peer!: MemorySocket;
  private idleTimer?: NodeJS.Timeout;
  private resumeWriter?: () => void;

  static pair(): [MemorySocket, MemorySocket] {
    const [one, other] = [new MemorySocket(), new MemorySocket()];
    one.peer = other;
    other.peer = one;
    return [one, other];
  }

  override _read(): void {
    const resume = this.resumeWriter;
    this.resumeWriter = undefined;
    resume?.();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    // Later, as over a network: the HTTP parser on the other side must not be entered from inside itself.
    setImmediate(() => {
      this.idleTimer?.refresh();
      this.peer.idleTimer?.refresh();
      if (this.peer.destroyed || this.peer.push(chunk)) done();
      else this.peer.resumeWriter = done;
    });
  }

  override _final(done: () => void): void {
    this.peer.push(null);
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    clearTimeout(this.idleTimer);
    this._read();
    setImmediate(() => this.peer.push(null));
    done(error);
  }

  setTimeout(milliseconds: number, listener?: () => void): this {
    clearTimeout(this.idleTimer);
    this.idleTimer = milliseconds > 0 ? setTimeout(() => this.emit('timeout'), milliseconds).unref() : undefined;
    return listener ? this.once('timeout', listener) : this;
  }

  destroySoon(): void {
    this.end(() => this.destroy());
  }

  address(): AddressInfo {
    return { ...MEMORY_ADDRESS };
  }

  setKeepAlive(): this {
    return this;
  }

  setNoDelay(): this {
    return this;
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }
}
