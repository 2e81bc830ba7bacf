import { button, byId, type Child, disclosure } from "../dom.js";
import { download, fromBase64 } from "../download.js";
import type { Snapshot } from "../editor/snapshot.js";
import { Library, type RunOptions } from "../library/library.js";
import type { Choices, Finding, FluidFormat } from "../library/messages.js";
import { counted, formatNames } from "../wording.js";
import type { Workspace } from "../workspace.js";
import { FindingList } from "./finding-list.js";
import { SecondFileField } from "./second-file-field.js";
import { banner, hint, ToolView } from "./tool-view.js";

const noPlaceInFormat = "FF3001";

/** Converts the file, and offers the download beside the report of what it loses. */
export class ConvertView extends ToolView {
  readonly #format = byId("convert-format", HTMLSelectElement);
  readonly #fluid = byId("convert-fluid", HTMLSelectElement);
  readonly #approximate = byId("convert-approximate", HTMLInputElement);
  readonly #idealGas: SecondFileField;

  // A fit can take minutes, and must hold up nothing else. Its worker starts when one is asked for.
  readonly #fitter = new Library();
  #sourceFormat: FluidFormat | null = null;

  constructor(workspace: Workspace, choices: Choices) {
    super(workspace, "convert", "The file cannot be converted");
    this.#idealGas = new SecondFileField("convert-ideal-gas", workspace.tools, choices);
    this.#format.append(...Object.entries(formatNames).map(([format, name]) => new Option(name, format)));
    this.#format.value = "CoolProp";
    workspace.onContentChange(() => this.#followContent());
    this.#followContent();
  }

  protected override async compute(snapshot: Snapshot, options: RunOptions): Promise<Child[]> {
    const library = this.#approximate.checked ? this.#fitter : this.workspace.tools;
    const fluid = this.#fluid.selectedIndex > 0 ? this.#fluid.selectedIndex - 1 : null;
    const format = this.#format.value as FluidFormat;
    const request = {
      file: snapshot.file,
      fluid,
      format,
      normalize: byId("convert-normalize", HTMLInputElement).checked,
      approximate: this.#approximate.checked,
      idealGasFrom: await this.#idealGas.read(options),
    };
    const { bytes, extension, report, cautions } = await library.run("convert", request, options);

    const name = (fluid === null ? this.workspace.baseName : this.#fluid.value) + extension;
    const save = button("primary", `Download ${name}`, () => download(name, fromBase64(bytes)));
    const losses = report.filter((entry) => entry.severity !== "Info");
    const notes = report.filter((entry) => entry.severity === "Info");
    const list = new FindingList(this.workspace, snapshot);
    const derived = disclosure(`${counted(notes.length, "note")} on what was derived, restated or not needed`, list.of(notes));
    derived.open = losses.length === 0;
    return [
      list.of(cautions),
      losses.length === 0 ? banner("good", "No losses", save) : banner("warning", counted(losses.length, "loss", "losses"), save),
      list.of(losses),
      notes.length > 0 ? derived : null,
      format === "Fld" || format === "Fld9" ? hint("FLD files that FluidFiles writes have not been tried in REFPROP or TREND.") : null,
    ];
  }

  protected override adviceOn(reasons: readonly Finding[]): Child {
    if (this.#approximate.checked || !reasons.some((reason) => reason.code === noPlaceInFormat)) {
      return null;
    }

    byId("convert-options", HTMLDetailsElement).open = true;
    return hint("“Approximate” can refit a cubic, Martin-Hou or SAFT equation in a form that the format holds.");
  }

  #followContent(): void {
    const { content } = this.workspace;
    if (!content) {
      return;
    }

    const chosen = this.#fluid.value;
    this.#fluid.replaceChildren(...["The whole file", ...content.fluids].map((name) => new Option(name, name, false, name === chosen)));
    this.#fluid.closest("label")?.toggleAttribute("hidden", content.fluids.length < 2);
    if (content.fluids.length < 2) {
      this.#fluid.selectedIndex = 0;
    }

    // The other program's format is the likely wish. The user's choice stays until the editor holds another format.
    if (content.format !== this.#sourceFormat) {
      this.#sourceFormat = content.format;
      this.#format.value = content.format === "CoolProp" ? "Fld" : "CoolProp";
    }
  }
}
