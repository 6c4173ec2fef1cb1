import { basename, dirname, isAbsolute, resolve } from "node:path";
import { STANDARD_INPUT } from "../catalog/disk.js";
import { GlyphcError, type Place } from "../font/error.js";
import { asList } from "../font/notation.js";
import { fontPathFrom, readConfig } from "./config-file.js";
import { type Inputs, shown } from "./inputs.js";
import type { FontOptions, OutputOptions, PathOptions, SpriteOptions } from "./options.js";
import type { Disk } from "./places.js";
import type { Usage } from "./usage.js";

/** A font or a sprite to build, from glyphc.yaml or from the command line. */
export interface Entry<Options> {
  readonly name: string;
  readonly options: Options;
  /** Where the user wrote this entry, or one of its keys. */
  placeOf(...keys: string[]): Place;
  /** The files that it names. */
  diskFor(...keys: string[]): Disk;
}

export interface FontEntry extends Entry<FontOptions & { readonly source: string }> {
  /** Stands in for a scan. */
  readonly usage?: Usage | undefined;
  /** For another font file rather than for firmware: all is taken by default, and nothing is changed unasked. */
  readonly isForFile?: boolean;
  readonly defaultSize?: number | undefined;
}

export type SpriteEntry = Entry<SpriteOptions>;

/** All that one build makes. */
export interface Plan extends OutputOptions {
  readonly out: string;
  readonly maxBytes?: number | undefined;
  readonly fonts: readonly FontEntry[];
  readonly sprites: readonly SpriteEntry[];
  /** Only a config lists all that belongs in its folder, so only then is the rest cleaned up. */
  readonly ownsFolder: boolean;
  placeOf(key: string): Place;
}

/** A file that cannot be read is blamed on `namedAt`, the line of the config that names it. */
function diskAt(base: string, fontPath: PathOptions, inputs: Inputs, namedAt?: Place): Disk {
  return {
    base,
    fontPath,
    watchFolder: (folder) => inputs.glob(folder, "."),
    show: (path) => (base || isAbsolute(path) ? shown(path) : path),
    volatile: () => {
      inputs.repeatable = false;
    },
    read(path) {
      try {
        return inputs.read(path, this.show(path));
      } catch (error) {
        throw namedAt && error instanceof GlyphcError
          ? new GlyphcError(`${error.file}: ${error.message}`, namedAt)
          : error;
      }
    },
  };
}

export function looseDisk(options: PathOptions, inputs: Inputs): Disk {
  return diskAt("", fontPathFrom("", options), inputs);
}

/** A short name for what is made from `source`. */
export function stemOf(source: string): string {
  return basename(source)
    .replace(/^builtin:|(?<=.)\.\w+(\.gz)?$/gi, "")
    .replace(/[*?:]/g, "_");
}

/** An entry from the command line or the library, where the only place to blame is the source itself. */
export function looseEntry<O extends PathOptions & { readonly source: string }>(
  name: string,
  options: O,
  inputs: Inputs,
): Entry<O> {
  const file = options.source === "-" ? STANDARD_INPUT : options.source;
  return {
    name,
    options,
    placeOf: (key) => (key === undefined ? { file } : {}),
    diskFor: () => looseDisk(options, inputs),
  };
}

export function loosePlan(
  { out = ".", runtime, target }: OutputOptions,
  entries: Partial<Pick<Plan, "fonts" | "sprites">>,
): Plan {
  return { out, runtime, target, fonts: [], sprites: [], ...entries, ownsFolder: false, placeOf: () => ({}) };
}

export async function planForConfig(path: string, overrides: OutputOptions, inputs: Inputs): Promise<Plan> {
  const { config, placeOf } = await readConfig(path, { read: (file) => inputs.read(file), show: shown });
  const base = dirname(resolve(path));
  const places = [fontPathFrom("", overrides), fontPathFrom(base, config)].flatMap((part) => asList(part.path));
  const fontPath = { path: places, system: overrides.system ?? config.system };
  const entriesOf = <O extends object>(
    section: string,
    named: Record<string, string | O> | null | undefined,
  ): Entry<O>[] =>
    Object.entries(named ?? {}).map(([name, value]) => {
      const options = (typeof value === "string" ? { source: value } : value) as O;
      const at = (...keys: string[]): Place => placeOf([section, name, ...keys]);
      return { name, options, placeOf: at, diskFor: (...keys) => diskAt(base, fontPath, inputs, at(...keys)) };
    });
  return {
    out: overrides.out ?? shown(resolve(base, (config.out ?? "src/fonts").replaceAll("\\", "/"))),
    runtime: overrides.runtime ?? config.runtime,
    target: overrides.target ?? config.target,
    maxBytes: config["max-bytes"],
    fonts: entriesOf("fonts", config.fonts),
    sprites: entriesOf("sprites", config.sprites),
    ownsFolder: true,
    placeOf: (key) => placeOf([key]),
  };
}
