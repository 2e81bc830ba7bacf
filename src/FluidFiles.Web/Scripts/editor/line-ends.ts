const anyLineEnd = /\r\n|\r|\n/g;

/** The line ends of a text. The editor knows only one kind for a whole file, so they are kept beside it. Immutable. */
export class LineEnds {
  /**
   * @param usual The kind that new lines get.
   * @param each That of each line; null if all have the usual one.
   */
  private constructor(
    private readonly usual: string,
    private readonly each: readonly string[] | null,
  ) {}

  /** A text without any gets CRLF, which REFPROP needs and nothing else minds. */
  static of(text: string): LineEnds {
    const each = text.match(anyLineEnd) ?? [];
    const usual = each[0] ?? "\r\n";
    return new LineEnds(usual, each.every((end) => end === usual) ? null : each);
  }

  get name(): string {
    return this.each ? "mixed line ends" : this.usual.replace("\r", "CR").replace("\n", "LF");
  }

  /** The line ends after an edit. Those of the lines around it stay. */
  after({ range, text }: monaco.Edit): LineEnds {
    if (!this.each) {
      return this;
    }

    const added = (text.match(anyLineEnd) ?? []).map(() => this.each?.[range.startLineNumber - 1] ?? this.usual);
    return new LineEnds(this.usual, this.each.slice(0, range.startLineNumber - 1).concat(added, this.each.slice(range.endLineNumber - 1)));
  }

  /** Puts them into a text whose lines end in line feeds. */
  restore(text: string): string {
    let line = 0;
    return text.replaceAll("\n", () => this.each?.[line++] ?? this.usual);
  }
}

export function withLineFeeds(text: string): string {
  return text.replace(anyLineEnd, "\n");
}

/** The offset at which each line of a text starts. */
export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(anyLineEnd), (end) => end.index + end[0].length)];
}
