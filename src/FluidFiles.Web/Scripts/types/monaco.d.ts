// The part of the Monaco editor that the page uses. Its NuGet package has no declarations.

declare const require: {
  (modules: string[], loaded: () => void, failed: (error: unknown) => void): void;
  config(options: { paths: Record<string, string> }): void;
};

declare namespace monaco {
  interface Position {
    readonly lineNumber: number;
    readonly column: number;
  }

  interface Range {
    readonly startLineNumber: number;
    readonly startColumn: number;
    readonly endLineNumber: number;
    readonly endColumn: number;
  }

  interface Edit {
    readonly range: Range;
    readonly text: string;
  }

  interface Marker extends Range {
    readonly severity: number;
    readonly message: string;
  }

  interface Hover {
    readonly range: Range;
    readonly contents: { value: string }[];
  }

  interface CancellationToken {
    onCancellationRequested(listener: () => void): void;
  }

  interface ContentChange {
    /** From the end of the text to its start. */
    readonly changes: readonly Edit[];
  }

  interface Model {
    getValue(lineEnd: number, keepsMark: boolean): string;
    getValueLength(): number;
    getLineContent(lineNumber: number): string;
    /** A number for the text as it is, to which undoing and redoing return. */
    getAlternativeVersionId(): number;
    onDidChangeContent(listener: (event: ContentChange) => void): void;
    pushEditOperations(selections: null, edits: readonly Edit[], selectionsAfter: () => null): void;
    pushStackElement(): void;
    undo(): void;
    dispose(): void;
  }

  interface CodeEditor {
    focus(): void;
    getPosition(): Position | null;
    onDidChangeCursorPosition(listener: () => void): void;
    revealRangeInCenterIfOutsideViewport(range: Range): void;
    setModel(model: Model): void;
    setSelection(range: Range): void;
  }

  const MarkerSeverity: Record<"Info" | "Warning" | "Error", number>;

  namespace editor {
    const EndOfLinePreference: { LF: number };
    function create(container: HTMLElement, options: Record<string, unknown>): CodeEditor;
    function createModel(text: string, language: string): Model;
    function defineTheme(name: string, theme: object): void;
    function setModelLanguage(model: Model, language: string): void;
    function setModelMarkers(model: Model, owner: string, markers: readonly Marker[]): void;
  }

  namespace languages {
    function register(language: { id: string }): void;
    function setMonarchTokensProvider(language: string, grammar: { tokenizer: Record<string, unknown[]> }): void;
    function registerHoverProvider(
      language: string,
      provider: { provideHover(model: Model, position: Position, token: CancellationToken): Promise<Hover | null> },
    ): void;
  }
}
