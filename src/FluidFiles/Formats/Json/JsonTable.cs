using System.Text.Json;

namespace FluidFiles.Formats.Json;

/// <summary>Parallel arrays of numbers, as the columns of a table. After a fault it has no rows.</summary>
internal sealed class JsonTable
{
    private readonly string[] keys;
    private readonly JsonSyntax[] columns;

    private JsonTable(string[] keys, JsonSyntax[] columns)
    {
        this.keys = keys;
        this.columns = columns;
    }

    public int Count => columns.Length == 0 ? 0 : columns[0].Children.Count;

    /// <summary>Reads the columns. Where <paramref name="length"/> is given, the table must have that many rows.</summary>
    public static JsonTable Read(JsonObjectReader owner, string[] keys, int? length = null)
    {
        List<JsonSyntax> sound = [];
        foreach (string key in keys)
        {
            JsonSyntax? column = owner.Member(key, JsonValueKind.Array, required: true);
            foreach (JsonSyntax item in column.Items(owner.Log))
            {
                item.OfKind(JsonValueKind.Number, owner.Log);
            }

            if (column is { IsDamaged: false })
            {
                sound.Add(column);
            }
        }

        bool isEven = sound.TrueForAll(column => column.Children.Count == (length ?? sound[0].Children.Count));
        if (!isEven)
        {
            ReportLengths(sound, length, owner.Log);
        }

        return new JsonTable(keys, isEven && sound.Count == keys.Length ? [.. sound] : []);
    }

    public JsonSyntax Cell(string key, int row) => columns[Array.IndexOf(keys, key)].Children[row];

    /// <summary>A cell's number. With a <paramref name="field"/>, the cell becomes the origin of that field of a record.</summary>
    public double Number(string key, int row, FieldPlace record, string? field)
    {
        JsonSyntax cell = Cell(key, row);
        if (field is not null)
        {
            record.Add(field, cell);
        }

        return cell.Number;
    }

    /// <summary>Makes a record of each row, placed as <c>list[0]</c> and so on, with one field name for each column.</summary>
    public ValueList<T> Rows<T>(FieldPlace owner, string list, string[] fields, Func<double[], T> create) =>
        [.. Enumerable.Range(0, Count).Select(row => create(Row(row, owner.Item(list, row), fields)))];

    /// <summary>The numbers of a row, which becomes the origin of a record with one field name for each column.</summary>
    public double[] Row(int row, FieldPlace record, string?[] fields)
    {
        double[] numbers = new double[keys.Length];
        record.Add("", Cell(keys[0], row));
        for (int column = 0; column < keys.Length; column++)
        {
            numbers[column] = Number(keys[column], row, record, fields[column]);
        }

        return numbers;
    }

    private static void ReportLengths(List<JsonSyntax> columns, int? length, ReadLog log)
    {
        // The majority is right. Between two, the first is, unless decimal commas have lengthened it.
        JsonSyntax usual = columns
            .OrderByDescending(column => columns.Count(other => other.Children.Count == column.Children.Count))
            .ThenBy(column => DecimalCommas(column, log.Source).Count > 0)
            .First();
        int expected = length ?? usual.Children.Count;
        foreach (JsonSyntax odd in columns.Where(column => column.Children.Count != expected))
        {
            List<TextSpan> commas = DecimalCommas(odd, log.Source);
            if (commas.Count == odd.Children.Count - expected)
            {
                commas.ForEach(span => log.Report(FileFaults.DecimalComma(log.Source[span].ToString()), span));
            }
            else
            {
                log.Report(length is null ? JsonFaults.UnequalLengths(odd, usual) : JsonFaults.WrongLength(odd, expected), odd.Head);
            }
        }
    }

    // Pairs of items that would be one number if the comma between them were a point.
    private static List<TextSpan> DecimalCommas(JsonSyntax array, SourceText source) =>
    [
        .. array.Children.Zip(array.Children.Skip(1), (left, right) => (Left: left.Span, Right: right.Span))
            .Where(pair => pair.Right.Start == pair.Left.End + 1 && !source[pair.Left].ContainsAny(".eE"))
            .Where(pair => char.IsAsciiDigit(source[pair.Right][0]) && !source[pair.Right].Contains('.'))
            .Select(pair => TextSpan.Between(pair.Left.Start, pair.Right.End)),
    ];
}
