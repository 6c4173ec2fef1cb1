import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { Catalog } from "../../generator/catalog/catalog.ts";
import { FontClient } from "../../generator/index.ts";
import { FontServer } from "../../generator/service/server.ts";
import { USUAL_SETTINGS } from "../../generator/service/settings.ts";
import { scratch } from "../support/folder.js";
import { bdfOf, fontOf, glyph } from "../support/fonts.ts";
import { lacks, OUTLINE } from "../support/needs.js";
import { dial, greeted, string8, u16, u32 } from "../support/wire.ts";

const font = fontOf({ A: glyph("##......#. .........#"), C: glyph("#", { left: 2, top: -1 }) }, { name: "two" });
const source = join(scratch({ "two.bdf": bdfOf(font) }), "two.bdf");
const SCALABLE = "-misc-sans-medium-r-normal--0-0-0-0-p-0-iso8859-1";
const catalog = new Catalog([
  { name: "two", source },
  { name: "gone", source: `${source}.gone` },
  { name: "fixed", source: "builtin:fixed-10x20" },
  { name: SCALABLE, source: OUTLINE.dejavu },
]);
const open = (id, name, mask = 0, format = 0) => [15, 0, [...u32(id), ...u32(mask), ...u32(format), ...string8(name)]];

let server;
afterEach(() => server.stop());

async function serve(settings = {}) {
  const log = [];
  server = new FontServer(catalog, { ...USUAL_SETTINGS, port: 0, ...settings }, (line) => log.push(line));
  const address = await server.start("127.0.0.1", () => true);
  return { address, port: Number(address.split(":")[1]), log };
}

test.each(["big", "little"])("the client's calls, %s end first", async (byteOrder) => {
  const client = await FontClient.connect((await serve()).address, { byteOrder });
  const answers = [
    client.listExtensions(),
    client.queryExtension("X"),
    client.listCatalogues(),
    client.listFonts("*", 2),
  ];
  expect(await Promise.all(answers)).toEqual([[], undefined, ["all"], ["two", "gone"]]);
  expect(await client.listFontsWithInfo("*o*", 2)).toMatchObject([
    { name: "two", info: { firstCode: 65, lastCode: 67 } },
  ]);
  const id = await client.openFont("TW?");
  expect(await client.queryInfo(id)).toMatchObject({ ascent: 2, descent: 2, allCharactersExist: false });
  expect(await client.queryExtents(id, { codes: [67, 66] })).toEqual([
    { left: 2, right: 3, advance: 2, ascent: -1, descent: 2 },
    { left: 0, right: 0, advance: 0, ascent: 0, descent: 0 },
  ]);
  await expect(client.queryBitmaps(id, { spans: [[0, 67]] })).rejects.toMatchObject({ code: "Range" });
  await client.closeFont(id);
  await expect(client.closeFont(id)).rejects.toMatchObject({ code: "Font" });
  await expect(client.openFont("gone")).rejects.toMatchObject({ code: "Name" });
  client.close();
  await expect(client.listFonts()).rejects.toMatchObject({ code: "Connection" });
});

test("every bitmap format holds the same pixels", async () => {
  const client = await FontClient.connect((await serve()).address);
  const id = await client.openFont("two");
  const pictures = {
    min: [["##......#.", ".........#"], ["#"]],
    "max-width": [["##......#..", ".........#."], ["..#........"]],
    max: [
      ["##......#..", ".........#.", "...........", "..........."],
      ["...........", "...........", "...........", "..#........"],
    ],
  };
  const sizes = [1, 2, 4, 8].flatMap((pad) =>
    [1, 2, 4, 8].filter((unit) => unit <= pad).map((unit) => ({ pad, unit })),
  );
  for (const [rectangle, expected] of Object.entries(pictures)) {
    for (const [{ pad, unit }, order] of sizes.flatMap((size) => [0, 1, 2, 3].map((bits) => [size, bits]))) {
      const format = { rectangle, pad, unit, bigEndian: order > 1, highBitFirst: order % 2 === 1 };
      const images = await client.queryBitmaps(id, { codes: [65, 67] }, format);
      const decoded = images.map((image, index) => {
        const { length: width } = expected[index][0];
        const stride = pad * Math.ceil(width / (8 * pad));
        const isLit = (x, y) => {
          const bit = format.highBitFirst ? 8 * unit - 1 - (x % (8 * unit)) : x % (8 * unit);
          const byte = unit * Math.floor(x / (8 * unit)) + (format.bigEndian ? unit - 1 - (bit >> 3) : bit >> 3);
          return (image[y * stride + byte] >> (bit & 7)) & 1;
        };
        return Array.from({ length: image.length / stride }, (_, y) =>
          Array.from({ length: width }, (_, x) => ".#"[isLit(x, y)]).join(""),
        );
      });
      expect(decoded, JSON.stringify(format)).toEqual(expected);
    }
  }
});

