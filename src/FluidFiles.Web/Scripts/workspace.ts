import { emptyFile, OpenFile } from "./editor/open-file.js";
import { Library } from "./library/library.js";
import type { Content, EditedFile } from "./library/messages.js";
import { Notice } from "./notice.js";

/** What the parts of the page share: the file in the editor, and the library. */
export class Workspace {
  /** A second worker, so that a long search for a typo holds up nothing else, and a long conversion no check. */
  readonly tools = new Library();
  readonly notice = new Notice();
  #file: OpenFile;
  #content: Content | null = null;
  #setAside: OpenFile[] = [];
  readonly #changeListeners: (() => void)[] = [];
  readonly #contentListeners: (() => void)[] = [];

  /** @param checker The worker that opens and checks files. */
  constructor(
    readonly editor: monaco.CodeEditor,
    readonly checker: Library,
  ) {
    this.#file = this.#create(emptyFile);
    editor.setModel(this.#file.model);
  }

  get file(): OpenFile {
    return this.#file;
  }

  /** The files that gave way to another while they had edits that were not downloaded. */
  get setAside(): readonly OpenFile[] {
    return this.#setAside;
  }

  /** What the file held at its latest check; null if it could not be read. */
  get content(): Content | null {
    return this.#content;
  }

  set content(content: Content | null) {
    if (JSON.stringify(content) !== JSON.stringify(this.#content)) {
      this.#content = content;
      this.#contentListeners.forEach((listener) => listener());
    }
  }

  /** The file's name without its extension or, for pasted text, the fluid's name. */
  get baseName(): string {
    const { original } = this.#file;
    return original === emptyFile ? (this.#content?.fluids[0] ?? "fluid") : original.name.replace(/(\.fluid)?\.[^.]*$/i, "");
  }

  /** Calls back after each edit, and when another file takes the editor. */
  onChange(listener: () => void): void {
    this.#changeListeners.push(listener);
  }

  onContentChange(listener: () => void): void {
    this.#contentListeners.push(listener);
  }

  open(file: EditedFile): void {
    this.#switchTo(this.#create(file));
  }

  /** Returns to a file that was set aside. */
  goBackTo(file: OpenFile): void {
    this.#setAside = this.#setAside.filter((other) => other !== file);
    this.#switchTo(file);
  }

  /** Selects a range in the editor, and moves the keyboard there. */
  goTo(range: monaco.Range): void {
    this.editor.setSelection(range);
    this.editor.revealRangeInCenterIfOutsideViewport(range);
    this.editor.focus();
  }

  #create(file: EditedFile): OpenFile {
    return new OpenFile(file, () => {
      this.notice.followEdit();
      this.#announceChange();
    });
  }

  #switchTo(file: OpenFile): void {
    const previous = this.#file;
    this.#file = file;
    this.editor.setModel(file.model);
    this.content = null;
    this.notice.clear();
    if (previous.hasUnsavedEdits) {
      const text = `Your edits of ${previous.original.name} are kept under “Start from”.`;
      this.#setAside.push(previous);
      this.notice.show("info", text, { label: "Go back", run: () => this.goBackTo(previous) });
    } else {
      previous.model.dispose();
    }

    this.#announceChange();
  }

  #announceChange(): void {
    this.#changeListeners.forEach((listener) => listener());
  }
}
