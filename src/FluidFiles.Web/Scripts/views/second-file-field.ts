import { byId, onFileChosen } from "../dom.js";
import type { Library, RunOptions } from "../library/library.js";
import type { Choices, EditedFile } from "../library/messages.js";

/** The choice of a file beside the editor's: a shipped fluid, or one of the user's own. The list's first entry is neither. */
export class SecondFileField {
  readonly #select: HTMLSelectElement;
  readonly #ownOption = new Option();
  #own: File | null = null;

  constructor(id: string, { fluids }: Choices) {
    this.#select = byId(id, HTMLSelectElement);
    const shipped = document.createElement("optgroup");
    shipped.label = "Shipped fluids";
    shipped.append(...fluids.map((name) => new Option(name)));
    this.#select.append(shipped);
    onFileChosen(byId(`${id}-file`, HTMLInputElement), (file) => {
      this.#own = file;
      this.#ownOption.text = file.name;
      shipped.before(this.#ownOption);
      this.#ownOption.selected = true;
      this.#select.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }

  /** Null for the first entry. */
  async read(library: Library, options: RunOptions): Promise<EditedFile | null> {
    if (this.#own && this.#ownOption.selected) {
      return library.run("openFile", this.#own, options);
    }

    return this.#select.selectedIndex === 0 ? null : library.run("openShipped", this.#select.value, options);
  }
}
