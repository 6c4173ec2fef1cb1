// Damaged text and damaged replies give warnings or errors for the user, and nothing else.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { GlyphcError } from "../../generator/base/error.ts";
import { formatIndex, parseAliases, parseIndex } from "../../generator/catalog/index-files.ts";
import { FontClient } from "../../generator/service/client.ts";
import { fetchRemoteFont } from "../../generator/service/remote.ts";
import { readSettings } from "../../generator/service/settings.ts";
import { scratch } from "../support/folder.js";
import { string8, u16, u32 } from "../support/wire.ts";

const edit = fc.tuple(
  fc.nat(),
  fc.nat(3),
  fc.array(fc.oneof(fc.constantFrom(0, 1, 255, ...Buffer.from('\n\r "\\,=#:')), fc.nat(255)), { maxLength: 3 }),
);
const damaged = (bytes) =>
  fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      Buffer.from(edits.reduce((all, [at, cut, put]) => all.toSpliced(at % all.length, cut, ...put), [...bytes])),
    );
const filledLines = (bytes) =>
  String(bytes)
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean);
/** Other bytes are read in another encoding, where lines may fall differently. */
const isPlain = (bytes) => bytes.every((byte) => byte > 0 && byte < 128);

test.each([
  ["fonts.dir", parseIndex, '2\na.bdf -a-b-c\n"b c.bdf" big one\n', (line, index) => index > 0 || !/^\d+$/.test(line)],
  ["fonts.alias", parseAliases, '! ours\nbody -*-a\\ b-*\n"big text" body\n', (line) => !line.startsWith("!")],
])("each line of a damaged %s is read or reported", (_, parse, sample, counts) => {
  fc.assert(
    fc.property(damaged(Buffer.from(sample)), (bytes) => {
      const complaints = [];
      const { length } = parse(bytes, (message) => complaints.push(message));
      const reported = complaints.filter((message) => message.startsWith("expected")).length;
      if (isPlain(bytes)) expect(length + reported).toBe(filledLines(bytes).filter(counts).length);
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test("an index gives back the file names that it was written with", () => {
  const file = fc.string({ unit: fc.constantFrom(..."a1 é.'\\#!"), minLength: 1 });
  fc.assert(
    fc.property(fc.array(fc.record({ file, name: fc.constantFrom("7", "-a-b c") })), (entries) => {
      expect(parseIndex(Buffer.from(formatIndex(entries)), expect.unreachable)).toEqual(entries);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a damaged config gives settings that the protocol can carry, or an error at a line", () => {
  const file = join(scratch(), "config");
  const sample = "catalogue = a,\n b:unscaled # ours\nport = 7100\nclient-limit = 20\ndefault-resolutions = 75,75\n";
  fc.assert(
    fc.property(damaged(Buffer.from(sample)), (bytes) => {
      writeFileSync(file, bytes);
      let settings;
      try {
        settings = readSettings(file, () => {});
      } catch (error) {
        return void expect(error).toMatchObject({ name: "GlyphcError", file, line: expect.any(Number) });
      }
      for (const number of [settings.port, settings.clientLimit, ...settings.resolutions.flat()])
        expect(number & 0xffff).toBe(number);
    }),
    { seed: 1, numRuns: 800 },
  );
});

// A mock's side of whole conversations, low byte first.
const [word, long] = [(value) => u16(value & 0xffff).reverse(), (value) => u32(value).reverse()];
const padded = (bytes) => [...bytes, ...Array(-bytes.length & 3).fill(0)];
const reply = (sequence, body, data = 0) => [
  0,
  data,
  ...word(sequence),
  ...long(2 + padded(body).length / 4),
  ...padded(body),
];
const HELLO = [
  ...[0, 2, 0, 0, 0, 0].flatMap(word),
  ...long(4),
  ...word(4096),
  ...word(4),
  ...long(1),
  ...Buffer.from("mock"),
];
const EXTENTS = [0, 2, 3, 2, 0, 0].flatMap(word);
const info = (valueLength = 1) => [
  ...[...long(0), 0, 65, 0, 65, 0, 0, 0, 65, ...EXTENTS, ...EXTENTS, ...word(2), ...word(0)],
  ...[1, 5, 0, 4, 4, valueLength, 0].flatMap(long),
  ...Buffer.from("FONTm"),
];
const fontTalk = ({ about = info(), extents = [...long(1), ...EXTENTS] } = {}) => [
  ...HELLO,
  ...reply(1, [...long(0), 1]),
  ...reply(2, about),
  ...reply(3, extents),
  ...reply(4, [...[0, 1, 2, 0, 2].flatMap(long), 0x80, 0x40]),
];
const LIST_TALK = [
  ...HELLO,
  ...reply(1, [...long(0), ...long(1), ...string8("m")]),
  ...reply(2, [...long(1), ...info(), 109], 1),
  ...reply(2, []),
];

/** Gives a function that has the mock say these bytes to the next client, and returns its address. */
async function mock() {
  let script;
  const server = createServer((socket) =>
    socket
      .on("error", () => {})
      .resume()
      .write(script, () => socket.end()),
  );
  onTestFinished(() => server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (bytes) => {
    script = Buffer.from(bytes);
    return `tcp/127.0.0.1:${server.address().port}`;
  };
}

const fetchFont = (address) =>
  fetchRemoteFont(address, "m", false, {}).then(({ glyphs }) => glyphs.get(65)?.bitmap.toRows());

async function listFonts(address) {
  const client = await FontClient.connect(address);
  try {
    return [await client.listFonts(), (await client.listFontsWithInfo()).map(({ name }) => name)];
  } finally {
    client.close();
  }
}

test.each([
  ["a font", fontTalk(), fetchFont, ["#.", ".#"]],
  ["lists", LIST_TALK, listFonts, [["m"], ["m"]]],
])("damaged replies with %s give a result or an error that names the server", async (_, talk, ask, expected) => {
  const saying = await mock();
  expect(await ask(saying(talk))).toEqual(expected);
  const changed = fc
    .array(fc.tuple(fc.nat(talk.length - 1), fc.constantFrom(0, 1, 2, 3, 127, 128, 255)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((changes) => changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), talk));
  for (const bytes of fc.sample(fc.oneof(changed, changed, damaged(talk)), { seed: 1, numRuns: 400 })) {
    const address = saying(bytes);
    await ask(address).catch((error) => {
      expect(error).toBeInstanceOf(GlyphcError);
      expect(error.file).toBe(address);
    });
  }
});

test("a reply with too few glyphs, or a string outside it, is not taken for a smaller font", async () => {
  const saying = await mock();
  await expect(fetchFont(saying(fontTalk({ extents: long(0) })))).rejects.toThrow("another number of glyphs");
  await expect(fetchFont(saying(fontTalk({ about: info(9) })))).rejects.toThrow("makes no sense");
});
