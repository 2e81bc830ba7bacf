import { byId, type Child, disclosure, element, table } from "../dom.js";
import { emptyFile } from "../editor/open-file.js";
import type { Snapshot } from "../editor/snapshot.js";
import type { RunOptions } from "../library/library.js";
import type { Choices, Difference, Effect, Finding } from "../library/messages.js";
import { capitalized, counted, numberText } from "../wording.js";
import type { Workspace } from "../workspace.js";
import { FindingList } from "./finding-list.js";
import { SecondFileField } from "./second-file-field.js";
import { banner, hint, ToolView } from "./tool-view.js";

const propertyNames: Readonly<Record<string, string>> = {
  p: "Pressure",
  cp: "Isobaric heat capacity",
  w: "Speed of sound",
  psat: "Vapour pressure",
  pdew: "Dew pressure",
  rhoL: "Saturated liquid density",
  rhoV: "Saturated vapour density",
  surface_tension: "Surface tension",
};

/** Shows what differs in meaning between the file and a second one, and what that does to the properties. */
export class CompareView extends ToolView {
  readonly #other: SecondFileField;

  constructor(workspace: Workspace, choices: Choices) {
    super(workspace, "compare", "The files cannot be compared");
    this.#other = new SecondFileField("compare-other", workspace.tools, choices);
  }

  protected override async compute(snapshot: Snapshot, options: RunOptions): Promise<Child[]> {
    const { tools, file } = this.workspace;
    const other = (await this.#other.read(options)) ?? file.original;
    if (other === emptyFile || (other === file.original && other.text === snapshot.file.text)) {
      return [hint("Choose a second file, of any format. Or edit this one, to see what your edits change.")];
    }

    const commonOnly = byId("compare-common", HTMLInputElement).checked;
    const result = await tools.run("compare", { file: snapshot.file, other, commonOnly }, options);

    const { differences, remarks } = result;
    const effects = [...result.effects, ...result.furtherEffects].filter((effect) => effect.relativeChange !== 0);
    const list = new FindingList(this.workspace, snapshot);
    const headings = ["What", "In the editor", other === file.original ? "As it was opened" : other.name];
    const tableOf = (rows: readonly Difference[]) => table("differences", headings, rows.map((row) => differenceRow(row, list)));
    const agreement = commonOnly ? "The files agree in what both have" : "The files mean the same";
    return [
      differences.length === 0 ? banner("good", agreement) : banner("warning", counted(differences.length, "difference")),
      effects.length > 0 ? effectsSection(effects) : null,
      differences.length > 0 ? element("section", "", element("h2", "", "Differences, in SI molar units"), tableOf(differences)) : null,
      remarks.length > 0 ? disclosure(counted(remarks.length, "remark"), tableOf(remarks)) : null,
    ];
  }

  protected override adviceOn(reasons: readonly Finding[]): Child {
    const isOfSecond = reasons.some((reason) => reason.place === "Elsewhere");
    return isOfSecond ? hint("This concerns the file under “Compare with”, not the text in the editor. Choose another there.") : null;
  }
}

function differenceRow({ subject, left, leftLine, right, rightLine }: Difference, list: FindingList): HTMLTableRowElement {
  const cell = (value: string | null, place: Child) =>
    value === null ? element("td", "hint", "absent") : element("td", "", element("div", "", value), place);
  const leftPlace = leftLine === null ? null : list.lineLink(leftLine);
  const rightPlace = rightLine === null ? null : element("span", "hint", `line ${rightLine}`);
  return element("tr", "", element("td", "", capitalized(subject)), cell(left, leftPlace), cell(right, rightPlace));
}

function effectsSection(effects: readonly Effect[]): HTMLElement {
  const rows = effects.map(({ property, relativeChange, temperature, density }) => {
    const percent = typeof relativeChange === "number" ? 100 * relativeChange : relativeChange;
    const numbers = [numberText(percent, 3), numberText(temperature, 5), numberText(density, 5)];
    const name = element("td", "", propertyNames[property] ?? capitalized(property));
    return element("tr", "", name, ...numbers.map((number) => element("td", "number", number)));
  });
  const heading = element("h2", "", "Largest changes, from the editor’s file to the second");
  return element("section", "", heading, table("effects", ["Property", "Change (%)", "at T (K)", "at ρ (mol/m³)"], rows));
}
