import { button, type Child, element } from "../dom.js";
import type { Snapshot } from "../editor/snapshot.js";
import type { Finding, Repair, Severity, TextEdit } from "../library/messages.js";
import { counted } from "../wording.js";
import type { Workspace } from "../workspace.js";

/** A ruined file can have hundreds of findings, and drawing them all would stall the typing. */
const mostShown = 100;
const mostEditsShown = 3;

const severityNames: Readonly<Record<Severity, string>> = { Error: "Error", Warning: "Warning", Info: "Note" };

/** A finding, and how often its line has it. */
interface Group {
  readonly finding: Finding;
  count: number;
}

/** Lists the findings on one snapshot, each with a way to its place and with its repair. */
export class FindingList {
  constructor(
    private readonly workspace: Workspace,
    private readonly snapshot: Snapshot,
    private readonly goToCheckValues?: (line: number) => void,
  ) {}

  of(findings: readonly Finding[]): HTMLElement | null {
    if (findings.length === 0) {
      return null;
    }

    const groups = groupAlike(findings);
    const list = element("ul", "findings");
    const addFrom = (first: number) => {
      const rest = groups.length - first - mostShown;
      list.append(...groups.slice(first, first + mostShown).map((group) => this.#item(group)));
      if (rest > 0) {
        const more = element("li", "more");
        const showMore = () => {
          more.remove();
          addFrom(first + mostShown);
        };
        more.append(button("", `Show more (${rest} left)`, showMore));
        list.append(more);
      }
    };
    addFrom(0);
    return list;
  }

  /** One button for all the repairs that are certain, if there are several, as in a table that was pasted from a paper. */
  allCertainRepairs(findings: readonly Finding[]): HTMLElement | null {
    const repairs = findings.flatMap(({ repair }) => (repair?.isCertain ? [repair] : []));
    const edits = repairs.flatMap((repair) => repair.edits);
    const apply = button("primary", `Apply all ${repairs.length} certain repairs`, () => this.#apply(edits));
    return repairs.length > 1 ? element("div", "", apply) : null;
  }

  /** A link to a line of the editor. */
  lineLink(line: number): HTMLElement {
    const start = { startLineNumber: line, startColumn: 1, endLineNumber: line, endColumn: 1 };
    return button("link", `line ${line}`, () => this.workspace.goTo(start));
  }

  #item({ finding, count }: Group): HTMLElement {
    const code = finding.code && element("span", "code", finding.code);
    const severity = element("span", "severity", severityNames[finding.severity]);
    const head = element("div", "head", severity, this.#place(finding), count > 1 ? element("span", "", `${count} times`) : null, code);
    const repair = finding.repair && this.#repair(finding.repair);
    return element("li", finding.severity.toLowerCase(), head, element("p", "message", finding.message), repair);
  }

  #place({ place, file, line, span }: Finding): Child {
    if (place === "Editor" && span) {
      const range = this.snapshot.rangeOf(span);
      return button("link", `line ${range.startLineNumber}`, () => this.workspace.goTo(range));
    }

    if (place === "CheckValues" && line !== null) {
      return button("link", `check values, line ${line}`, () => this.goToCheckValues?.(line));
    }

    return place === "Editor" || file === null ? null : element("span", "elsewhere", line === null ? file : `${file}, line ${line}`);
  }

  #repair(repair: Repair): HTMLElement {
    const changes = repair.edits.slice(0, mostEditsShown).map(({ span, replacement }) => {
      const before = element("del", "", visible(this.snapshot.textOf(span)));
      return element("div", "", before, " → ", element("ins", "", visible(replacement)));
    });
    const distinct = changes.filter((change, i) => changes.findIndex((other) => other.textContent === change.textContent) === i);
    const count = repair.edits.length > distinct.length ? element("div", "hint", `${counted(repair.edits.length, "edit")} in all`) : null;
    const hint = repair.isCertain ? null : element("div", "hint", "The likeliest repair. Compare it with the publication.");
    const apply = button("primary", "Apply repair", () => this.#apply(repair.edits));
    return element("div", "repair", element("div", "changes", ...distinct, count, hint), apply);
  }

  #apply(edits: readonly TextEdit[]): void {
    const { file, editor, notice } = this.workspace;
    const first = edits[0];

    // The spans mean nothing in a text that has changed since it was checked.
    if (file.snapshot !== this.snapshot || !first) {
      return;
    }

    const range = this.snapshot.rangeOf(first.span);
    const undo = () => {
      file.model.undo();
      editor.focus();
    };
    file.apply(edits);
    editor.revealRangeInCenterIfOutsideViewport(range);
    const text = edits.length === 1 ? `Line ${range.startLineNumber} was repaired.` : `${edits.length} places were repaired.`;
    notice.showUntilEdit("info", text, { label: "Undo", run: undo });
    notice.focusAction();
  }
}

function groupAlike(findings: readonly Finding[]): Group[] {
  const groups = new Map<string, Group>();
  for (const finding of findings) {
    const key = JSON.stringify({ ...finding, span: null });
    const group = groups.get(key) ?? { finding, count: 0 };
    group.count++;
    groups.set(key, group);
  }

  return [...groups.values()];
}

// Most certain repairs concern characters that cannot be seen, or that look like their replacement.
function visible(text: string): string {
  if (/^[\r\n]+$/.test(text)) {
    return text.replaceAll("\r", "CR").replaceAll("\n", "LF");
  }

  if (/^ *$/.test(text)) {
    return text === "" ? "nothing" : "space";
  }

  return text.replace(/[^ -~]/gu, (character) => `‹U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}›`);
}
