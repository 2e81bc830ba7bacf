import type { EditedFile, TextSpan } from "../library/messages.js";
import { lineStarts } from "./line-ends.js";

/** The file at one moment. The library's spans are offsets into its text, where the editor counts lines and columns. */
export class Snapshot {
  #starts: number[] | null = null;

  constructor(readonly file: EditedFile) {}

  rangeOf(span: TextSpan): monaco.Range {
    const start = this.positionAt(span.start);
    const end = this.positionAt(span.end);
    return { startLineNumber: start.lineNumber, startColumn: start.column, endLineNumber: end.lineNumber, endColumn: end.column };
  }

  offsetAt(position: monaco.Position): number {
    return this.#startOf(position.lineNumber - 1) + position.column - 1;
  }

  positionAt(offset: number): monaco.Position {
    let low = 0;
    let high = this.#lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.#startOf(middle) <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }

    return { lineNumber: low + 1, column: offset - this.#startOf(low) + 1 };
  }

  textOf(span: TextSpan): string {
    return this.file.text.slice(span.start, span.end);
  }

  get #lineStarts(): number[] {
    this.#starts ??= lineStarts(this.file.text);
    return this.#starts;
  }

  #startOf(line: number): number {
    return this.#lineStarts[line] ?? this.file.text.length;
  }
}
