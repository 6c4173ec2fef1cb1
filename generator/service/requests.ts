// Every request, by opcode; here, those that only concern the connection.
import { matchesPattern } from "../font/pattern.js";
import { joinBytes } from "../formats/binary.js";
import * as fonts from "./font-requests.js";
import { nameBytes, REQUESTS, type RequestName, readNames, STATUS } from "./protocol.js";
import { type Handler, Refusal, type Request, type Session } from "./session.js";

/** As with xfs, there is one catalogue, and it holds every font. */
const CATALOGUE = "all";
const EVENT_BITS = 3;
const MOST_ACCESS_CONTEXTS = 256;

/** The header's second byte names an extension, and there are none. */
function checkCore({ data }: Request): void {
  if (data !== 0) throw new Refusal("Request");
}

function knownContext(session: Session, id: number): number {
  if (!session.accessContexts.has(id)) throw new Refusal("AccessContext", id);
  return id;
}

const BY_NAME: Record<RequestName, Handler> = {
  NoOp: () => {},
  ListExtensions: (session) => session.reply(0, session.writer()),
  QueryExtension: (session) => session.reply(0, session.writer().add(new Uint8Array(12))),
  ListCatalogues(session, { body }) {
    const { max, pattern } = fonts.readPattern(body);
    return fonts.replyWithNames(session, max > 0 && matchesPattern(pattern, CATALOGUE) ? [CATALOGUE] : []);
  },
  SetCatalogues(session, { data, body }) {
    const names = readNames(body, data);
    if (names.some((name) => name.toLowerCase() !== CATALOGUE)) throw new Refusal("Name");
    session.catalogues = names;
  },
  GetCatalogues: (session) =>
    session.reply(session.catalogues.length, session.writer().add(joinBytes(session.catalogues.map(nameBytes)))),
  SetEventMask(session, request) {
    checkCore(request);
    const mask = request.body.u32();
    if (mask > EVENT_BITS) throw new Refusal("EventMask", mask);
    session.eventMask = mask;
  },
  GetEventMask(session, request) {
    checkCore(request);
    return session.reply(0, session.writer().numbers(4, [session.eventMask]));
  },
  // Who may connect is decided by address, so every context is granted, with no authorisation chosen.
  CreateAC(session, { body }) {
    const id = body.u32();
    if (!fonts.isValidId(id) || session.accessContexts.has(id)) throw new Refusal("IDChoice", id);
    if (session.accessContexts.size >= MOST_ACCESS_CONTEXTS) throw new Refusal("Alloc");
    session.accessContexts.add(id);
    return session.reply(0, session.writer().numbers(2, [STATUS.success]));
  },
  FreeAC: (session, { body }) => session.accessContexts.delete(knownContext(session, body.u32())),
  SetAuthorization(session, { body }) {
    const id = body.u32();
    if (id !== 0) knownContext(session, id);
  },
  SetResolution(session, { data, body }) {
    const resolutions = Array.from({ length: data }, () => ({ x: body.u16(), y: body.u16(), pointSize: body.u16() }));
    const bad = resolutions.find((resolution) => Object.values(resolution).includes(0));
    if (bad) throw new Refusal("Resolution", (out) => out.numbers(2, Object.values(bad)));
    session.resolutions = resolutions;
  },
  GetResolution(session) {
    const resolutions = fonts.resolutionsOf(session);
    return session.reply(
      resolutions.length,
      session.writer().numbers(
        2,
        resolutions.flatMap(({ x, y, pointSize }) => [x, y, pointSize]),
      ),
    );
  },
  ListFonts: fonts.listFonts,
  ListFontsWithXInfo: fonts.listFontsWithInfo,
  OpenBitmapFont: fonts.openFont,
  QueryXInfo: fonts.queryInfo,
  QueryXExtents8: fonts.queryExtents(1),
  QueryXExtents16: fonts.queryExtents(2),
  QueryXBitmaps8: fonts.queryBitmaps(1),
  QueryXBitmaps16: fonts.queryBitmaps(2),
  CloseFont: fonts.closeFont,
};

export const HANDLERS: readonly Handler[] = REQUESTS.map((name) => BY_NAME[name]);
