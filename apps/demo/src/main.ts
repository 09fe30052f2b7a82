import { App } from "./app.js";
import { chosenFile, embeddedReport, unpackRepair, userFile } from "./files.js";
import { GALLERY, type Example } from "./gallery.js";
import { unpack } from "./packed.js";
import { byId, fill, html } from "./panel/dom.js";
import "./style.css";

const app = new App();
const openExample = ({ name, packed, metric }: Example): Promise<void> =>
  app.measure(userFile(name, unpack(packed)), { settings: {}, metric });

function openFiles(files: FileList | null | undefined): void {
  if (files?.length) void app.measure(chosenFile([...files]));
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

byId("compare").onchange = () => app.compare();
byId("sum-objective").onchange = () => app.chooseAgain();
byId("reset").onclick = byId("clear").onclick = () => app.reset();
addEventListener("keydown", ({ key }) => key === "Escape" && app.reset());
for (const ending of ["json", "obj", "png"] as const) byId(`save-${ending}`).onclick = () => app.save(ending);
matchMedia("(prefers-color-scheme: dark)").onchange = () => {
  app.viewer?.repaint();
  app.draw();
};
document.body.classList.toggle("no-webgl", !app.viewer);

const report = embeddedReport();
document.body.classList.toggle("report", report !== undefined);
void (report ? showReport(report) : openExample(GALLERY[0]));

async function showReport({ file, guess, result, repair }: NonNullable<typeof report>): Promise<void> {
  if (result.kind === "basis") {
    const dimension = result.classes.find((each) => each.dimension > 0)?.dimension ?? result.dimensions[0];
    return app.measure(file, { settings: result.input ?? {}, metric: result.metric, dimension }, result);
  }
  if (result.kind === "repair") {
    const repaired = await unpackRepair(result, repair!);
    await app.measure(file, { settings: repair!.input, metric: result.metric });
    return app.repair.showStored(repaired, repair!.format);
  }
  if (result.kind === "persistence") app.barcode = { id: file.id, result };
  await app.measure(file, { settings: result.input ?? {}, metric: result.metric });
  if (result.kind === "compare") await app.comparison.run(guess!, result);
}
