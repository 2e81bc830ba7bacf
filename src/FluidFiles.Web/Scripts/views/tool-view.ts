import { byId, type Child, element, fill } from "../dom.js";
import type { Snapshot } from "../editor/snapshot.js";
import { Latest } from "../library/latest.js";
import { Refusal, type RunOptions } from "../library/library.js";
import type { Finding } from "../library/messages.js";
import { errorText } from "../wording.js";
import type { Workspace } from "../workspace.js";
import { FindingList } from "./finding-list.js";
import { showProgress } from "./progress.js";

/** The pause in typing after which a tool runs again. The check goes first. In milliseconds. */
const typingDelay = 300;

/** A panel whose result follows the text and its own form. It starts work only while it is in view, and keeps the result. */
export abstract class ToolView {
  readonly #latest = new Latest();
  readonly #panel: HTMLElement;
  readonly #output: HTMLElement;
  readonly #progress: HTMLProgressElement;
  #isStarted = false;

  /**
   * @param id That of the panel, which also begins those of its parts.
   * @param refused The heading of a refusal.
   */
  protected constructor(
    protected readonly workspace: Workspace,
    id: string,
    private readonly refused: string,
  ) {
    this.#panel = byId(id);
    this.#output = byId(`${id}-output`);
    this.#progress = byId(`${id}-progress`, HTMLProgressElement);
    const form = byId(`${id}-form`, HTMLFormElement);
    form.addEventListener("input", ({ target }) => this.#restart(target instanceof HTMLInputElement ? typingDelay : 0));
    form.addEventListener("submit", (event) => event.preventDefault());
    workspace.onChange(() => this.#restart(typingDelay));
    workspace.onContentChange(() => this.#restart());
  }

  /** To be called when the panel may have come into view. */
  update(): void {
    if (!this.#isStarted) {
      this.#restart();
    }
  }

  /** Asks the library, and gives what is to be shown. */
  protected abstract compute(snapshot: Snapshot, options: RunOptions): Promise<Child[]>;

  /** What the user can do about a refusal. */
  protected adviceOn(_reasons: readonly Finding[]): Child {
    return null;
  }

  // A result that no longer belongs to the text is greyed at once, and cannot be used.
  #restart(delay = 0): void {
    this.#latest.abort();
    this.#isStarted = !this.#panel.hidden;
    if (!this.#isStarted || this.workspace.file.isEmpty) {
      this.#show(this.#isStarted ? [hint("Open a file first.")] : []);
      return;
    }

    this.#output.inert = true;
    showProgress(this.#progress, null);
    this.#latest.start((signal) => this.#run(signal), (error) => this.#show([banner("error", errorText(error))]), delay);
  }

  async #run(signal: AbortSignal): Promise<void> {
    const { snapshot } = this.workspace.file;
    try {
      const result = await this.compute(snapshot, { signal, onProgress: ({ share }) => showProgress(this.#progress, share) });
      signal.throwIfAborted();
      this.#show(result);
    } catch (error) {
      if (!(error instanceof Refusal)) {
        throw error;
      }

      signal.throwIfAborted();
      const reasons = error.findings.filter((finding) => finding.severity !== "Info");
      this.#show([banner("error", this.refused), new FindingList(this.workspace, snapshot).of(reasons), this.adviceOn(reasons)]);
    }
  }

  #show(children: Child[]): void {
    this.#progress.hidden = true;
    this.#output.inert = false;
    fill(this.#output, ...children);
  }
}

/** The headline of a result, with what can be done with it. */
export function banner(tone: "neutral" | "good" | "warning" | "error", text: string, action: Child = null): HTMLElement {
  const headline = element("strong", "", text);
  headline.role = "status";
  return element("div", `banner ${tone}`, headline, action);
}

export function hint(text: string): HTMLElement {
  return element("p", "hint", text);
}
