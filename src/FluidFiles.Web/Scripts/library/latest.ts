/** Work of which only the latest start counts: each one aborts the one before it. */
export class Latest {
  #controller = new AbortController();

  /**
   * Runs the work, unless it is started again within the delay.
   * @param onError Takes what the work throws while it is still the latest.
   * @param delay In milliseconds.
   */
  start(work: (signal: AbortSignal) => Promise<void>, onError: (error: unknown) => void, delay = 0): void {
    this.abort();
    const { signal } = this.#controller;
    const run = () => work(signal).catch((error: unknown) => signal.aborted || onError(error));
    const timer = setTimeout(run, delay);
    signal.addEventListener("abort", () => clearTimeout(timer));
  }

  abort(): void {
    this.#controller.abort();
    this.#controller = new AbortController();
  }
}
