import { blaming, GlyphcError } from "../base/error.js";
import { checkCName } from "../emit/c-text.js";
import type { Entry } from "./plan.js";

export async function checkNames(entries: readonly Entry<unknown>[]): Promise<void> {
  const seen = new Set<string>();
  for (const { name, placeOf } of entries) {
    await blaming(placeOf("name"), () => checkCName(name));
    // Windows and macOS would take UI.h and ui.h for one file.
    if (seen.has(name.toLowerCase()))
      throw new GlyphcError(`the name ${name} is used twice, perhaps in another case; change one`, placeOf());
    seen.add(name.toLowerCase());
  }
}
