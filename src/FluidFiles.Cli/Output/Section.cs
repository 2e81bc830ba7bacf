namespace FluidFiles.Cli.Output;

/// <summary>One named table of a result that has several.</summary>
internal sealed record Section(string Name, IReadOnlyList<Column> Columns, IEnumerable<Cell[]> Rows)
{
    /// <summary>Prints an object with an array for each section.</summary>
    public static void WriteJson(TextWriter output, params IReadOnlyList<Section> sections)
    {
        output.WriteLine("{");
        for (int i = 0; i < sections.Count; i++)
        {
            output.Write($"  {JsonRowWriter.Quote(sections[i].Name)}: ");
            sections[i].Fill(new JsonRowWriter(output, sections[i].Columns, "  ", i + 1 < sections.Count ? ",\n" : "\n"));
        }

        output.WriteLine("}");
    }

    /// <summary>One table with the columns of all the sections, led by a column that names each row's section.</summary>
    public static Section Stacked(string label, IReadOnlyList<Section> sections)
    {
        Column[] columns = [.. sections.SelectMany(section => section.Columns).Distinct()];
        IEnumerable<Cell[]> rows = sections.SelectMany(section => section.Rows.Select(row => (Cell[])
            [section.Name, .. columns.Select(column => section.Columns.Zip(row).FirstOrDefault(cell => cell.First == column).Second)]));
        return new Section(label, [new(label), .. columns], rows);
    }

    /// <summary>Prints this section alone.</summary>
    public void Write(OutputFormat format, TextWriter output) => Fill(RowWriter.Open(format, output, Columns));

    private void Fill(RowWriter writer)
    {
        using (writer)
        {
            foreach (Cell[] row in Rows)
            {
                writer.Write(row);
            }
        }
    }
}