test("each of the protocol's errors, after which the connection still works", async () => {
  const wire = await greeted((await serve({ requestBytes: 1024, openFonts: 2, replyBytes: 4096 })).port);
  expect((await wire.ask(...open(1, "two"))).kind).toBe("reply");
  expect((await wire.ask(...open(3, "fixed"))).kind).toBe("reply");
  const refusals = [
    [0, [200]],
    [1, [19, 0, [...u32(1), ...u32(0x3000), ...u32(0)]]],
    [2, [16, 0, u32(9)]],
    [3, [17, 1, [...u32(1), ...u32(2), 67, 65]]],
    [4, [6, 0, u32(0x80)]],
    [5, [10, 0, u32(7)]],
    [6, open(1, "two")],
    [7, [4, 1, string8("some")]],
    [8, [11, 1, [...u16(0), ...u16(75), ...u16(120)]]],
    [9, open(2, "two")],
    [9, [20, 1, [...u32(3), ...u32(0), ...u32(0)]]],
    [10, [16]],
    [10, [0, 0, Array(2000).fill(0)]],
  ];
  for (const [index, [code, request]] of refusals.entries()) {
    const { kind, data, sequence, body } = await wire.ask(...request);
    expect([kind, data, sequence, body[4]]).toEqual(["error", code, index + 3, request[0]]);
  }
  expect((await wire.ask(17, 0, [...u32(1), ...u32(1), 65])).body).toEqual(
    Buffer.from([...u32(1), ...[0, 10, 11, 2, 0, 0].flatMap(u16)]),
  );
});

test.skipIf(lacks(OUTLINE.dejavu))("a client's resolution sizes outline fonts, up to a limit", async () => {
  const { port, address } = await serve();
  const wire = await greeted(port);
  wire.send(11, 1, [100, 100, 180].flatMap(u16));
  expect([...(await wire.ask(12)).body.subarray(0, 6)]).toEqual([100, 100, 180].flatMap(u16));
  await wire.ask(...open(1, "*sans*"));
  expect(String((await wire.ask(16, 0, u32(1))).body)).toContain("--25-180-100-100-");
  const client = await FontClient.connect(address);
  await expect(client.openFont(SCALABLE.replace("--0", "--900"))).rejects.toMatchObject({ code: "Alloc" });
});

test("past the client limit the server is busy, and those who never say hello do not count", async () => {
  const { port } = await serve({ clientLimit: 1 });
  await Promise.all(Array.from({ length: 20 }, () => dial(port)));
  const first = await greeted(port);
  expect(await (await dial(port)).hello()).toBe(2);
  first.socket.destroy();
  await expect.poll(async () => (await dial(port)).hello()).toBe(0);
});

test("silent, stalled and idle clients are dropped", async () => {
  const { port } = await serve({ patience: 300, idleTime: 600 });
  const [silent, stalled, idle] = [await dial(port), await greeted(port), await greeted(port)];
  stalled.socket.write(Buffer.from([13, 0, 0, 9]));
  expect(await idle.next()).toMatchObject({ kind: "event", data: 0 });
  expect(await Promise.all([silent, stalled, idle].map((wire) => wire.hungUp()))).toEqual([true, true, true]);
});

test("a client that asks and never reads costs the others nothing", async () => {
  const { port, address } = await serve();
  const greedy = await greeted(port);
  greedy.send(...open(1, "fixed"));
  for (let count = 0; count < 2000; count++) greedy.send(20, 1, [...u32(1), ...u32(0), ...u32(0)]);
  const client = await FontClient.connect(address);
  for (let count = 0; count < 50; count++) expect(await client.listFonts("two")).toEqual(["two"]);
});

