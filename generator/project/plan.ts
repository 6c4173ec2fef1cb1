import { dirname, resolve } from "node:path";
import type { Disk } from "../catalog/source.js";
import { GlyphcError, type Place } from "../font/error.js";
import { type Inputs, shown } from "./inputs.js";
import type { FontOptions, OutputOptions } from "./options.js";

/** A font to build, from glyphc.yaml or from the command line. */
export interface Entry<Options> {
  readonly name: string;
  readonly source: string;
  readonly options: Options;
  /** Where the user wrote this entry, or one of its keys. */
  placeOf(key?: string): Place;
  /** The files that it names. */
  diskFor(key: string): Disk;
}

/** All that one build makes. */
export interface Plan extends OutputOptions {
  readonly out: string;
  readonly maxBytes?: number | undefined;
  readonly fonts: readonly Entry<FontOptions>[];
  /** Only a config lists all that belongs in its folder, so only then is the rest cleaned up. */
  readonly ownsFolder: boolean;
  placeOf(key: string): Place;
}

/** A file that cannot be read is blamed on `namedAt`, the line of the config that names it. */
export function diskAt(base: string, inputs: Inputs, namedAt?: Place): Disk {
  return {
    base,
    show: (path) => (base ? shown(path) : path),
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

export function planForFont(name: string, source: string, options: FontOptions & OutputOptions, inputs: Inputs): Plan {
  const placeOf = (key?: string): Place => ({
    file: key === undefined || key === "source" ? (source === "-" ? "<stdin>" : source) : undefined,
  });
  const entry = { name, source, options, placeOf, diskFor: () => diskAt("", inputs) };
  return {
    out: options.out ?? ".",
    runtime: options.runtime,
    target: options.target,
    fonts: [entry],
    ownsFolder: false,
    placeOf,
  };
}

export async function planForConfig(path: string, overrides: OutputOptions, inputs: Inputs): Promise<Plan> {
  const { parseConfig } = await import("./config.js");
  const { config, placeOf } = await parseConfig(inputs.read(path), shown(path));
  const base = dirname(resolve(path));
  const entriesOf = <O extends { source: string }>(
    section: string,
    named: Record<string, string | O> | null | undefined,
  ): Entry<O>[] =>
    Object.entries(named ?? {}).map(([name, value]) => {
      const options = (typeof value === "string" ? { source: value } : value) as O;
      const at = (key?: string): Place => placeOf(key === undefined ? [section, name] : [section, name, key]);
      return { name, source: options.source, options, placeOf: at, diskFor: (key) => diskAt(base, inputs, at(key)) };
    });
  return {
    out: overrides.out ?? shown(resolve(base, (config.out ?? "src/fonts").replaceAll("\\", "/"))),
    runtime: overrides.runtime ?? config.runtime,
    target: overrides.target ?? config.target,
    maxBytes: config["max-bytes"],
    fonts: entriesOf("fonts", config.fonts),
    ownsFolder: true,
    placeOf: (key) => placeOf([key]),
  };
}
