import type { Finding, FromWorker, JobProgress, Operations, ToWorker } from "./messages.js";

/** The library's answer that an operation cannot be done. */
export class Refusal extends Error {
  constructor(readonly findings: readonly Finding[]) {
    super(findings.map((finding) => finding.message).join(" "));
  }
}

export interface RunOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: JobProgress) => void;
}

interface Job extends RunOptions {
  readonly message: ToWorker;
  readonly resolve: (result: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

/** How long an operation may take to stop before its worker is replaced, which takes about as long. In milliseconds. */
const timeToStop = 1500;

/** The library in a worker of its own, which starts when it is first needed. It runs operations in turn. */
export class Library {
  #worker: Worker | null = null;
  #isReady = false;
  #waiting: Job[] = [];
  #running: Job | null = null;

  /** Rejects with a {@link Refusal}, with the signal's reason as soon as it aborts, or with the error of a defect. */
  run<K extends keyof Operations>(operation: K, request: Operations[K][0], options: RunOptions = {}): Promise<Operations[K][1]> {
    return new Promise((resolve, reject) => {
      options.signal?.throwIfAborted();
      const message = { operation, request, wanted: URL.createObjectURL(new Blob()) };
      const job: Job = { ...options, message, resolve: (result) => resolve(result as Operations[K][1]), reject };
      options.signal?.addEventListener("abort", () => this.#abandon(job));
      this.#waiting.push(job);
      this.#runNext();
    });
  }

  start(): Worker {
    this.#worker ??= this.#createWorker();
    return this.#worker;
  }

  // A worker that is loaded from a file is bound only by that file's headers. One that is made from a blob inherits the page's policy.
  #createWorker(): Worker {
    const script = `import ${JSON.stringify(new URL("worker.js", import.meta.url).href)};`;
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.#receive(data);
    worker.onerror = (event) => this.#fail(event.message || "The library could not be loaded.");
    return worker;
  }

  #runNext(): void {
    const job = this.#waiting[0];
    if (!job || this.#running) {
      return;
    }

    const worker = this.start();
    if (this.#isReady) {
      this.#waiting.shift();
      this.#running = job;
      worker.postMessage(job.message);
    }
  }

  #receive(message: FromWorker): void {
    const job = this.#running;
    switch (message.kind) {
      case "progress":
        if (!job?.signal?.aborted) {
          job?.onProgress?.(message.progress);
        }
        return;
      case "failed":
        this.#fail(message.message);
        return;
      case "ready":
        this.#isReady = true;
        break;
      case "result":
        job?.resolve(message.result);
        break;
      case "refused":
        job?.reject(new Refusal(message.findings));
        break;
      case "cancelled":
        job?.reject(new Error("The operation stopped before its end."));
        break;
    }

    this.#finishRunning();
  }

  #finishRunning(): void {
    if (this.#running) {
      URL.revokeObjectURL(this.#running.message.wanted);
    }

    this.#running = null;
    this.#runNext();
  }

  #abandon(job: Job): void {
    URL.revokeObjectURL(job.message.wanted);
    job.reject(job.signal?.reason);
    this.#waiting = this.#waiting.filter((other) => other !== job);
    if (this.#running === job) {
      setTimeout(() => this.#running === job && this.#replaceWorker(), timeToStop);
    }
  }

  // The runtime may be beyond use, as when its memory ran out. If it never started, a new one would fail the waiting jobs too.
  #fail(reason: string): void {
    const failed = this.#running ? [this.#running] : this.#waiting.splice(0);
    failed.forEach((job) => job.reject(new Error(reason)));
    this.#replaceWorker();
  }

  #replaceWorker(): void {
    this.#worker?.terminate();
    this.#worker = null;
    this.#isReady = false;
    this.#finishRunning();
  }
}
