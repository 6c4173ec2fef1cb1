// The library's ways in. Arguments come from programs that may have no types, so they meet the same schema as a config.
import * as v from "valibot";
import { openFont } from "../catalog/source.js";
import type { Warning } from "../font/error.js";
import type { Font } from "../font/font.js";
import { type FontBuild, type ProjectBuild, runLooseBuild, runProjectBuild } from "./build.js";
import { Inputs } from "./inputs.js";
import { FONT_OPTIONS, type OptionsOf, OUTPUT_OPTIONS, READ_OPTIONS } from "./options.js";
import type { BuildReport } from "./report.js";
import { keys, validate } from "./validate.js";
import { text, yesOrNo } from "./values.js";

const check = v.optional(yesOrNo);

export type LoadOptions = OptionsOf<typeof READ_OPTIONS> & { readonly onWarning?: (warning: Warning) => void };

/** Reads the font that `source` names, as the command's `<font>` does. */
export async function loadFont(source: string, { onWarning, ...options }: LoadOptions = {}): Promise<Font> {
  return openFont(source, { ...validate(keys(READ_OPTIONS), options), onWarning });
}

/** As `glyphc build <font>`. */
export async function buildFont(build: FontBuild): Promise<BuildReport> {
  return runLooseBuild(
    "fonts",
    validate(keys({ source: text, name: v.optional(text), check, ...FONT_OPTIONS, ...OUTPUT_OPTIONS }), build),
    new Inputs(),
  );
}

/** As `glyphc build`. */
export async function buildProject(build: ProjectBuild = {}): Promise<BuildReport> {
  return runProjectBuild(validate(keys({ config: v.optional(text), check, ...OUTPUT_OPTIONS }), build), new Inputs());
}
