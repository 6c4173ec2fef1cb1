import { GlyphcError, quote } from "../../base/error.js";
import { suggest } from "../../base/suggest.js";
import type { Constant } from "./constants.js";

/** The one that `select` names; without it, the only one, or the one that has the name which the output is to get. */
export function chooseConstant(
  all: readonly Constant[],
  what: "font" | "picture",
  select: string | undefined,
  name?: string,
): Constant {
  const bare = (text: string): string => text.toLowerCase().replace(/^(u8g2_font|u8x8_font|epd_bitmap)_|_table$/g, "");
  const named = (wanted = ""): Constant | undefined => all.find((one) => bare(one.name) === bare(wanted));
  const chosen = select === undefined ? (all.length === 1 ? all[0] : named(name)) : named(select);
  if (chosen) return chosen;
  if (all.length === 0)
    throw new GlyphcError(`this C file defines no ${what} array; give the file that holds the data`);
  const advice = suggest(
    select ?? "",
    all.map((one) => one.name),
  );
  throw new GlyphcError(
    select === undefined
      ? `the file holds ${all.length} ${what}s; with --select, ${advice}`
      : `the file has no ${what} ${quote(select)}; ${advice}`,
  );
}
