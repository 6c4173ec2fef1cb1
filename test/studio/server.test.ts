import { request } from "node:http";
import { execa } from "execa";
import { afterAll, beforeAll, expect, test } from "vitest";
import { shellWord } from "../../generator/studio/recipe.ts";
import { fails } from "../support/cli.ts";
import { scratch } from "../support/folder.js";
import { png } from "../support/fonts.ts";
import { startServer } from "../support/servers.js";

let server;
beforeAll(async () => {
  server = await startServer(scratch({ "secret.txt": "private", "fonts/page.png": png("#") }), ["studio"]);
});
afterAll(() => server.stop());

function send(method, path, body = "", headers = {}) {
  const all = { origin: `http://127.0.0.1:${server.port}`, "content-length": Buffer.byteLength(body), ...headers };
  const given = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  return new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port: server.port, method, path, headers: given, agent: false }, async (response) =>
      resolve(`${response.statusCode} ${(await response.toArray()).join("")}`),
    )
      .on("error", reject)
      .end(body);
  });
}

const specimen = (order) =>
  send("POST", "/api/specimen", JSON.stringify({ id: 0, options: {}, sample: "A", ...order }));

test("it answers only its own page", async () => {
  expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await send("GET", "/", "", { origin: undefined })).toMatch(/^200 <!doctype/);
  expect(await send("GET", "/", "", { host: "other.test", origin: undefined })).toMatch(/^403/);
  for (const origin of ["http://other.test", "http://127.0.0.1:1", "null", undefined])
    expect(await send("POST", "/api/quit", '{"name":""}', { origin })).toMatch(/^403/);
});

test("it serves nothing outside the catalogue", async () => {
  for (const path of ["/secret.txt", "/../main.cjs", "/%2e%2e/main.cjs", "/api/open"])
    expect(await send("GET", path)).toMatch(/^404/);
  expect(await specimen({})).toMatch(/^200/);
  expect(await specimen({ id: 999 })).toMatch(/^400/);
  for (const key of ["source", "scan", "fallback", "icons", "path", "out"]) {
    expect(await specimen({ options: { [key]: "secret.txt" } })).toMatch(/^400 .*unknown key/);
    expect(await specimen({ more: `${key}: secret.txt` })).toMatch(/^400 .*unknown key/);
  }
  expect(await send("POST", "/api/drop?name=..%2Fa.bdf", "x")).toMatch(/^400 .*no file name/);
  const naming =
    'info face="a"\ncommon lineHeight=1 base=1 pages=1\npage id=0 file="page.png"\nchar id=65 x=0 y=0 width=1 height=1 xoffset=0 yoffset=0 xadvance=1 page=0\n';
  const [{ id }] = JSON.parse((await send("POST", "/api/drop?name=a.fnt", naming)).slice(4)).offers;
  expect(await specimen({ id })).toMatch(/^400 .*drop the two files in together/);
});

test("a request that is too large or makes no sense is refused", async () => {
  expect(await send("POST", "/api/drop?name=a.bdf", "", { "content-length": 2 ** 30 })).toMatch(/^400 .*limit of 64/);
  for (const body of ["{", "[]", '{"id":"0"}']) expect(await send("POST", "/api/specimen", body)).toMatch(/^400/);
  expect(await specimen({ name: "a b" })).toMatch(/^400/);
  expect(await specimen({ more: "bold: [" })).toMatch(/^400/);
});

test("without a project there is nothing to save", async () => {
  expect(await send("POST", "/api/save", '{"drafts":[],"token":""}')).toMatch(/^400 .*no glyphc.yaml/);
});

test("a pattern that matches nothing is an error", () =>
  fails(scratch(), "studio --pattern nothing", /no font matches/));

test("a word of the command stays one word", async () => {
  const word = 'it\'s $HOME `a` "b" \\ ; *';
  expect((await execa("sh", ["-c", `printf %s ${shellWord(word, "linux")}`])).stdout).toBe(word);
  expect(shellWord("it's ’", "win32")).toBe("'it''s ’’'");
});
