// Says what a number is: at the pointer in a tooltip, and at the cursor in the line under the editor, for keyboards and touch screens.

import { byId, element } from "../dom.js";
import { Latest } from "../library/latest.js";
import type { NumberMeaning } from "../library/messages.js";
import { capitalized, unitText } from "../wording.js";
import type { Workspace } from "../workspace.js";
import { languages } from "./languages.js";

/** The cursor must rest this long, so that typing and moving through the text start no work. In milliseconds. */
const cursorDelay = 350;

const partOfNumber = /[\d.+\-−eEdD?]/;

export function showMeanings(workspace: Workspace): void {
  for (const language of languages) {
    monaco.languages.registerHoverProvider(language, { provideHover: (_, position, token) => hover(workspace, position, token) });
  }

  const line = byId("meaning");
  const latest = new Latest();
  const clear = () => line.replaceChildren();
  const show = async (signal: AbortSignal) => {
    const position = workspace.editor.getPosition();
    const meaning = position && (await meaningAt(workspace, position, signal));
    if (meaning) {
      line.replaceChildren(element("strong", "", title(meaning)), ` · ${meaning.part}`);
    }
  };
  const follow = () => {
    clear();
    latest.start(show, clear, cursorDelay);
  };
  workspace.editor.onDidChangeCursorPosition(follow);
  workspace.onChange(follow);
}

async function hover(workspace: Workspace, position: monaco.Position, token: monaco.CancellationToken): Promise<monaco.Hover | null> {
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  const snapshot = workspace.file.snapshot;
  const meaning = await meaningAt(workspace, position, controller.signal).catch(() => null);
  if (!meaning) {
    return null;
  }

  const lines = [`**${asMarkdown(title(meaning))}**`, asMarkdown(capitalized(meaning.part))];
  if (meaning.value) {
    lines.push(asMarkdown(`Gives ${meaning.value.path} = ${meaning.value.text} ${unitText(meaning.unit ?? "")}`.trimEnd()));
  }

  return { range: snapshot.rangeOf(meaning.span), contents: [{ value: lines.join("  \n") }] };
}

// A position lies between two characters, and either may be the number's.
async function meaningAt(workspace: Workspace, position: monaco.Position, signal: AbortSignal): Promise<NumberMeaning | null> {
  const snapshot = workspace.file.snapshot;
  const after = snapshot.offsetAt(position);
  const offset = [after, after - 1].find((each) => partOfNumber.test(snapshot.file.text.charAt(each)));
  return offset === undefined ? null : (await workspace.tools.run("describe", { file: snapshot.file, offset }, { signal })).meaning;
}

// A symbol keeps its letter case, which is part of its meaning.
function title({ name }: NumberMeaning): string {
  return /^[a-z]{3}/.test(name) ? capitalized(name) : name;
}

// A code from the file is part of some names, and must stay text.
function asMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}
