import { button, byId, fill, onFileChosen } from "./dom.js";
import { download, fromBase64 } from "./download.js";
import { json, languageOf } from "./editor/languages.js";
import { emptyFile, utf8 } from "./editor/open-file.js";
import { Latest } from "./library/latest.js";
import { Refusal } from "./library/library.js";
import type { Choices, EditedFile, FileEncoding, FluidFormat } from "./library/messages.js";
import type { CheckView } from "./views/check-view.js";
import { errorText, formatNames } from "./wording.js";
import type { Workspace } from "./workspace.js";

const startingFormats: readonly FluidFormat[] = ["Fld", "CoolProp", "Native"];

/** Opens files into the editor, says which one it holds, and downloads it. */
export class FileBar {
  readonly #latest = new Latest();
  readonly #menu = byId("start-menu");
  readonly #download = byId("download", HTMLButtonElement);

  constructor(
    private readonly workspace: Workspace,
    private readonly check: CheckView,
  ) {
    onFileChosen(byId("file", HTMLInputElement), (file) => this.#openFile(file));
    this.#acceptDrops();
    this.#download.addEventListener("click", () => this.#save(workspace.file.original.encoding));
    byId("example").addEventListener("click", () => this.#openShipped("C4F10"));
    this.#menu.addEventListener("beforetoggle", () => this.#offerFilesSetAside());
    addEventListener("beforeunload", (event) => {
      if (workspace.file.hasUnsavedEdits || workspace.setAside.length > 0) {
        event.preventDefault();
      }
    });
    workspace.onChange(() => this.#showFile());
    workspace.onContentChange(() => this.#showFile());
    this.#showFile();
  }

  offer({ fluids }: Choices): void {
    const { checker } = this.workspace;
    for (const format of startingFormats) {
      const open = () => this.#open("The starting file", (signal) => checker.run("openStartingFile", format, { signal }));
      byId("starting-files").append(this.#menuEntry(formatNames[format], open));
    }

    byId("starting-files").append(this.#menuEntry("Empty, to paste into", () => this.#open("An empty file", async () => emptyFile)));
    fill(byId("shipped-fluids"), ...fluids.map((name) => this.#menuEntry(name, () => this.#openShipped(name))));
  }

  #offerFilesSetAside(): void {
    const { setAside } = this.workspace;
    byId("set-aside").hidden = setAside.length === 0;
    fill(byId("set-aside-files"), ...setAside.map((file) => this.#menuEntry(file.original.name, () => this.workspace.goBackTo(file))));
  }

  #menuEntry(label: string, open: () => void): HTMLElement {
    return button("", label, () => {
      this.#menu.hidePopover();
      open();
    });
  }

  #openFile(file: File): void {
    this.#open(file.name, (signal) => this.workspace.checker.run("openFile", file, { signal }));
  }

  #openShipped(name: string): void {
    this.#open(name, (signal) => this.workspace.checker.run("openShipped", name, { signal }));
  }

  // The check of the present file gives way, and starts again if that file stays.
  #open(name: string, read: (signal: AbortSignal) => Promise<EditedFile>): void {
    const refuse = (error: unknown) => {
      this.workspace.notice.show("error", `${name} was not opened. ${errorText(error)}`);
      this.check.start();
    };
    this.check.pause(`Opening ${name}…`);
    this.#latest.start(async (signal) => this.workspace.open(await read(signal)), refuse);
  }

  #acceptDrops(): void {
    const follow = (event: DragEvent, isOver: boolean) => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        event.stopPropagation();
        document.body.classList.toggle("dropping", isOver);
      }
    };
    const drop = (event: DragEvent) => {
      follow(event, false);
      const [file, ...others] = event.dataTransfer?.files ?? [];
      if (others.length > 0) {
        this.workspace.notice.show("error", "Drop one file at a time. A second one can be chosen under Compare.");
      } else if (file) {
        this.#openFile(file);
      }
    };
    addEventListener("dragover", (event) => follow(event, true), { capture: true });
    addEventListener("dragleave", (event) => follow(event, event.relatedTarget !== null), { capture: true });
    addEventListener("drop", drop, { capture: true });
  }

  #showFile(): void {
    const { file, content } = this.workspace;
    const { name, encoding } = file.original;
    const encodingName = encoding.name + (encoding.hasMark ? " with BOM" : "");
    const facts = [content && formatNames[content.format], encodingName, file.lineEndName];
    const isBlank = file.isEmpty && file.original === emptyFile;
    byId("file-name").textContent = isBlank ? "" : name;
    byId("file-state").textContent = file.hasUnsavedEdits ? "edited" : "";
    byId("file-facts").textContent = isBlank ? "" : facts.filter((fact) => fact).join(" · ");
    byId("welcome").hidden = !isBlank;
    this.#download.disabled = file.isEmpty;
  }

  // A file keeps its name, unless JSON has been pasted over an FLD file or the reverse.
  #downloadName(): string {
    const { file, content, baseName } = this.workspace;
    const wasJson = languageOf(file.original.text) === json;
    const keepsKind = !content || content.extension.endsWith(".json") === wasJson;
    return file.original !== emptyFile && keepsKind ? file.original.name : baseName + (content?.extension ?? ".txt");
  }

  async #save(encoding: FileEncoding): Promise<void> {
    const { file, notice, tools } = this.workspace;
    const name = this.#downloadName();
    const { version, snapshot } = file;
    try {
      download(name, fromBase64(await tools.run("encode", { ...snapshot.file, encoding })));
      file.markSaved(version);
      this.#showFile();
    } catch (error) {
      const otherwise = { label: "Download as UTF-8", run: () => this.#save(utf8) };
      notice.show("error", errorText(error), error instanceof Refusal ? otherwise : undefined);
    }
  }
}
