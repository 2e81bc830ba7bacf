import { registerLanguages, theme } from "./languages.js";

/** Loads Monaco, and makes an editor that changes no character on its own. */
export async function createEditor(container: HTMLElement): Promise<monaco.CodeEditor> {
  require.config({ paths: { vs: new URL("vs", document.baseURI).href } });
  await new Promise<void>((loaded, failed) => require(["vs/editor/editor.main"], loaded, failed));
  registerLanguages();
  return monaco.editor.create(container, {
    model: null,
    theme,
    ariaLabel: "The text of the fluid file",
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(container).getPropertyValue("--monospace"),
    fontSize: 13,
    lineNumbersMinChars: 4,
    padding: { top: 8, bottom: 8 },
    scrollbar: { alwaysConsumeMouseWheel: false },
    scrollBeyondLastLine: false,

    // The Tab key leaves the editor, as it leaves any other field.
    tabFocusMode: true,

    // These would alter the text, or take a dropped file for text.
    autoClosingBrackets: "never",
    autoClosingQuotes: "never",
    autoIndent: "keep",
    dragAndDrop: false,
    dropIntoEditor: { enabled: false },
    pasteAs: { enabled: false },
    quickSuggestions: false,
    unusualLineTerminators: "off",
    wordBasedSuggestions: "off",

    // These only distract. The library itself reports characters that look like others.
    colorDecorators: false,
    folding: false,
    guides: { indentation: false },
    lightbulb: { enabled: "off" },
    links: false,
    minimap: { enabled: false },
    occurrencesHighlight: "off",
    stickyScroll: { enabled: false },
    unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false, nonBasicASCII: false },
  });
}
