import { byId } from "../dom.js";
import type { Subject } from "../library/messages.js";
import type { Workspace } from "../workspace.js";

/** The choice of an equation. It is shown only for a file that has several. */
export class SubjectField {
  readonly #select: HTMLSelectElement;

  // The choice outlasts the moments of editing in which the file cannot be read.
  #chosen = "";

  constructor(
    private readonly workspace: Workspace,
    id: string,
  ) {
    this.#select = byId(id, HTMLSelectElement);
    this.#select.addEventListener("input", () => (this.#chosen = this.#select.value));
    workspace.onContentChange(() => this.#offer());
    this.#offer();
  }

  get value(): Subject {
    return this.workspace.content?.subjects[this.#select.selectedIndex]?.subject ?? { fluid: 0, equation: 0 };
  }

  #offer(): void {
    const subjects = this.workspace.content?.subjects ?? [];
    this.#select.replaceChildren(...subjects.map(({ label }) => new Option(label, label, false, label === this.#chosen)));
    this.#select.closest("label")?.toggleAttribute("hidden", subjects.length < 2);
  }
}
