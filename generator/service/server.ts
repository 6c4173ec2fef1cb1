import { once } from "node:events";
import { lstatSync, mkdirSync, rmSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { dirname } from "node:path";
import type { Catalog } from "../catalog/catalog.js";
import { errorCode, onDisk } from "../disk/read.js";
import { VERSION as RELEASE } from "../emit/version.js";
import { ByteReader, ByteWriter } from "../formats/binary.js";
import { Channel, ConnectionLost } from "./channel.js";
import { FontCache } from "./font-cache.js";
import { listen } from "./listen.js";
import { BYTE_ORDER, EVENT, nameBytes, STATUS, socketPathFor, VERSION, wireBytesOf } from "./protocol.js";
import { HANDLERS } from "./requests.js";
import type { ServedFont } from "./served-font.js";
import { Session, type Shared } from "./session.js";
import type { Settings } from "./settings.js";

const VENDOR = "glyphc";
const FONT_LIST_EVENTS = 2;
/** Connections that have not said hello take no client's place. Past this many, the oldest is dropped. */
const MOST_NEWCOMERS = 256;

/** A server that was killed leaves its socket behind, which would keep the next one from starting. */
async function prepareSocket(path: string): Promise<void> {
  onDisk(path, () => mkdirSync(dirname(path), { recursive: true, mode: 0o1777 }));
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSocket()) return;
  const probe = connect(path);
  const failure = await once(probe, "connect").catch(errorCode);
  probe.destroy();
  if (failure === "ECONNREFUSED") onDisk(path, () => rmSync(path));
}

export class FontServer implements Shared {
  catalog: Catalog;
  settings: Settings;
  cache: FontCache;
  readonly log: (message: string) => void;

  private readonly listener = createServer({ allowHalfOpen: true }, (socket) => this.admit(socket));
  private readonly newcomers = new Set<Socket>();
  private readonly sessions = new Map<Socket, Session>();
  private readonly held = new Map<Session, ServedFont>();
  private isAllowed: (address: string) => boolean = () => false;

  constructor(catalog: Catalog, settings: Settings, log: (message: string) => void) {
    this.catalog = catalog;
    this.settings = settings;
    this.cache = new FontCache(settings.cacheBytes);
    this.log = log;
  }

  /** Returns the name that clients reach it by. */
  async start(host: string, isAllowed: (address: string) => boolean): Promise<string> {
    const { port, isLocalOnly } = this.settings;
    const path = socketPathFor(port);
    this.isAllowed = isLocalOnly ? () => true : isAllowed;
    if (isLocalOnly) await prepareSocket(path);
    await listen(this.listener, isLocalOnly ? { path } : { host, port });
    this.listener.on("error", (error) => this.log(error.message));
    return isLocalOnly
      ? `unix/:${port}`
      : `tcp/${host.includes(":") ? `[${host}]` : host}:${(this.listener.address() as AddressInfo).port}`;
  }

  /** Clients stay connected, and those that asked are told that the fonts changed. */
  reload(catalog: Catalog, settings: Settings): void {
    const [before, after] = [this.catalog, catalog].map(({ entries }) => new Set(entries.map(({ name }) => name))) as [
      Set<string>,
      Set<string>,
    ];
    const [added, deleted] = [
      [...after].some((name) => !before.has(name)),
      [...before].some((name) => !after.has(name)),
    ];
    Object.assign(this, { catalog, settings, cache: new FontCache(settings.cacheBytes) });
    for (const session of this.sessions.values())
      if ((added || deleted) && session.eventMask & FONT_LIST_EVENTS) session.notify(EVENT.fontList, added, deleted);
  }

  /** Past the limit, the client that has been at its reply the longest is dropped. */
  hold(session: Session, font: ServedFont | undefined): void {
    if (!font) return void this.held.delete(session);
    this.held.set(session, font);
    for (const slowest of this.held.keys()) {
      const weight = [...new Set(this.held.values())].reduce((sum, { weight }) => sum + weight, 0);
      if (weight <= this.settings.heldBytes || slowest === session) return;
      this.log("a client was too slow to take a large reply, and was dropped to make room");
      this.held.delete(slowest);
      slowest.drop();
    }
  }

  dropClients(): void {
    for (const socket of [...this.newcomers, ...this.sessions.keys()]) socket.destroy();
  }

  stop(): void {
    this.listener.close();
    this.dropClients();
  }

  private async admit(socket: Socket): Promise<void> {
    if (this.newcomers.add(socket).size > MOST_NEWCOMERS) {
      const [oldest] = this.newcomers;
      this.newcomers.delete(oldest as Socket);
      oldest?.destroy();
    }
    try {
      await (await this.shakeHands(new Channel(socket)))?.run(HANDLERS);
    } catch (error) {
      // Whatever one client brings about, the others go on being served.
      if (!(error instanceof ConnectionLost)) this.log(`a client was dropped: ${(error as Error).stack}`);
    } finally {
      this.newcomers.delete(socket);
      this.sessions.delete(socket);
      if (socket.writableLength > 0) socket.destroy();
      else socket.destroySoon();
    }
  }

  private async shakeHands(channel: Channel): Promise<Session | undefined> {
    const { socket } = channel;
    const { patience, clientLimit, alternateServers, requestBytes } = this.settings;
    const hello = await channel.read(8, patience);
    const littleEndian = hello[0] === BYTE_ORDER.little;
    if (!littleEndian && hello[0] !== BYTE_ORDER.big) return undefined;
    const fields = new ByteReader(hello, littleEndian);
    await channel.read(4 * fields.seek(6).u16(), patience);

    const isWelcome = this.isAllowed(socket.remoteAddress ?? "") && fields.seek(2).u16() >= VERSION.major;
    const status = !isWelcome ? STATUS.denied : this.sessions.size >= clientLimit ? STATUS.busy : STATUS.success;
    const alternates = new ByteWriter(littleEndian);
    const named = isWelcome ? alternateServers : [];
    for (const name of named) alternates.add([0]).add(nameBytes(name)).padTo(4);
    const out = new ByteWriter(littleEndian).numbers(2, [status, VERSION.major, VERSION.minor]).add([named.length, 0]);
    out.numbers(2, [alternates.length / 4, 0]).add(alternates.toBytes());
    if (status !== STATUS.success) {
      this.log(
        `${socket.remoteAddress ?? "a local client"} was turned away: ${isWelcome ? "client-limit is reached" : "it is not allowed, or speaks an older protocol"}`,
      );
      await channel.write(out.toBytes(), patience);
      return undefined;
    }
    const session = new Session(channel, littleEndian, this);
    this.newcomers.delete(socket);
    this.sessions.set(socket, session);
    const release = RELEASE.split(".").reduce((number, part) => 1000 * number + Number.parseInt(part, 10), 0);
    out
      .numbers(4, [3 + Math.ceil(VENDOR.length / 4)])
      .numbers(2, [requestBytes / 4, VENDOR.length])
      .numbers(4, [release]);
    await channel.write(out.add(wireBytesOf(VENDOR)).padTo(4).toBytes(), patience);
    return session;
  }
}
