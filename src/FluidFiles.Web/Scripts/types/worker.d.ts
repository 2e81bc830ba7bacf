// What the worker uses beyond the declarations of a page: the .NET runtime, and the reading of a file without waiting.

interface DotnetModule {
  readonly dotnet: { create(): Promise<DotnetRuntime> };
}

interface DotnetRuntime {
  setModuleImports(name: string, functions: object): void;
  getAssemblyExports(assembly: string): Promise<{
    FluidFiles: { Web: { Program: { Run(operation: string, request: string): string | null } } };
  }>;
}

/** A span of .NET's memory. */
interface MemoryView {
  readonly length: number;
  set(source: Uint8Array): void;
}

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}
