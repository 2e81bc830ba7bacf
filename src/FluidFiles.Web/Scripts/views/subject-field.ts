import { byId } from "../dom.js";
import type { Subject } from "../library/messages.js";
import type { Workspace } from "../workspace.js";

/** The choice of an equation. It is shown only for a file that has several. */
export class SubjectField {
  readonly #select: HTMLSelectElement;

  constructor(
    private readonly workspace: Workspace,
    id: string,
  ) {
    this.#select = byId(id, HTMLSelectElement);
    workspace.onContentChange(() => this.#offer());
    this.#offer();
  }

  get value(): Subject {
    return this.workspace.content?.subjects[this.#select.selectedIndex]?.subject ?? { fluid: 0, equation: 0 };
  }

  #offer(): void {
    const chosen = this.#select.value;
    const subjects = this.workspace.content?.subjects ?? [];
    this.#select.replaceChildren(...subjects.map(({ label }) => new Option(label, label, false, label === chosen)));
    this.#select.closest("label")?.toggleAttribute("hidden", subjects.length < 2);
  }
}
