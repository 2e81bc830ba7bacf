import { button, byId, type Child, disclosure } from "../dom.js";
import { download, fromBase64 } from "../download.js";
import type { Snapshot } from "../editor/snapshot.js";
import type { RunOptions } from "../library/library.js";
import type { Choices, FluidFormat } from "../library/messages.js";
import { counted, formatNames } from "../wording.js";
import type { Workspace } from "../workspace.js";
import { FindingList } from "./finding-list.js";
import { SecondFileField } from "./second-file-field.js";
import { banner, hint, ToolView } from "./tool-view.js";

/** Converts the file, and offers the download beside the report of what it loses. */
export class ConvertView extends ToolView {
  readonly #format = byId("convert-format", HTMLSelectElement);
  readonly #idealGas: SecondFileField;
  #sourceFormat: FluidFormat | null = null;

  constructor(workspace: Workspace, choices: Choices) {
    super(workspace, "convert", "The file cannot be converted");
    this.#idealGas = new SecondFileField("convert-ideal-gas", choices);
    this.#format.append(...Object.entries(formatNames).map(([format, name]) => new Option(name, format)));
    this.#format.value = "CoolProp";
    workspace.onContentChange(() => this.#suggestFormat());
    this.#suggestFormat();
  }

  protected override async compute(snapshot: Snapshot, options: RunOptions): Promise<Child[]> {
    const { tools } = this.workspace;
    const format = this.#format.value as FluidFormat;
    const request = {
      file: snapshot.file,
      format,
      normalize: byId("convert-normalize", HTMLInputElement).checked,
      approximate: byId("convert-approximate", HTMLInputElement).checked,
      idealGasFrom: await this.#idealGas.read(tools, options),
    };
    const { bytes, extension, report, cautions } = await tools.run("convert", request, options);

    const name = this.workspace.baseName + extension;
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

  // The other program's format is the likely wish. The user's choice stays until the editor holds another format.
  #suggestFormat(): void {
    const source = this.workspace.content?.format;
    if (source && source !== this.#sourceFormat) {
      this.#sourceFormat = source;
      this.#format.value = source === "CoolProp" ? "Fld" : "CoolProp";
    }
  }
}
