import { byId, type Child, disclosure, element, table } from "../dom.js";
import type { Snapshot } from "../editor/snapshot.js";
import type { RunOptions } from "../library/library.js";
import type { CalculateResult, Cell, Choices, InputSet, Phase, PropertyRow, UnitSystem } from "../library/messages.js";
import { capitalized, numberText, unitText } from "../wording.js";
import type { Workspace } from "../workspace.js";
import { FindingList } from "./finding-list.js";
import { SubjectField } from "./subject-field.js";
import { banner, hint, ToolView } from "./tool-view.js";
import { ValueField } from "./value-field.js";

/** Papers print their check values to seven or eight digits. */
const digits = 8;

const phaseNames: Readonly<Record<Phase, string>> = {
  Liquid: "Liquid",
  Vapor: "Vapour",
  TwoPhase: "Liquid and vapour",
  Supercritical: "Supercritical",
  Undetermined: "Phase not determined",
};

/** Computes a state, or a point of the saturation curve. */
export class CalculateView extends ToolView {
  readonly #given = byId("calculate-given", HTMLSelectElement);
  readonly #units = byId("calculate-units", HTMLSelectElement);
  readonly #subject: SubjectField;
  readonly #sets: readonly InputSet[];

  // A value stays with its property when another pair is chosen.
  readonly #fields = new Map<string, ValueField>();

  constructor(workspace: Workspace, { inputSets }: Choices) {
    super(workspace, "calculate", "No state could be computed");
    this.#subject = new SubjectField(workspace, "calculate-subject");
    this.#sets = inputSets;
    this.#given.append(...inputSets.map((set) => new Option(nameOf(set))));
    for (const input of inputSets.flatMap((set) => set.inputs)) {
      this.#fields.set(input.symbol, this.#fields.get(input.symbol) ?? new ValueField(input, this.#system));
    }

    this.#given.addEventListener("input", () => this.#showFields());
    this.#units.addEventListener("input", () => this.#fields.forEach((field) => field.useUnits(this.#system)));
    this.#showFields();
  }

  get #system(): UnitSystem {
    return this.#units.value as UnitSystem;
  }

  get #chosenFields(): ValueField[] {
    const inputs = this.#sets[this.#given.selectedIndex]?.inputs ?? [];
    return inputs.flatMap((input) => this.#fields.get(input.symbol) ?? []);
  }

  protected override async compute(snapshot: Snapshot, options: RunOptions): Promise<Child[]> {
    const values = this.#chosenFields.map((field) => field.value);
    if (values.some((value) => value.text === "")) {
      return [hint("Type the values. Each may have a unit of its own, as in 25 C, 1.5 MPa or 413 kg/m3.")];
    }

    const pair = this.#sets[this.#given.selectedIndex]?.pair ?? null;
    const request = { file: snapshot.file, subject: this.#subject.value, pair, values, units: this.#system };
    const result = await this.workspace.tools.run("calculate", request, options);
    return [new FindingList(this.workspace, snapshot).of(result.cautions), ...describe(result)];
  }

  #showFields(): void {
    byId("calculate-values").replaceChildren(...this.#chosenFields.map((field) => field.label));
  }
}

function nameOf({ pair, inputs }: InputSet): string {
  const names = inputs.map((input) => input.description).join(" and ");
  return pair === null ? `Saturation at a ${names}` : capitalized(names);
}

function describe({ phase, rows }: CalculateResult): Child[] {
  const headings = phase === null ? ["Property", "Liquid", "Vapour", "Unit"] : ["Property", "Value", "Unit"];
  const known = rows.filter((row) => row.cells.some((cell) => cell.value !== null));
  const cells = rows.flatMap((row) => row.cells);
  const missing = rows.flatMap(({ description, cells }) => {
    const reason = cells.find((cell) => cell.whyNone !== null)?.whyNone;
    return reason ? [element("dt", "", capitalized(description)), element("dd", "", reason)] : [];
  });
  return [
    banner("neutral", phase === null ? "Saturation" : phaseNames[phase]),
    table("properties", headings, known.map((row) => tableRow(row, headings.length - 2))),
    cells.some((cell) => cell.isExtrapolated) ? hint("* Outside the range that the file states for the model.") : null,
    missing.length > 0 ? disclosure(`Not available (${missing.length / 2})`, element("dl", "parts", ...missing)) : null,
  ];
}

// A property of both phases together spans their two columns.
function tableRow({ description, unit, cells }: PropertyRow, columns: number): HTMLTableRowElement {
  const name = element("th", "", capitalized(description));
  name.scope = "row";
  name.dataset["unit"] = unitText(unit);
  const values = cells.map((cell) => Object.assign(valueCell(cell), { colSpan: columns / cells.length }));
  return element("tr", "", name, ...values, element("td", "unit", unitText(unit)));
}

function valueCell({ value, isExtrapolated }: Cell): HTMLTableCellElement {
  return element("td", "number", value === null ? "none" : numberText(value, digits), isExtrapolated ? " *" : null);
}
