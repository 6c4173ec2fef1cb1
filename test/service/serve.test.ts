import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FontClient } from "../../generator/index.ts";
import { readSettings } from "../../generator/service/settings.ts";
import { fails, glyphc, snapshot, succeeds, textOf } from "../support/cli.ts";
import { scratch, writeFiles } from "../support/folder.js";
import { bdfOf, fontOf, glyph } from "../support/fonts.ts";
import { lacks, OUTLINE } from "../support/needs.js";
import { startServer } from "../support/servers.js";
import { dial, greeted, u32 } from "../support/wire.ts";

const named = (family) => `-acme-${family}-medium-r-normal--8-80-75-75-p-30-iso10646-1`;
const LICENCE = `Copyright Acme. ${"For the team only. ".repeat(60)}The end.`;
const bdf = (family, art = "##") => bdfOf(fontOf({ A: glyph(art) }, { name: named(family) }), [`NOTICE "${LICENCE}"`]);

async function serve(folder, args) {
  const server = await startServer(folder, ["serve", ...args.split(" ")]);
  onTestFinished(server.stop);
  return server;
}

async function widthOfA(address, family) {
  const client = await FontClient.connect(address);
  const [{ right }] = await client.queryExtents(await client.openFont(named(family)), { codes: [65] });
  client.close();
  return right;
}

test("a server in the font path works for list, info, preview and build, until it is down", async () => {
  const server = await serve(scratch({ "f/a.bdf": bdf("team", "#.# .#.") }), "--port 0 --path f");
  const folder = scratch({ "glyphc.yaml": `path: ${server.address}\nout: gen\nfonts:\n  ui: "*-team-*"\n` });
  expect((await succeeds(folder, "list *team*")).stdout).toContain(named("team"));
  expect((await succeeds(folder, "info *team* --json")).stdout).toContain(LICENCE);
  expect(JSON.parse((await succeeds(folder, "preview *team* A --json")).stdout).rows).toEqual(["#.#.", ".#.."]);
  await succeeds(folder, "build");
  const before = snapshot(folder);
  expect((await server.stop()).exitCode).toBe(0);
  await fails(
    folder,
    "build",
    /^tcp\/127.0.0.1:\d+: error: the font server failed: .*ECONNREFUSED.*Check that it runs/,
  );
  expect(snapshot(folder)).toEqual(before);
});

test.skipIf(lacks(OUTLINE.dejavu))("an outline font from a server draws as the file does", async () => {
  const folder = scratch({ "f/fonts.dir": "1\nd.ttf -misc-d-medium-r-normal--0-0-0-0-p-0-iso10646-1\n" });
  symlinkSync(OUTLINE.dejavu, join(folder, "f/d.ttf"));
  const { address } = await serve(folder, "--port 0 --path f");
  const drawn = async (font) => (await succeeds(folder, `preview ${font} Grüße€ --size 15`)).stdout;
  expect(await drawn(`-misc-d-* --path ${address}`)).toBe(await drawn("f/d.ttf"));
  await fails(folder, `preview -misc-d-* A --path ${address}`, /needs a size/);
  expect((await succeeds(folder, `preview -misc-d-* A --size 9 --hinting none --path ${address}`)).stderr).toContain(
    "hinting does not reach a font server",
  );

  // The whole font would exceed the limit of pixels at this size, and so many spans do not fit into a name.
  const range = Array.from({ length: 90 }, (_, index) => 0x100 + 2 * index).join();
  const built = async (font) =>
    JSON.parse((await succeeds(folder, `build ${font} --size 200 --range ${range} --optimize size --json`)).stdout);
  const [far, near] = [await built(`-misc-d-* --path ${address}`), await built("f/d.ttf")];
  expect(far.fonts[0]).toMatchObject({ glyphs: 90, bytes: near.fonts[0].bytes });
});

test("names and licences beyond Latin-1 arrive whole, and a name that cannot is reported", async () => {
  const licence = "Только для команды. ".repeat(40).trim();
  const font = (family, art) => bdfOf(fontOf({ A: glyph(art) }, { name: named(family) }), [`NOTICE "${licence}"`]);
  const files = { "f/a.bdf": font("буквы", "#"), "f/b.bdf": font("шрифт", "##"), "f/c.bdf": font("é", "###") };
  const { address, said } = await serve(scratch({ ...files, "f/d.bdf": bdf("x".repeat(300)) }), "--port 0 --path f");
  expect(await Promise.all(["буквы", "шрифт", "é"].map((family) => widthOfA(address, family)))).toEqual([1, 2, 3]);
  expect((await succeeds(scratch(), `info *шрифт* --json --path ${address}`)).stdout).toContain(licence);
  expect(said()).toMatch(/d.bdf: warning: not listed: .*255 bytes/);
});

test("a font that the server cannot give does not end a search", async () => {
  const { address } = await serve(
    scratch({ "f/a.bdf": bdf("lost"), "f/fonts.alias": "lost nothing\n" }),
    "--port 0 --path f",
  );
  const { stdout, stderr } = await succeeds(scratch(), `list *lost* --chars A --path ${address}`);
  expect(stdout).toContain(named("lost"));
  expect(stderr).toContain('warning: left out "lost"');
});

