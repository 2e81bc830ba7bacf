import { byId, disclosure, element, fill } from "../dom.js";
import { lineStarts } from "../editor/line-ends.js";
import type { OpenFile } from "../editor/open-file.js";
import type { Snapshot } from "../editor/snapshot.js";
import { Latest } from "../library/latest.js";
import type { CheckResult, Evidence, Finding, JobProgress, Part, Severity } from "../library/messages.js";
import { capitalized, counted, errorText } from "../wording.js";
import type { Workspace } from "../workspace.js";
import { FindingList } from "./finding-list.js";
import { showProgress } from "./progress.js";

type Tone = "idle" | "busy" | "good" | "partial" | "warning" | "error";

/** The pause in typing after which a check starts. In milliseconds. */
const typingDelay = 100;

/** More notes than these are folded away. */
const fewNotes = 2;

const bySeverity: readonly Severity[] = ["Error", "Warning", "Info"];

const evidenceHeadings: readonly [Evidence, string][] = [
  ["None", "Could not be checked"],
  ["Plausibility", "Checked only for plausibility"],
  ["CheckValues", "Held against the check values"],
  ["OwnValues", "Held against the file’s own values"],
];

/** Validates the file after each edit: the verdict above the tabs, the findings, and what could not be checked. */
export class CheckView {
  readonly #latest = new Latest();
  readonly #verdict = byId("verdict");
  readonly #progress = byId("check-progress", HTMLProgressElement);
  readonly #findings = byId("findings");
  readonly #coverage = byId("coverage");
  readonly #checkValues = byId("check-values", HTMLTextAreaElement);
  readonly #checkValuesSection = byId("check-values-section", HTMLDetailsElement);
  #checked: OpenFile | null = null;

  constructor(private readonly workspace: Workspace) {
    workspace.onChange(() => this.start(typingDelay));
    this.#checkValues.addEventListener("input", () => this.#followCheckValues());
    byId("check-values-clear").addEventListener("click", () => {
      this.#checkValues.value = "";
      this.#followCheckValues();
    });
    this.start();

    // Until there is a file, the worker prepares for one. A failure of that will show again in the first real check.
    this.#latest.start(async (signal) => void (await workspace.checker.run("warmUp", null, { signal })), () => {});
  }

  start(delay = 0): void {
    const { file } = this.workspace;
    if (file.isEmpty) {
      this.#latest.abort();
      this.workspace.content = null;
      this.#end("idle", "Nothing to check yet");
      return;
    }

    // Another file starts at once, with none of the findings of the one before it, and with any check values in view.
    const isEdit = file === this.#checked;
    if (!isEdit) {
      this.#clear();
      this.#checkValuesSection.open ||= this.#checkValues.value.trim() !== "";
    }

    this.#checked = file;
    this.pause("Checking…");
    this.#latest.start((signal) => this.#check(signal), (error) => this.#end("error", errorText(error)), isEdit ? delay : 0);
  }

  /** Stops the check. What it showed stays in view, greyed, until the next one has something to show. */
  pause(activity: string): void {
    this.#latest.abort();
    this.#showVerdict("busy", activity);
    this.#findings.inert = true;
    this.#coverage.inert = true;
  }

