import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import * as v from "valibot";
import { GlyphcError, prefixFor } from "../base/error.js";
import { checkFileSize, LIMITS } from "../base/limits.js";
import { packagePath } from "../catalog/builtin.js";
import { validate } from "../config/validate.js";
import { listen } from "../service/listen.js";
import { RANGE_NAMES } from "../unicode/characters.js";
import type { Opening } from "./api.js";
import { makeArchive, makeChartPage, makeSpecimen, ORDER } from "./orders.js";
import type { Shelf } from "./shelf.js";

const LOOPBACK = "127.0.0.1";
const ASSETS = new Map([
  ["/", ["index.html", "text/html"]],
  ["/main.js", ["main.js", "text/javascript"]],
  ["/style.css", ["style.css", "text/css"]],
]);
const HEADERS = {
  "content-security-policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};

export interface Studio {
  readonly shelf: Shelf;
  readonly sample: string;
  readonly size: number | undefined;
  onQuit(fontName: string): void;
  onBug(error: unknown): void;
}

async function bodyOf(request: IncomingMessage, limit: number): Promise<Buffer> {
  // Node passes on no more than the stated length, and a browser always states it.
  if (request.headers["transfer-encoding"]) throw new GlyphcError("a request must state its length");
  checkFileSize(Number(request.headers["content-length"] ?? 0), undefined, limit);
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk);
  return Buffer.concat(chunks);
}

async function jsonOf<S extends v.GenericSchema>(request: IncomingMessage, schema: S): Promise<v.InferOutput<S>> {
  const text = String(await bodyOf(request, LIMITS.configBytes));
  try {
    return validate(schema, JSON.parse(text));
  } catch (error) {
    throw error instanceof SyntaxError ? new GlyphcError("the request is no JSON") : error;
  }
}

/** Resolves with the page's address. */
export async function startStudio({ shelf, sample, size, onQuit, onBug }: Studio, port: number): Promise<string> {
  const opening = (): Opening => ({ offers: shelf.offers, sample, size, ranges: RANGE_NAMES });
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<object | undefined> => {
    const [path, query] = (request.url ?? "").split("?");
    switch (path) {
      case "/api/open":
        return opening();
      case "/api/specimen":
        return makeSpecimen(shelf, await jsonOf(request, ORDER));
      case "/api/chart":
        return makeChartPage(shelf, await jsonOf(request, ORDER));
      case "/api/files":
        return makeArchive(shelf, await jsonOf(request, ORDER));
      case "/api/drop":
        await shelf.drop(new URLSearchParams(query).get("name") ?? "", await bodyOf(request, LIMITS.fileBytes));
        return opening();
      case "/api/quit": {
        const { name } = await jsonOf(request, v.object({ name: v.string() }));
        response.once("close", () => server.close(() => onQuit(name)).closeAllConnections());
        return {};
      }
    }
    return undefined;
  };

  const server = createServer(async (request, response) => {
    const send = (status: number, type: string, body: string | Uint8Array): void => {
      response.writeHead(status, { ...HEADERS, "content-type": type }).end(body);
    };
    const refuse = (status: number, message: string): void => send(status, "text/plain; charset=utf-8", message);
    const { host = "", origin } = request.headers;
    // Another site can point its own name at this machine, or post here from its page. A forwarded port may differ.
    const isOurs = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host);
    if (!isOurs || (origin !== `http://${host}` && (origin !== undefined || request.method !== "GET")))
      return refuse(403, "the studio answers only its own page");
    try {
      const [file, type] = (request.method === "GET" && ASSETS.get(request.url ?? "")) || [];
      if (file) return send(200, `${type}; charset=utf-8`, readFileSync(packagePath("dist/studio", file)));
      const result = request.method === "POST" ? await answer(request, response) : undefined;
      if (result instanceof Uint8Array) send(200, "application/zip", result);
      else if (result) send(200, "application/json", JSON.stringify(result));
      else refuse(404, "there is nothing here");
    } catch (error) {
      if (error instanceof GlyphcError) return refuse(400, prefixFor(error) + error.message);
      if (!request.socket.destroyed) onBug(error);
      refuse(500, "this is a bug in glyphc; the terminal has the details");
    }
  });
  await listen(server, { host: LOOPBACK, port });
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
