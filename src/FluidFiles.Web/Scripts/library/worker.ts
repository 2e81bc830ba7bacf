// Runs in a worker: starts the .NET runtime, and hands it one operation at a time.

import type { Finding, FromWorker, JobProgress, ToWorker } from "./messages.js";

/** Beyond this many characters or bytes, a failure is taken for a lack of memory, which the runtime reports in many ways. */
const largeRequest = 8_000_000;

let current: ToWorker | null = null;

function post(message: FromWorker): void {
  postMessage(message);
}

function postFailure(error: unknown): void {
  post({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
}

function postProgress(json: string): void {
  post({ kind: "progress", progress: JSON.parse(json) as JobProgress });
}

// A busy worker receives no messages, and shared memory needs headers that a static host does not send. But the worker can read a
// blob without waiting, and the page withdraws that blob. The browser logs the read that fails.
function isWanted(): boolean {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", current?.wanted ?? "", false);
    request.send();
    return true;
  } catch {
    return false;
  }
}

function readChosenFile(position: number, buffer: MemoryView): number {
  const piece = (current?.request as File).slice(position, position + buffer.length);
  buffer.set(new Uint8Array(new FileReaderSync().readAsArrayBuffer(piece)));
  return piece.size;
}

function toJson(request: unknown): string {
  return JSON.stringify(request instanceof File ? { name: request.name, length: request.size } : request);
}

function toMessage(json: string | null): FromWorker {
  if (json === null) {
    return { kind: "cancelled" };
  }

  const result = JSON.parse(json) as { refused?: Finding[] };
  return result.refused ? { kind: "refused", findings: result.refused } : { kind: "result", result };
}

async function start(): Promise<void> {
  const { dotnet } = (await import(new URL("../../_framework/dotnet.js", import.meta.url).href)) as DotnetModule;
  const runtime = await dotnet.create();
  runtime.setModuleImports("worker", { postProgress, isWanted, readChosenFile });
  const { Program } = (await runtime.getAssemblyExports("FluidFiles.Web")).FluidFiles.Web;
  addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
    const request = toJson(data.request);
    const size = data.request instanceof File ? data.request.size : request.length;
    current = data;
    try {
      post(toMessage(Program.Run(data.operation, request)));
    } catch (error) {
      postFailure(size > largeRequest ? "The file is too large for the browser’s memory. The command-line tool can read it." : error);
    }
  });
  post({ kind: "ready" });
}

start().catch(postFailure);
