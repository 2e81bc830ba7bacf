import { button, byId, element, fill } from "./dom.js";

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

/** The one line above the editor that tells what just happened, and offers a way back. */
export class Notice {
  readonly #line = byId("notice");
  #endsWithEdit = false;

  /** Stays until it is closed or replaced. */
  show(tone: "info" | "error", text: string, action?: Action): void {
    const close = button("close", "×", () => this.clear());
    close.ariaLabel = "Close this notice";
    this.#line.dataset["tone"] = tone;
    this.#endsWithEdit = false;
    fill(this.#line, element("span", "", text), action ? button("action", action.label, () => this.#run(action)) : null, close);
  }

  /** For an action that holds only while the text stays as it is. */
  showUntilEdit(tone: "info" | "error", text: string, action: Action): void {
    this.show(tone, text, action);
    this.#endsWithEdit = true;
  }

  focusAction(): void {
    this.#line.querySelector<HTMLElement>(".action")?.focus();
  }

  followEdit(): void {
    if (this.#endsWithEdit) {
      this.clear();
    }
  }

  clear(): void {
    this.#line.replaceChildren();
  }

  #run(action: Action): void {
    this.clear();
    action.run();
  }
}
