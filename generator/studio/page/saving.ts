// Shows what Save would change in glyphc.yaml, and writes it when the user agrees.
import { structuredPatch } from "diff";
import type { Opening, Proposal } from "../api.js";
import { call } from "./client.js";
import { byId, make, say } from "./dom.js";
import { drafts } from "./drafts.js";
import { sampleText } from "./settings.js";

const FAR_SOURCE = /^\+.*: "?(\/|[A-Z]:|\.\.\/)/;

function linesFor({ file, before, after }: Proposal): HTMLElement[] {
  return structuredPatch(file, file, before, after, "", "", { context: 3 }).hunks.flatMap(({ newStart, lines }) => [
    make("small", {}, `line ${newStart}`),
    ...lines
      .filter((line) => !line.startsWith("\\"))
      .map((line) => make(line[0] === "+" ? "ins" : line[0] === "-" ? "del" : "span", {}, line)),
  ]);
}

export async function offerToSave(cautions: readonly string[], onSaved: (opening: Opening) => void): Promise<void> {
  const [dialog, orders] = [byId<HTMLDialogElement>("saving"), drafts.orders(sampleText())];
  const proposal = await call("propose", { drafts: orders });
  const { file, copies, token } = proposal;
  if (proposal.before === proposal.after && copies.length === 0) return say(`${file} has all this already.`);
  byId("saving-title").textContent = `Save to ${file}`;
  const lines = linesFor(proposal);
  byId("difference").replaceChildren(...lines);
  byId("copies").textContent = copies.length > 0 ? `It also writes ${copies.join(", ")}.` : "";
  const far = lines.some(({ textContent }) => FAR_SOURCE.test(textContent ?? ""))
    ? ["A font lies outside the project, so other machines may lack it."]
    : [];
  byId("cautions").replaceChildren(...[...cautions, ...far].map((text) => make("p", {}, text)));
  byId("cancel").onclick = () => dialog.close();
  byId("write").onclick = () => {
    dialog.close();
    call("save", { drafts: orders, token }).then(
      (opening) => {
        onSaved(opening);
        say(`Saved ${file}.`);
      },
      (error: Error) => say(error.message, true),
    );
  };
  dialog.showModal();
}
