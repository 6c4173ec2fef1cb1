/** Where in the user's files something is. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export type Warn = (warning: Warning) => void;

export interface Warning extends Place {
  readonly message: string;
}

/** A mistake in what the user gave us. Anything else that is thrown is a bug in glyphc. */
export class GlyphcError extends Error implements Place {
  override readonly name = "GlyphcError";
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, place: Place = {}) {
    super(message);
    this.file = place.file;
    this.line = place.line;
  }
}

function pinned(error: unknown, place: Place): unknown {
  if (!(error instanceof GlyphcError) || error.file !== undefined) return error;
  return new GlyphcError(error.message, {
    file: place.file,
    line: place.file && place.line ? place.line : (error.line ?? place.line),
  });
}

/** Runs `work`, and pins any mistake that does not yet name a file on `place`. */
export async function blaming<T>(place: Place, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw pinned(error, place);
  }
}

export function blamingNow<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw pinned(error, place);
  }
}

/** `file:line: `, to put before a message; nothing if no file is known. */
export function prefixFor({ file, line }: Place): string {
  return file === undefined ? "" : line === undefined ? `${file}: ` : `${file}:${line}: `;
}

export const withPlace = (warning: Warning): string => prefixFor(warning) + warning.message;

/** A piece of the user's text, short enough to quote in a message. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57).replace(/\p{Cs}$/u, "")}...` : text}"`;
}

/** The first few items, and how many more there are. */
export function someOf(items: readonly string[], most = 12): string {
  const rest = items.length - most;
  return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** Several mistakes that are found together. Its own message lists them all. */
export class GlyphcErrors extends GlyphcError {
  readonly all: readonly Warning[];
  readonly advice: string;

  constructor(all: readonly Warning[], advice: string) {
    super(all.map((one, index) => (index > 0 ? withPlace(one) : one.message)).join("\n"), all[0]);
    this.all = all;
    this.advice = advice;
  }
}
