// A bare client, written from the protocol's specification and apart from the product's.
import { once } from "node:events";
import { connect } from "node:net";

export const u16 = (value) => [value >> 8, value & 0xff];
export const u32 = (value) => [...u16(value >>> 16), ...u16(value & 0xffff)];
export const string8 = (text) => [text.length, ...Buffer.from(text)];

export async function dial(port) {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  const closed = new Promise((resolve) => socket.on("close", resolve));
  await once(socket, "connect");
  const read = async (count) => {
    for (let bytes = count ? socket.read(count) : Buffer.alloc(0); ; bytes = socket.read(count)) {
      if (bytes) return bytes;
      if (socket.destroyed) throw new Error("closed");
      await Promise.race([once(socket, "readable"), closed]);
    }
  };
  const send = (opcode, data = 0, body = []) => {
    const padded = [...body, ...Array(-body.length & 3).fill(0)];
    socket.write(Buffer.from([opcode, data, ...u16(1 + padded.length / 4), ...padded]));
  };
  const next = async () => {
    const head = await read(8);
    const body = await read(4 * head.readUInt32BE(4) - 8);
    return { kind: ["reply", "error", "event"][head[0]], data: head[1], sequence: head.readUInt16BE(2), body };
  };
  /** Says hello with the high byte first, and gives the status. */
  const hello = async () => {
    socket.write(Buffer.from([0x42, 0, ...u16(2), ...u16(0), ...u16(0)]));
    const head = await read(12);
    await read(4 * head.readUInt16BE(8));
    if (head.readUInt16BE(0) === 0) await read(4 * (await read(4)).readUInt32BE(0) - 4);
    return head.readUInt16BE(0);
  };
  const ask = (...request) => {
    send(...request);
    return next();
  };
  /** Reads on to the end, which is the only way to learn of it. */
  const hungUp = () => {
    socket.resume().removeAllListeners("readable");
    return closed.then(() => true);
  };
  return { socket, hello, send, next, ask, hungUp };
}

export async function greeted(port) {
  const wire = await dial(port);
  if ((await wire.hello()) !== 0) throw new Error("turned away");
  return wire;
}
