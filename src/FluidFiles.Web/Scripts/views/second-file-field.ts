import { byId, onFileChosen } from "../dom.js";
import type { Library, RunOptions } from "../library/library.js";
import type { Choices, EditedFile } from "../library/messages.js";

/** The choice of a file beside the editor's: a shipped fluid, or one of the user's own. The list's first entry is neither. */
export class SecondFileField {
  readonly #select: HTMLSelectElement;
  readonly #ownOption = new Option();
  #own: Promise<EditedFile> | null = null;

  constructor(
    id: string,
    private readonly library: Library,
    { fluids }: Choices,
  ) {
    this.#select = byId(id, HTMLSelectElement);
    const shipped = document.createElement("optgroup");
    shipped.label = "Shipped fluids";
    shipped.append(...fluids.map((name) => new Option(name)));
    this.#select.append(shipped);
    onFileChosen(byId(`${id}-file`, HTMLInputElement), (file) => {
      // It is read now and once, since a browser loses its hold on a file that is saved again. A refusal shows when it is used.
      this.#own = library.run("openFile", file);
      this.#own.catch(() => {});
      this.#ownOption.text = file.name;
      shipped.before(this.#ownOption);
      this.#ownOption.selected = true;
      this.#select.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }

  /** Null for the first entry. */
  async read(options: RunOptions): Promise<EditedFile | null> {
    if (this.#own && this.#ownOption.selected) {
      return this.#own;
    }

    return this.#select.selectedIndex === 0 ? null : this.library.run("openShipped", this.#select.value, options);
  }
}
