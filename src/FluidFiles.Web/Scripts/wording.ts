import { Refusal } from "./library/library.js";
import type { Double, FluidFormat } from "./library/messages.js";

export const formatNames: Readonly<Record<FluidFormat, string>> = {
  Fld: "REFPROP 10 FLD",
  Fld9: "REFPROP 9 FLD",
  CoolProp: "CoolProp JSON",
  Native: "FluidFiles JSON",
};

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A unit as it is printed, where the library spells it as it is typed. */
export function unitText(unit: string): string {
  if (unit === "C" || unit === "F") {
    return `°${unit}`;
  }

  return unit === "1" ? "" : unit.replaceAll("3", "³");
}

/** A number to so many significant digits, without zeros at its end. */
export function numberText(value: Double, digits: number): string {
  if (typeof value === "string") {
    return value;
  }

  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const isPlain = size === 0 || (size >= 1e-4 && size < 1e10);
  return isPlain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

export function errorText(error: unknown): string {
  if (error instanceof Refusal) {
    return error.message;
  }

  return `FluidFiles could not finish: ${error instanceof Error ? error.message : String(error)}`;
}
