import runtime from "handlebars/runtime.js";
import { MARKER } from "../base/marker.js";
import { TEMPLATES } from "./assets.js";

// The runtime's own typings leave out all that it exports.
const handlebars = runtime as unknown as Pick<typeof Handlebars, "template" | "escapeExpression">;

const compiled = (name: string): HandlebarsTemplateDelegate =>
  handlebars.template(TEMPLATES[name] as TemplateSpecification);

export const htmlText = (text: string): string => handlebars.escapeExpression(text);

/** Templates escape nothing: pass users' text through c-text.ts or htmlText first. */
export function fill(template: string, values: object): string {
  return compiled(template)(
    { marker: MARKER, ...values },
    { partials: { banner: compiled("banner"), "report-card": compiled("report-card") } },
  );
}
