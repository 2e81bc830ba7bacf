import type { EditedFile, FileEncoding, Finding, TextEdit } from "../library/messages.js";
import { languageOf } from "./languages.js";
import { LineEnds, withLineFeeds } from "./line-ends.js";
import { Snapshot } from "./snapshot.js";

export const utf8: FileEncoding = { codePage: 65001, hasMark: false, name: "UTF-8" };

/** What the editor holds before a file is opened, and so what pasted text goes into. */
export const emptyFile: EditedFile = { name: "Pasted text", text: "", encoding: utf8 };

/** A file in the editor, with its history of edits. Its text always has the line ends that a download must have. */
export class OpenFile {
  readonly model: monaco.Model;
  #lineEnds: LineEnds;
  readonly #lineEndsByVersion = new Map<number, LineEnds>();
  #lineEndsOfRepair: LineEnds | null = null;
  #snapshot: Snapshot | null = null;
  #savedVersion: number;

  /** @param original The file as it was opened. */
  constructor(
    readonly original: EditedFile,
    onEdit: () => void,
  ) {
    this.model = monaco.editor.createModel(withLineFeeds(original.text), languageOf(original.text));
    this.#lineEnds = LineEnds.of(original.text);
    this.#lineEndsByVersion.set(this.version, this.#lineEnds);
    this.#savedVersion = this.version;
    this.model.onDidChangeContent((change) => {
      this.#follow(change);
      onEdit();
    });
  }

  /** The same object for as long as the text stays the same. */
  get snapshot(): Snapshot {
    if (!this.#snapshot) {
      const text = this.#lineEnds.restore(this.model.getValue(monaco.editor.EndOfLinePreference.LF, true));
      this.#snapshot = new Snapshot({ ...this.original, text });
      monaco.editor.setModelLanguage(this.model, languageOf(text));
    }

    return this.#snapshot;
  }

  /** A number for the text as it is, to which undoing and redoing return. */
  get version(): number {
    return this.model.getAlternativeVersionId();
  }

  get isEmpty(): boolean {
    return this.model.getValueLength() === 0;
  }

  get hasUnsavedEdits(): boolean {
    return !this.isEmpty && this.version !== this.#savedVersion;
  }

  get lineEndName(): string {
    return this.#lineEnds.name;
  }

  markSaved(version: number): void {
    this.#savedVersion = version;
  }

  /** Makes edits, whose spans are in the present snapshot, as one step that can be undone. */
  apply(proposed: readonly TextEdit[]): void {
    const before = this.snapshot;
    const edits = withoutOverlaps(proposed);
    this.#lineEndsOfRepair = LineEnds.of(edited(before.file.text, edits));
    const inModel = edits.map((edit) => ({ range: before.rangeOf(edit.span), text: withLineFeeds(edit.replacement) }));
    this.model.pushStackElement();
    this.model.pushEditOperations(null, inModel, () => null);
    this.model.pushStackElement();
    this.#lineEndsOfRepair = null;
  }

  /** Underlines the findings, whose spans are in the present snapshot. */
  underline(findings: readonly Finding[]): void {
    const markers = findings.flatMap(({ place, span, severity, message }) =>
      place === "Editor" && span ? [{ ...this.snapshot.rangeOf(span), severity: monaco.MarkerSeverity[severity], message }] : [],
    );
    monaco.editor.setModelMarkers(this.model, "findings", markers);
  }

  #follow({ changes }: monaco.ContentChange): void {
    this.#snapshot = null;
    const known = this.#lineEndsOfRepair ?? this.#lineEndsByVersion.get(this.version);
    this.#lineEnds = known ?? changes.reduce((ends, change) => ends.after(change), this.#lineEnds);
    this.#lineEndsByVersion.set(this.version, this.#lineEnds);
  }
}

// In the order of the text. Of two edits that overlap, the later waits for the next check.
function withoutOverlaps(edits: readonly TextEdit[]): TextEdit[] {
  const kept: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    const last = kept.at(-1)?.span;
    if (!last || (edit.span.start >= last.end && edit.span.start > last.start)) {
      kept.push(edit);
    }
  }

  return kept;
}

function edited(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const { span, replacement } of edits) {
    result += text.slice(copied, span.start) + replacement;
    copied = span.end;
  }

  return result + text.slice(copied);
}
