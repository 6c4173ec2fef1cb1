/** A string resource as Android shows it: white space is joined unless it is in quotes, and backslashes escape. */
export function androidText(written: string): string {
  let isQuoted = false;
  return written
    .replace(/^[ \t\n]+|(?<![ \t\n])[ \t\n]+$/g, "")
    .replace(/\\u([0-9a-fA-F]{4})|\\(.)|"|[ \t\n]+/gsu, (whole, hex?: string, escaped?: string) => {
      if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
      if (escaped) return { n: "\n", t: "\t" }[escaped] ?? escaped;
      if (whole !== '"') return isQuoted ? whole : " ";
      isQuoted = !isQuoted;
      return "";
    });
}
