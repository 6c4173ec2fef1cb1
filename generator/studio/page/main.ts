import { checkFileSize } from "../../base/limits.js";
import type { Opening } from "../api.js";
import { Cards } from "./cards.js";
import { call, post } from "./client.js";
import { byId, say } from "./dom.js";
import { Filters } from "./filters.js";
import { Inspector } from "./inspector.js";

const filters = new Filters();
const inspector = new Inspector();
const cards = new Cards((offer) => inspector.show(offer));

function stock({ offers }: Opening): void {
  filters.setOffers(offers);
  cards.setOffers(offers);
  cards.showOnly(filters.apply());
  cards.redraw();
}

async function add(files: readonly File[]): Promise<void> {
  // Pictures go first, since a BMFont file needs its pages.
  const isPicture = ({ type }: File): number => Number(type.startsWith("image/"));
  for (const file of files.toSorted((a, b) => isPicture(b) - isPicture(a))) {
    try {
      checkFileSize(file.size);
      const opening: Opening = await (await post(`drop?name=${encodeURIComponent(file.name)}`, file)).json();
      stock(opening);
      // A file that could not be read is on offer under its own name.
      say(
        opening.offers[0]?.name === file.name
          ? `${file.name} could not be read; its card says why.`
          : `Added ${file.name}. To build with it, put it in your project's fonts folder.`,
      );
    } catch (error) {
      return say(`${file.name}: ${(error as Error).message}`);
    }
  }
}

for (const form of document.forms) form.onsubmit = (event) => event.preventDefault();
byId("filters").oninput = () => cards.showOnly(filters.apply());
byId("shared").oninput = byId("own").oninput = () => {
  inspector.refresh();
  cards.redraw();
};

window.onresize = () => cards.redraw();
window.onbeforeunload = (event) => {
  if (inspector.hasPatches && !document.body.inert) event.preventDefault();
};

const picker = byId<HTMLInputElement>("files");
picker.onchange = () => add([...(picker.files ?? [])]).then(() => Object.assign(picker, { value: "" }));
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  add([...(event.dataTransfer?.files ?? [])]);
};

byId("quit").onclick = () =>
  call("quit", { name: inspector.fontName ?? filters.pattern }).then(
    () => {
      say("The studio has stopped. You can close this page.");
      document.body.inert = true;
    },
    (error: Error) => say(error.message),
  );

const opening = await call("open", {});
(document.querySelector("[name=sample]") as HTMLTextAreaElement).value = opening.sample;
if (opening.size) (document.querySelector("[name=size]") as HTMLInputElement).value = String(opening.size);
byId("ranges").append(...opening.ranges.map((name) => new Option(name)));
stock(opening);