test("a Unix socket that a killed server left behind is taken over, and a live one is not", async () => {
  // A port that this test holds, so that no other has its socket.
  const { port } = await serve(scratch(), "--port 0");
  const folder = scratch({ config: `no-listen = tcp\nport = ${port}\n` });
  const first = await serve(folder, "--config config");
  await fails(folder, "serve --config config", /something else listens there/);
  first.child.kill("SIGKILL");
  await first.child;
  const client = await FontClient.connect((await serve(folder, "--config config")).address);
  expect(await client.listFonts("times-10")).toHaveLength(1);
  client.close();
});

test("a key that is set twice gets a warning", () => {
  const warnings = [];
  const file = join(scratch({ config: "port = 1\nPort = 2\n" }), "config");
  expect(readSettings(file, (warning) => warnings.push(warning)).port).toBe(2);
  expect(warnings).toMatchObject([{ line: 2, message: expect.stringContaining("set again") }]);
});

test("xfs's config file, with catalogue: folders in the order of their priorities", async () => {
  const folder = scratch({
    "one/a.bdf": bdf("same", "#"),
    "two/a.bdf": bdf("same", "##"),
    config: `# fonts\nclone-self = on\nuse-syslog = off\ncatalogue = missing:unscaled,\n   catalogue:links\nport = 0
client-limit = 1\nerror-file = errors\ndefault-point-size = 100\ndefault-resolutions = 96,96,75,75\nno-listen = unix\n`,
  });
  mkdirSync(join(folder, "links"));
  symlinkSync("../one", join(folder, "links/a:pri=20"));
  symlinkSync("../two", join(folder, "links/b:unscaled:pri=3"));
  const server = await serve(folder, "-config config");
  const wire = await greeted(server.port);
  expect([...(await wire.ask(12)).body]).toEqual([0, 96, 0, 96, 0, 100, 0, 75, 0, 75, 0, 100]);
  await expect(FontClient.connect(server.address)).rejects.toThrow("all the clients that it takes");
  expect(textOf(folder, "errors")).toContain("client-limit is reached");
  wire.socket.destroy();
  await expect.poll(() => widthOfA(server.address, "same")).toBe(2);
  expect(server.said()).toMatch(
    /config:2: warning: clone-self .*service manager.*\nconfig:3: .*\n.*missing is no folder/,
  );
});

test.each([
  ["prot = 1", /unknown key "prot".*port/],
  ["port = many", /whole number/],
  ["default-resolutions = 75", /come in pairs/],
  ["port", /expected key = value/],
])("a config with %s is refused at its line", (line, message) => {
  const file = join(scratch({ config: `\ufeff# xfs\r\n\r\n${line}\r\n` }), "config");
  expect(() => readSettings(file, () => {})).toThrow(
    expect.objectContaining({ file, line: 3, message: expect.stringMatching(message) }),
  );
});

test("the four signals", async () => {
  const folder = scratch({ "f/a.bdf": bdf("old"), config: "catalogue = f\nport = 0\n" });
  const { address, port, child, said } = await serve(folder, "--config config");
  const wire = await greeted(port);
  wire.send(6, 0, u32(2));
  expect(await widthOfA(address, "old")).toBe(2);

  writeFiles(folder, { "f/a.bdf": bdf("old", "###") });
  expect(await widthOfA(address, "old")).toBe(2);
  process.kill(child.pid, "SIGUSR2");
  await expect.poll(() => widthOfA(address, "old"), { timeout: 20_000 }).toBe(3);

  writeFiles(folder, { "g/b.bdf": bdf("new"), config: "catalogue = f, g\n" });
  process.kill(child.pid, "SIGUSR1");
  expect(await wire.next()).toMatchObject({ kind: "event", data: 2 });
  expect(await widthOfA(address, "new")).toBe(2);

  writeFiles(folder, { config: "nonsense" });
  process.kill(child.pid, "SIGHUP");
  expect(await wire.hungUp()).toBe(true);
  expect(await widthOfA(address, "new")).toBe(2);
  expect(said()).toContain("the old config stays: config:1");

  process.kill(child.pid, "SIGTERM");
  expect((await child).exitCode).toBe(0);
});

test("listening more widely takes a list of hosts, and others are turned away", async () => {
  await fails(scratch(), "serve --listen 0.0.0.0", /no encryption.*needs --allow/);
  const [closed, open] = [
    await serve(scratch(), "--port 0 --allow 127.0.0.2"),
    await serve(scratch(), "--port 0 --allow 127.0.0.0/8"),
  ];
  expect([await (await dial(closed.port)).hello(), await (await dial(open.port)).hello()]).toEqual([3, 0]);
  await fails(scratch(), `serve --port ${open.port}`, /something else listens there/);
});

test.each(["-daemon", "-droppriv"])("%s is a service manager's job", async (flag) => {
  expect(await glyphc(scratch(), ["serve", flag])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("service manager"),
  });
});

test.each([
  ["says nothing", () => {}, "no answer in"],
  ["is a web server", (socket) => socket.end("HTTP/1.1 400 Bad Request\r\n\r\n"), "does not speak"],
  [
    "announces too much",
    (socket) => socket.write(Buffer.from([0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 255])),
    "announces",
  ],
])("the client gives up on a server that %s", async (_, behave, message) => {
  const mock = createServer((socket) => behave(socket.on("error", () => {}))).listen(0, "127.0.0.1");
  onTestFinished(() => mock.close());
  await once(mock, "listening");
  const timeout = message.startsWith("no answer") ? 100 : 30_000;
  await expect(FontClient.connect(`tcp/127.0.0.1:${mock.address().port}`, { timeout })).rejects.toThrow(message);
});
