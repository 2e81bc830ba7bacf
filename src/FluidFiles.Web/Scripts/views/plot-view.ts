import { button, byId, type Child, element, fill } from "../dom.js";
import { download } from "../download.js";
import type { Snapshot } from "../editor/snapshot.js";
import type { RunOptions } from "../library/library.js";
import type { Choices, UnitSystem } from "../library/messages.js";
import type { Workspace } from "../workspace.js";
import { FindingList } from "./finding-list.js";
import { SubjectField } from "./subject-field.js";
import { ToolView } from "./tool-view.js";

/** Shows the library's plots. */
export class PlotView extends ToolView {
  readonly #kind = byId("plot-kind", HTMLSelectElement);
  readonly #subject: SubjectField;

  constructor(workspace: Workspace, { plots }: Choices) {
    super(workspace, "plot", "The plot cannot be drawn");
    this.#subject = new SubjectField(workspace, "plot-subject");
    byId("large-plot-close").addEventListener("click", () => byId("large-plot", HTMLDialogElement).close());
    this.#kind.append(...plots.map(({ label, value }) => new Option(label, value)));
  }

  protected override async compute(snapshot: Snapshot, options: RunOptions): Promise<Child[]> {
    const kind = this.#kind.value;
    const units = byId("plot-units", HTMLSelectElement).value as UnitSystem;
    const request = { file: snapshot.file, subject: this.#subject.value, kind, units };
    const { svg, cautions } = await this.workspace.tools.run("plot", request, options);
    const drawing = new Blob([svg], { type: "image/svg+xml" });
    const description = this.#kind.selectedOptions[0]?.label ?? kind;
    const enlarge = async () => {
      fill(byId("large-plot-figure"), await imageOf(drawing, description));
      byId("large-plot", HTMLDialogElement).showModal();
    };
    const save = () => download(`${this.workspace.baseName}-${kind}.svg`, drawing);
    return [
      new FindingList(this.workspace, snapshot).of(cautions),
      element("figure", "", await imageOf(drawing, description)),
      element("div", "actions", button("", "Enlarge", enlarge), button("", "Download SVG", save)),
    ];
  }
}

// As an image, a drawing can neither run a script nor load anything.
async function imageOf(drawing: Blob, description: string): Promise<HTMLImageElement> {
  const image = element("img", "");
  image.alt = description;
  image.src = URL.createObjectURL(drawing);
  await image.decode();
  URL.revokeObjectURL(image.src);
  return image;
}
