// Colours only: what a text means is for the library to say.

const fld = "fld";
export const json = "fluid-json";

export const languages = [fld, json];
export const theme = "fluidfiles";

export function languageOf(text: string): string {
  return /^\s*[{[]/.test(text) ? json : fld;
}

export function registerLanguages(): void {
  const number = /[-+]?(\d+\.?\d*|\.\d+)([eEdD][-+]?\d+)?(?![\w-])/;
  languages.forEach((id) => monaco.languages.register({ id }));
  monaco.languages.setMonarchTokensProvider(fld, {
    tokenizer: {
      root: [
        [/^[#@]\w+/, "keyword"],
        [/^\?(?!\?\?\?).*|^:\w+:.*|^[~_=+^]{5,}.*/, "comment"],
        [/!.*/, "comment"],
        [number, "number"],
        [/[\w-]+/, ""],
      ],
    },
  });
  monaco.languages.setMonarchTokensProvider(json, {
    tokenizer: {
      root: [
        [/"([^"\\]|\\.)*"(?=\s*:)/, "keyword"],
        [/"([^"\\]|\\.)*"/, "comment"],
        [number, "number"],
      ],
    },
  });
  monaco.editor.defineTheme(theme, {
    base: "vs",
    inherit: false,
    rules: [
      { token: "", foreground: "1b2530" },
      { token: "keyword", foreground: "0b5cad" },
      { token: "comment", foreground: "626e7b" },
      { token: "number", foreground: "0f5c4d" },
    ],
    colors: { "editorLineNumber.foreground": "#6b7683", "editor.lineHighlightBackground": "#f3f6fa" },
  });
}