test.skipIf(lacks(OUTLINE.dejavu))("cheap fonts open while costly ones are being drawn", async () => {
  const { address } = await serve();
  const order = [];
  const opening = async (client, name) => order.push(await client.openFont(name).then(() => name));
  const clients = await Promise.all(Array.from({ length: 8 }, () => FontClient.connect(address)));
  const at = (size) => SCALABLE.replace("--0", `--${size}`).replace("iso8859-1", "iso10646-1");
  server.catalog = new Catalog([...catalog.entries, { name: at(0), source: OUTLINE.dejavu }]);
  const names = [...[60, 61, 62, 63, 64, 65].map((size) => `${at(size)}[0_2000]`), "two", `${at(250)}[48_57]`];
  await Promise.all(names.map((name, index) => opening(clients[index], name)));
  expect(order.slice(0, 3)).toEqual(expect.arrayContaining(names.slice(-2)));
  expect(await clients[7].queryInfo(1)).toMatchObject({ firstCode: 48, lastCode: 57 });
});

test("listing with info leaves the fonts in use in the cache", async () => {
  const client = await FontClient.connect((await serve({ cacheBytes: 100_000 })).address);
  const before = await server.cache.get(catalog.entries[0]);
  expect(await client.listFontsWithInfo("fixed")).toMatchObject([{ info: { ascent: 16 } }]);
  expect(await server.cache.get(catalog.entries[0])).toBe(before);
});

test("a client that keeps a large font in memory by not reading makes room for the next", async () => {
  const { port, address, log } = await serve({ heldBytes: 1000 });
  const slow = await greeted(port);
  await slow.ask(...open(1, "fixed"));
  // Rows padded to 64 bits, many times over: far more than the sockets buffer.
  const request = [...u32(1), ...u32(0x308), ...u32(30_000), ...Array(30_000).fill(65)];
  for (let count = 0; count < 20; count++) slow.send(19, 0, request);
  const client = await FontClient.connect(address);
  const id = await client.openFont("two");
  const logAfterAsking = () => client.queryBitmaps(id).then(() => log.join());
  await expect.poll(logAfterAsking, { timeout: 8000 }).toContain("dropped to make room");
  await expect.poll(() => server.sessions.size).toBe(1);
});

test("the client refuses what the protocol would cut short", async () => {
  const client = await FontClient.connect((await serve()).address);
  await expect(client.openFont(`two${"*".repeat(252)}x`)).rejects.toMatchObject({ code: "Name" });
  const id = await client.openFont("two");
  await expect(client.queryExtents(id, { codes: [0x10041] })).rejects.toMatchObject({ code: "Range" });
});

test("random requests get answers or errors, and nothing else", async () => {
  const { port, log } = await serve();
  const wire = await greeted(port);
  await wire.ask(...open(1, "two"));
  const word = fc.oneof(fc.constantFrom(0, 1, 2, 0x4143, 0xffffffff), fc.nat(0xffffffff));
  const request = fc.tuple(
    fc.integer({ min: 0, max: 20 }),
    fc.constantFrom(0, 0, 1, 255),
    fc.array(word, { maxLength: 5 }),
  );
  const requests = fc.sample(request, { seed: 1, numRuns: 3000 });
  for (const [opcode, data, words] of requests) wire.send(opcode, data, words.flatMap(u32));
  wire.send(1);
  let answer = await wire.next();
  while (answer.sequence !== requests.length + 2) answer = await wire.next();
  expect(answer.kind).toBe("reply");
  expect(log.filter((line) => line.includes("dropped"))).toEqual([]);
});

test("the cache keeps to its size, and an open font outlives its place there", async () => {
  const client = await FontClient.connect((await serve({ cacheBytes: 10_000 })).address);
  const large = await client.openFont("fixed");
  expect(server.cache.weight).toBeGreaterThan(10_000);
  await client.openFont("two");
  expect(server.cache.weight).toBeLessThan(10_000);
  expect(await client.queryInfo(large)).toMatchObject({ ascent: 16 });
});
