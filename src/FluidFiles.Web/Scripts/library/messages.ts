// What passes between the page and the library. Each type is the JSON of the C# record of the same name.

export type Severity = "Info" | "Warning" | "Error";
export type FluidFormat = "Fld" | "Fld9" | "CoolProp" | "Native";
export type UnitSystem = "SI" | "Engineering" | "English";
export type Evidence = "None" | "Plausibility" | "OwnValues" | "CheckValues";
export type Phase = "Undetermined" | "Liquid" | "Vapor" | "TwoPhase" | "Supercritical";

/** JSON has no numbers that are not finite, so those come as words. */
export type Double = number | "NaN" | "Infinity" | "-Infinity";

export interface TextSpan {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit {
  readonly span: TextSpan;
  readonly replacement: string;
}

export interface Repair {
  readonly isCertain: boolean;
  readonly edits: readonly TextEdit[];
}

export interface Finding {
  readonly severity: Severity;
  readonly message: string;
  readonly code: string | null;
  readonly place: "Editor" | "CheckValues" | "Elsewhere";
  readonly file: string | null;
  readonly line: number | null;
  readonly span: TextSpan | null;
  readonly repair: Repair | null;
}

export interface FileEncoding {
  readonly codePage: number;
  readonly hasMark: boolean;
  readonly name: string;
}

export interface EditedFile {
  readonly name: string;
  readonly text: string;
  readonly encoding: FileEncoding;
}

export interface JobProgress {
  readonly share: number | null;
  readonly findings: readonly Finding[] | null;
  readonly content: Content | null;
}

export interface Input {
  readonly symbol: string;
  readonly description: string;
  readonly units: Readonly<Record<UnitSystem, string>>;
}

export interface InputSet {
  readonly pair: string | null;
  readonly inputs: readonly Input[];
}

export interface Choices {
  readonly fluids: readonly string[];
  readonly plots: readonly { readonly value: string; readonly label: string }[];
  readonly inputSets: readonly InputSet[];
}

export interface NumberMeaning {
  readonly span: TextSpan;
  readonly name: string;
  readonly part: string;
  readonly value: { readonly path: string; readonly text: string } | null;
  readonly unit: string | null;
}

export interface Subject {
  readonly fluid: number;
  readonly equation: number;
}

export interface Part {
  readonly name: string;
  readonly evidence: Evidence;
  readonly isChecked: boolean;
  readonly heldAgainst: readonly string[];
  readonly wouldBeCheckedBy: string | null;
  readonly caveat: string | null;
}

export interface Content {
  readonly format: FluidFormat;
  readonly fluids: readonly string[];
  readonly extension: string;
  readonly subjects: readonly { readonly subject: Subject; readonly label: string }[];
}

export interface CheckResult {
  readonly findings: readonly Finding[];
  readonly parts: readonly Part[];
  readonly content: Content | null;
}

export interface ConvertRequest {
  readonly file: EditedFile;
  readonly fluid: number | null;
  readonly format: FluidFormat;
  readonly normalize: boolean;
  readonly approximate: boolean;
  readonly idealGasFrom: EditedFile | null;
}

export interface ConvertResult {
  /** In base 64. */
  readonly bytes: string;
  readonly extension: string;
  readonly report: readonly Finding[];
  readonly cautions: readonly Finding[];
}

export interface CalculateRequest {
  readonly file: EditedFile;
  readonly subject: Subject;
  readonly pair: string | null;
  readonly values: readonly { readonly symbol: string; readonly text: string }[];
  readonly units: UnitSystem;
}

export interface Cell {
  readonly value: Double | null;
  readonly isExtrapolated: boolean;
  readonly whyNone: string | null;
}

export interface PropertyRow {
  readonly symbol: string;
  readonly description: string;
  readonly unit: string;
  readonly cells: readonly Cell[];
}

export interface CalculateResult {
  readonly phase: Phase | null;
  readonly rows: readonly PropertyRow[];
  readonly cautions: readonly Finding[];
}

export interface PlotResult {
  readonly svg: string;
  readonly cautions: readonly Finding[];
}

export interface Difference {
  readonly subject: string;
  readonly left: string | null;
  readonly right: string | null;
  readonly leftLine: number | null;
  readonly rightLine: number | null;
}

export interface Effect {
  readonly property: string;
  readonly relativeChange: Double;
  readonly temperature: Double;
  readonly density: Double;
}

export interface DiffResult {
  readonly differences: readonly Difference[];
  readonly remarks: readonly Difference[];
  readonly effects: readonly Effect[];
  readonly furtherEffects: readonly Effect[];
}

/** The request and the result of each operation. */
export interface Operations {
  list: [null, Choices];
  warmUp: [null, CheckResult];
  openFile: [File, EditedFile];
  openShipped: [string, EditedFile];
  openStartingFile: [FluidFormat, EditedFile];
  /** The result is in base 64. */
  encode: [EditedFile, string];
  describe: [{ file: EditedFile; offset: number }, { meaning: NumberMeaning | null }];
  check: [{ file: EditedFile; checkValues: string }, CheckResult];
  convert: [ConvertRequest, ConvertResult];
  calculate: [CalculateRequest, CalculateResult];
  plot: [{ file: EditedFile; subject: Subject; kind: string; units: UnitSystem }, PlotResult];
  compare: [{ file: EditedFile; other: EditedFile; commonOnly: boolean }, DiffResult];
}

export interface ToWorker {
  readonly operation: keyof Operations;
  readonly request: unknown;
  /** The address of an empty blob, which exists for as long as the result is wanted. */
  readonly wanted: string;
}

export type FromWorker =
  | { readonly kind: "ready" }
  | { readonly kind: "progress"; readonly progress: JobProgress }
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "refused"; readonly findings: readonly Finding[] }
  | { readonly kind: "cancelled" }
  | { readonly kind: "failed"; readonly message: string };
