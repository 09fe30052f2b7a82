import { Exhibit } from "./exhibit.js";
import { chosenFile, embeddedReport, unpackRepair, userFile } from "./files.js";
import { GALLERY, type Example } from "./gallery.js";
import { unpack } from "./packed.js";
import { byId, fill, html } from "./panel/dom.js";
import "./style.css";

const exhibit = new Exhibit();
const openExample = ({ name, packed, metric }: Example): Promise<void> =>
  exhibit.measure(userFile(name, unpack(packed)), { settings: {}, metric });

function openFiles(files: FileList | null | undefined): void {
  if (files?.length) void exhibit.measure(chosenFile([...files]));
}

fill(
  byId("gallery"),
  ...GALLERY.map((example) =>
    html("button", { type: "button", name: example.name, onclick: () => openExample(example) }, example.title),
  ),
);

const picker = byId<HTMLInputElement>("file");
byId("open").onclick = () => picker.click();
picker.onchange = () => {
  openFiles(picker.files);
  picker.value = ""; // so that the same file can be picked again after an edit
};
for (const name of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(name, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dropping", name === "dragover");
    if (name === "drop") openFiles(event.dataTransfer?.files);
  });
}

byId("compare").onchange = () => exhibit.compare();
byId("sum-objective").onchange = () => exhibit.chooseAgain();
byId("reset").onclick = byId("clear").onclick = () => exhibit.reset();
addEventListener("keydown", ({ key }) => key === "Escape" && exhibit.reset());
for (const ending of ["json", "obj", "png"] as const) byId(`save-${ending}`).onclick = () => exhibit.save(ending);
matchMedia("(prefers-color-scheme: dark)").onchange = () => {
  exhibit.viewer?.repaint();
  exhibit.draw();
};
document.body.classList.toggle("no-webgl", !exhibit.viewer);

const report = embeddedReport();
document.body.classList.toggle("report", report !== undefined);
void (report ? showReport(report) : openExample(GALLERY[0]));

async function showReport({ file, guess, result, repair }: NonNullable<typeof report>): Promise<void> {
  if (result.kind === "basis") {
    const dimension = result.classes.find((each) => each.dimension > 0)?.dimension ?? result.dimensions[0];
    return exhibit.measure(file, { settings: {}, dimension }, result);
  }
  if (result.kind === "repair") {
    const repaired = await unpackRepair(result, repair!);
    await exhibit.measure(file, { settings: repair!.input, metric: result.metric });
    return exhibit.repair.showStored(repaired, repair!.format);
  }
  if (result.kind === "persistence") exhibit.barcode = { id: file.id, result };
  await exhibit.measure(file, { settings: result.input ?? {}, metric: result.metric });
  if (result.kind === "compare") await exhibit.comparison.run(guess!, result);
}
