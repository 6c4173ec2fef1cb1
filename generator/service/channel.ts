import type { Socket } from "node:net";

/** The other side has gone, or was too slow. */
export class ConnectionLost extends Error {}

/** A socket read by exact counts. It holds no more than it is asked for, so a flood waits in the sender's buffers. */
export class Channel {
  readonly socket: Socket;
  private failure: Error | undefined;
  private wake: (() => void) | undefined;

  constructor(socket: Socket) {
    this.socket = socket.setNoDelay(true);
    socket.on("error", (error) => {
      this.failure = error;
    });
    for (const event of ["readable", "drain", "end", "close"]) socket.on(event, () => this.wake?.());
  }

  /** The deadline is for the whole wait, so a trickle cannot stretch it. */
  private async until<T>(attempt: () => T | null, milliseconds: number): Promise<T> {
    const deadline = performance.now() + milliseconds;
    for (let result = attempt(); ; result = attempt()) {
      if (result !== null) return result;
      if (this.socket.destroyed || this.socket.readableEnded)
        throw new ConnectionLost(this.failure?.message ?? "the connection was closed");
      if (performance.now() >= deadline) throw new ConnectionLost(`no answer in ${milliseconds / 1000} s`);
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, deadline - performance.now() + 1);
      });
      clearTimeout(timer);
    }
  }

  async read(count: number, milliseconds: number): Promise<Uint8Array> {
    if (count === 0) return new Uint8Array(0);
    const bytes = await this.until<Buffer>(() => this.socket.read(count), milliseconds);
    if (bytes.length < count) throw new ConnectionLost("the connection was closed in mid-message");
    return bytes;
  }

  /** Waits while the other side is behind with its reading. */
  async write(bytes: Uint8Array, milliseconds: number): Promise<void> {
    if (!this.socket.writable) throw new ConnectionLost(this.failure?.message ?? "the connection was closed");
    if (!this.socket.write(bytes))
      await this.until(() => (this.socket.writableNeedDrain || this.socket.destroyed ? null : true), milliseconds);
  }
}
