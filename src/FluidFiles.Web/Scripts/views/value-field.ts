import { element } from "../dom.js";
import type { Input, UnitSystem } from "../library/messages.js";
import { capitalized, unitText } from "../wording.js";

/** Digits, signs and marks, with at most an exponent: whatever else it is, it has no unit. */
const bareNumber = /^[\d\s.,+\-−]*([eEdD][+\-−]?\d+)?$/;

/** A field for a value. A bare number is in the unit that the field shows, and a unit that is typed takes its place. */
export class ValueField {
  readonly label: HTMLLabelElement;
  readonly #field = element("input", "");
  readonly #shownUnit = element("span", "unit");
  #unit = "";

  constructor(
    private readonly input: Input,
    system: UnitSystem,
  ) {
    this.#field.autocomplete = "off";
    this.#field.spellcheck = false;
    this.#field.addEventListener("input", () => this.#showUnit());
    this.label = element("label", "", capitalized(input.description), element("span", "with-unit", this.#field, this.#shownUnit));
    this.useUnits(system);
  }

  get value(): { symbol: string; text: string } {
    const typed = this.#field.value.trim();
    const needsUnit = typed !== "" && this.#unit !== "1" && bareNumber.test(typed);
    return { symbol: this.input.symbol, text: needsUnit ? `${typed} ${this.#unit}` : typed };
  }

  /** A number that was typed keeps the unit that it had, so the state stays the same. */
  useUnits(system: UnitSystem): void {
    this.#field.value = this.value.text;
    this.#unit = this.input.units[system];
    this.#showUnit();
  }

  #showUnit(): void {
    this.#shownUnit.textContent = bareNumber.test(this.#field.value.trim()) ? unitText(this.#unit) : "";
  }
}