  #followCheckValues(): void {
    byId("check-values-state").textContent = this.#checkValues.value.trim() ? "(in use)" : "";
    this.start(typingDelay);
  }

  async #check(signal: AbortSignal): Promise<void> {
    const { file, checker, tools } = this.workspace;
    const { snapshot } = file;
    let faults = "";
    const onProgress = ({ share, findings, content }: JobProgress) => {
      this.workspace.content = content ?? this.workspace.content;
      faults = findings ? faultCounts(findings) : faults;
      if (findings?.length) {
        this.#showFindings(snapshot, findings);
      }

      const activity = share === null ? "Checking…" : "Looking for a typo…";
      this.#showVerdict("busy", faults ? `${faults} so far. ${activity}` : activity, share);
    };
    const result = await checker.run("check", { file: snapshot.file, checkValues: this.#checkValues.value }, { signal, onProgress });
    this.workspace.content = result.content;
    this.#showFindings(snapshot, result.findings);
    this.#showCoverage(result.parts);
    this.#showVerdict(...verdictOf(result));

    // From here on the second worker's start takes nothing from the first verdict.
    tools.start();
  }

  #end(tone: Tone, verdict: string): void {
    this.#showVerdict(tone, verdict);
    this.#clear();
  }

  #clear(): void {
    this.workspace.file.underline([]);
    fill(this.#findings);
    fill(this.#coverage);
  }

  #showVerdict(tone: Tone, text: string, share: number | null = null): void {
    this.#verdict.dataset["tone"] = tone;
    this.#verdict.ariaBusy = String(tone === "busy");
    if (this.#verdict.textContent !== text) {
      this.#verdict.textContent = text;
    }

    showProgress(this.#progress, share);
    this.#progress.hidden = tone !== "busy";
  }

  #showFindings(snapshot: Snapshot, findings: readonly Finding[]): void {
    // What has a repair is a cause, and comes before its effects.
    const rank = (finding: Finding) => 2 * bySeverity.indexOf(finding.severity) + (finding.repair ? 0 : 1);
    const isMereNote = (finding: Finding) => finding.severity === "Info" && !finding.repair;
    const faults = findings.filter((finding) => !isMereNote(finding)).sort((a, b) => rank(a) - rank(b));
    const notes = findings.filter(isMereNote);
    const list = new FindingList(this.workspace, snapshot, (line) => this.#selectCheckValues(line));
    this.workspace.file.underline(findings);
    this.#findings.inert = false;
    const shownNotes = notes.length > fewNotes ? disclosure(`${notes.length} notes`, list.of(notes)) : list.of(notes);
    fill(this.#findings, list.allCertainRepairs(faults), list.of(faults), shownNotes);
  }

  #showCoverage(parts: readonly Part[]): void {
    const groups = evidenceHeadings.map(([evidence, heading]) => {
      const alike = parts.filter((part) => part.evidence === evidence);
      const list = element("dl", "parts", ...alike.flatMap(describePart));
      return alike.length > 0 ? element("section", "", element("h2", "", heading), list) : null;
    });
    this.#coverage.inert = false;
    fill(this.#coverage, ...groups);
  }

  #selectCheckValues(line: number): void {
    const starts = lineStarts(this.#checkValues.value);
    this.#checkValuesSection.open = true;
    this.#checkValues.focus();
    this.#checkValues.setSelectionRange(starts[line - 1] ?? 0, starts[line] ?? this.#checkValues.value.length);
  }
}

function describePart({ name, heldAgainst, wouldBeCheckedBy, caveat }: Part): HTMLElement[] {
  const details = wouldBeCheckedBy === null ? capitalized(heldAgainst.join(", ")) : `That takes ${wouldBeCheckedBy}`;
  return [element("dt", "", capitalized(name)), element("dd", "", details, caveat && element("p", "caveat", caveat))];
}

function faultCounts(findings: readonly Finding[]): string {
  return ["Error", "Warning"]
    .map((severity) => ({ severity, count: findings.filter((finding) => finding.severity === severity).length }))
    .filter(({ count }) => count > 0)
    .map(({ severity, count }) => counted(count, severity.toLowerCase()))
    .join(", ");
}

// "Nothing wrong" is said only if every part could be checked.
function verdictOf({ findings, parts }: CheckResult): [Tone, string] {
  const faults = faultCounts(findings);
  if (faults) {
    return [findings.some((finding) => finding.severity === "Error") ? "error" : "warning", faults];
  }

  const gaps = parts.filter((part) => !part.isChecked).length;
  return gaps === 0 ? ["good", "Nothing wrong"] : ["partial", `No fault found, but ${counted(gaps, "part")} could not be checked`];
}
