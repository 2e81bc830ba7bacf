namespace FluidFiles.Cli.Output;

/// <summary>Prints an outline: as nested JSON, as CSV with a path in each row, or as indented text without the empty values.</summary>
internal static class OutlineWriter
{
    private const int LabelWidth = 28;
    private const int Digits = 12;

    public static void Write(Entry[] outline, OutputFormat format, TextWriter output)
    {
        switch (format)
        {
            case OutputFormat.Json:
                WriteJson(outline, output, "");
                output.WriteLine();
                break;
            case OutputFormat.Csv:
                new Section("outline", [new("field"), new("value"), new("unit")], Flatten(outline, "")).Write(format, output);
                break;
            case OutputFormat.Table:
                WriteText(outline, output);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    /// <summary>Turns <c>molarMass</c> into <c>molar mass</c>.</summary>
    public static string Words(string key) =>
        string.Concat(key.Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}")).TrimStart();

    private static IEnumerable<Cell[]> Flatten(Entry[] outline, string path) => outline.SelectMany(entry =>
        entry.Items?.SelectMany((item, i) => Flatten(item, $"{path}{entry.Key}[{i}].")) ?? [[path + entry.Key, entry.Value, entry.Unit]]);

    private static void WriteJson(Entry[] outline, TextWriter output, string indent)
    {
        for (int i = 0; i < outline.Length; i++)
        {
            output.Write($"{(i == 0 ? "{" : ",")}\n{indent}  {JsonRowWriter.Quote(outline[i].Key)}: ");
            if (outline[i].Items is not { } items)
            {
                JsonRowWriter.WriteValue(output, outline[i].Value);
                continue;
            }

            for (int j = 0; j < items.Count; j++)
            {
                output.Write($"{(j == 0 ? "[" : ",")}\n{indent}    ");
                WriteJson(items[j], output, indent + "    ");
            }

            output.Write(items.Count == 0 ? "[]" : $"\n{indent}  ]");
        }

        output.Write($"\n{indent}}}");
    }

    private static void WriteText(Entry[] outline, TextWriter output)
    {
        foreach (Entry entry in outline)
        {
            if (entry.Items is [var first, ..] items && first.All(each => each.Items is null))
            {
                output.WriteLine($"\n{Words(entry.Key)}");
                WriteItems(items, output);
            }
            else if (entry.Value != default)
            {
                output.WriteLine($"{Words(entry.Key),-LabelWidth}{Shown(entry)}");
            }
            else
            {
                foreach (Entry[] item in entry.Items ?? [])
                {
                    output.WriteLine();
                    WriteText(item, output);
                }
            }
        }
    }

    private static void WriteItems(IReadOnlyList<Entry[]> items, TextWriter output)
    {
        foreach (Entry[] item in items)
        {
            ILookup<int, Entry> lines = item.Where(entry => entry.Value != default).ToLookup(entry => entry.Line);
            foreach (IGrouping<int, Entry> line in lines.OrderBy(group => group.Key))
            {
                output.WriteLine($"{(line.Key == 0 ? "  " : "      ")}{string.Join("; ", line.Select(Phrase))}");
            }
        }
    }

    private static string Phrase(Entry entry)
    {
        string label = entry.IsSymbol ? entry.Key : Words(entry.Key);
        return entry.Value.Number is null ? Shown(entry) : $"{label} {Shown(entry)}";
    }

    private static string Shown(Entry entry) => entry.Value.Show(Digits) + (entry.Unit is null or "1" ? "" : $" {entry.Unit}");
}
