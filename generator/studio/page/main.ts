import { checkFileSize } from "../../base/limits.js";
import { type Offer, type Opening, OWN_SOURCE } from "../api.js";
import { Cards } from "./cards.js";
import { call, post } from "./client.js";
import { byId, say } from "./dom.js";
import { type Draft, drafts } from "./drafts.js";
import { fieldNamed, markBadFields, setField, valueOfField } from "./fields.js";
import { Filters } from "./filters.js";
import { Icons } from "./icons.js";
import { Inspector } from "./inspector.js";
import { ProjectPane } from "./project.js";
import { Ranking } from "./ranking.js";
import { offerToSave } from "./saving.js";

const LOOK_MILLISECONDS = 700;
const SAMPLE = "Living room\n21.5 °C  48%";

let offers: readonly Offer[] = [];
const complain = (error: Error): void => say(error.message, true);

const ranking = new Ranking(refresh);
const filters = new Filters(ranking);
const project: ProjectPane = new ProjectPane(turnTo, onBuilt);
const icons = new Icons(refresh, (file) => removeFile({ file }));
const inspector = new Inspector(ranking, icons, (name) => project.costOfFont(name), refresh);
const cards = new Cards(
  (offer) => {
    drafts.current.chosen = offer.id === OWN_SOURCE ? undefined : offer;
    refresh();
  },
  ({ id }) => removeFile({ font: id }),
);

/** Brings the whole page in line with the controls. Each part asks the server only what is new. */
function refresh(): void {
  const { current } = drafts;
  const others = current.entry ? [] : drafts.all.filter((draft) => draft !== current);
  const areFieldsGood = markBadFields(others.map(({ name }) => name));
  current.readFields();
  const [own, matching] = [current.ownOffer, filters.apply(offers)];
  // A filter never takes back what the user has chosen.
  const isShown = (offer: Offer): boolean => matching.has(offer) || offer.id === current.chosen?.id;
  const shown = [...(own ? [own] : []), ...ranking.inOrder(offers.filter(isShown))];
  current.offer = shown.find(({ id }) => id === current.chosen?.id) ?? shown[0];
  ranking.refresh(offers);
  inspector.refresh(areFieldsGood);
  cards.show(shown, current.offer);
  project.refresh();
  fieldNamed("name").readOnly = own !== undefined;
  byId<HTMLButtonElement>("save").disabled = !areFieldsGood || !drafts.all.some(({ isChanged }) => isChanged);
  byId<HTMLButtonElement>("discard").disabled = !current.isChanged;
}

const usualSample = ({ entry, name }: Draft): string =>
  opening.sample ?? (entry?.sample || project.costOfFont(name)?.sample || SAMPLE);

/** The project's messages are known only once it is built. */
function onBuilt(): void {
  const sample = usualSample(drafts.current);
  inspector.draw();
  if (valueOfField("sample") !== SAMPLE || sample === SAMPLE) return;
  setField("sample", sample);
  refresh();
}

function removeFile(which: { font: number } | { file: number }): void {
  say("");
  if ("file" in which)
    for (const draft of drafts.all) draft.icons = draft.icons.filter(({ file }) => file !== which.file);
  call("remove", which).then(restock, complain);
}

function turnTo(draft: Draft): void {
  drafts.current.sample = valueOfField("sample");
  drafts.current = draft;
  setField("sample", draft.sample ?? usualSample(draft));
  draft.showFields();
  refresh();
}

function restock(opening: Opening, afresh = false): void {
  const before = drafts.current;
  offers = opening.offers;
  icons.stock++;
  drafts.follow(opening.project, afresh);
  for (const draft of drafts.all) {
    if (!draft.chosen || offers.some(({ id }) => id === draft.chosen?.id)) continue;
    [draft.chosen, draft.offer] = [undefined, draft.ownOffer];
  }
  project.follow(opening.project);
  drafts.current.showFields(before === drafts.current);
  refresh();
}

async function dropped(file: File, flag = ""): Promise<Opening> {
  try {
    checkFileSize(file.size);
    return await (await post(`drop?name=${encodeURIComponent(file.name)}${flag}`, file)).json();
  } catch (error) {
    throw new Error(`${file.name}: ${(error as Error).message}`);
  }
}

const isPicture = ({ type }: File): boolean => type.startsWith("image/");

async function addFonts(files: readonly File[]): Promise<void> {
  const { current } = drafts;
  // Pictures go first, since a BMFont file needs its pages.
  for (const file of files.toSorted((a, b) => Number(isPicture(b)) - Number(isPicture(a)))) {
    const opening = await dropped(file);
    current.chosen = current.offer = opening.offers[0];
    filters.clear();
    restock(opening);
    // A file that could not be read is on offer under its own name.
    if (opening.offers[0]?.name === file.name) say(`${file.name} could not be read; its card says why.`, true);
    else
      say(
        `Added ${file.name}. ${opening.project ? "Save copies it into" : "To build with it, put it in"} your project's fonts folder.`,
      );
  }
}

async function addIconFiles(files: readonly File[]): Promise<void> {
  const { current } = drafts;
  for (const file of files) {
    restock(await dropped(file, "&icon"));
    await icons.addFile(file.name, current);
  }
}

for (const form of document.forms) {
  form.onsubmit = (event) => event.preventDefault();
  form.oninput = refresh;
}
window.onresize = () => cards.redraw();
const hasUnsaved = (): boolean =>
  drafts.all.some((draft) => (draft.entry ? draft.isChanged : opening.project && draft.isTouched));
window.onbeforeunload = (event) => {
  if ((inspector.hasPatches || hasUnsaved()) && !document.body.inert) event.preventDefault();
};

for (const [id, add] of [
  ["files", addFonts],
  ["pictures", addIconFiles],
] as const) {
  const picker = byId<HTMLInputElement>(id);
  picker.onchange = () =>
    add([...(picker.files ?? [])])
      .catch(complain)
      .then(() => Object.assign(picker, { value: "" }));
}
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  const files = [...(event.dataTransfer?.files ?? [])];
  const isOver = (selector: string): boolean =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  const areIcons =
    isOver("#icon-area") || files.every((file) => (isOver("#inspector") ? isPicture(file) : /\.svg$/i.test(file.name)));
  (areIcons ? addIconFiles : addFonts)(files).catch(complain);
};

byId("new").onclick = () => turnTo(drafts.all[drafts.all.push(drafts.blank()) - 1] as Draft);
byId("discard").onclick = () => {
  turnTo(drafts.withoutCurrent());
};
byId("save").onclick = () =>
  offerToSave([...inspector.cautions, ...project.cautions], (saved) => restock(saved, true)).catch(complain);
byId("quit").onclick = () => {
  if (hasUnsaved() && !confirm("Quit without saving?")) return;
  call("quit", { name: inspector.fontName ?? filters.pattern }).then(() => {
    say("The studio has stopped. You can close this page.");
    document.body.inert = true;
  }, complain);
};

async function followDisk(): Promise<void> {
  if (document.body.inert) return;
  if (!document.hidden && (await call("look", {})).revision !== drafts.revision) restock(await call("open", {}));
  setTimeout(() => followDisk().catch((error: Error) => document.body.inert || complain(error)), LOOK_MILLISECONDS);
}

const opening = await call("open", {});
setField("sample", opening.sample ?? opening.project?.fonts?.[0]?.sample ?? SAMPLE);
drafts.size = String(opening.size ?? drafts.size);
byId("ranges").append(...opening.ranges.map((name) => new Option(name)));
restock(opening);
if (opening.project) followDisk().catch(complain);
