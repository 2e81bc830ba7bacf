using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>
/// REFPROP's .MIX file: the name; the molar mass and the critical T, p and ρ; the number of components; a line for each fluid's file;
/// a line for each mole fraction; and a 0.
/// </summary>
internal sealed class MixFile : ParsedMixtures
{
    /// <summary>The most components that REFPROP takes.</summary>
    public const int MostComponents = 20;

    private const int HeadLines = 3;
    private const string Path = "blends[0]";
    private const string TrailerName = "the lines after the fractions";

    private readonly ReadLog log;
    private readonly NumberLines numbers;

    public MixFile(ReadLog log)
        : base(log.Source)
    {
        this.log = log;
        numbers = new NumberLines(log);
        if (FldSyntax.SplitLines(Source.Text) is not { } lines)
        {
            log.Report(FileFaults.OverLimit("lines in the file", Limits.FldLines), null);
            return;
        }

        // The name may be left empty, so only the blank lines after it are passed over.
        int start = lines is [{ Kind: FldLineKind.Blank }, _, FldLine third, ..] && IsOneWord(third) ? 0 : FirstFilled(lines);
        FldLine[] filled = [lines[start], .. lines.Skip(start + 1).Where(line => line.Data.Length > 0)];
        if (ReadBlend(filled) is { } blend)
        {
            Data = new MixtureData { Blends = [blend] };
        }
    }

    /// <summary>Whether one of the first lines after the count names a fluid's file.</summary>
    public static bool Recognizes(ReadOnlySpan<char> text)
    {
        int filled = 0;
        foreach (ReadOnlySpan<char> line in text.EnumerateLines())
        {
            filled += line.IsWhiteSpace() ? 0 : 1;
            if (filled > HeadLines + 2)
            {
                break;
            }

            if (filled >= HeadLines && HasFluidExtension(line.Trim()))
            {
                return !text.Contains("#EOS", StringComparison.Ordinal);
            }
        }

        return false;
    }

    /// <summary>Writes a completed blend: by mole, with the names of REFPROP's files as the components' names.</summary>
    public static string Write(Blend blend)
    {
        string[] constants =
        [
            FldUnits.Format(blend.MolarMass ?? 0, Quantity.MolarMass),
            FldUnits.Format(blend.Critical?.Temperature ?? 0),
            FldUnits.Format(blend.Critical?.Pressure ?? 0, Quantity.Pressure),
            FldUnits.Format(blend.Critical?.Density ?? 0, Quantity.Density),
        ];
        string[] lines =
        [
            FldPlainText.AsValue(blend.Name),
            " " + string.Join("  ", constants),
            string.Create(CultureInfo.InvariantCulture, $" {blend.Components.Count}"),
            .. blend.Components.Select(component => $"{FldPlainText.AsValue(component.Label)}.FLD"),
            .. blend.Fractions.Select(fraction => " " + FldUnits.Format(fraction)),
            .. (blend.Kept.FirstOrDefault(kept => kept.Origin == KeptOrigin.Fld)?.Text ?? " 0").Split('\n'),
        ];
        return string.Concat(lines.Select(line => line + "\r\n"));
    }

    /// <summary>The file holds one blend, so a merge replaces it.</summary>
    public override string Rewrite(MixtureData merged) => merged == Data ? Source.Text : Write(merged.Blends[^1]);

    private static bool HasFluidExtension(ReadOnlySpan<char> name) =>
        name.EndsWith(".FLD", StringComparison.OrdinalIgnoreCase) || name.EndsWith(".PPF", StringComparison.OrdinalIgnoreCase);

    private static int FirstFilled(FldLine[] lines) => Math.Max(0, Array.FindIndex(lines, line => line.Kind != FldLineKind.Blank));

    // A zero stands for a value that is not known.
    private static double? Stated(FldRow row, int column, string field, Quantity quantity) =>
        row[column] == 0 ? null : row.Bind(column, $"{Path}.{field}", quantity);

    private bool IsOneWord(FldLine line) => line.Data.Length > 0 && numbers.SplitWord(line).Remainder.Data.Length == 0;

    private Blend? ReadBlend(FldLine[] lines)
    {
        if (lines.Length < HeadLines)
        {
            log.Report(FldFaults.EndsEarly("file", "number of components"), lines[^1].Content);
            return null;
        }

        Map.Add(Path, new Origin(lines[0].Content));
        FldRow? constants = numbers.Read(lines[1], 4, "molar mass and critical point", Map);
        FldRow? countRow = numbers.Read(lines[2], 1, "number of components", Map);
        if (constants is null || countRow is null || numbers.Count(countRow, 0, "components", Limits.Terms) is not { } count)
        {
            return null;
        }

        int end = HeadLines + (2 * count);
        if (count == 0 || lines.Length <= end)
        {
            string lacking = $"{count} names, {count} fractions and final 0 that its count calls for";
            log.Report(count == 0 ? MixtureFaults.NoComponents() : FldFaults.EndsEarly("file", lacking), lines[2].Data);
            return null;
        }

        numbers.ReportSurplus(constants, 4, "second line");
        StatedState critical = new()
        {
            Temperature = Stated(constants, 1, "critical.T", Quantity.Temperature),
            Pressure = Stated(constants, 2, "critical.p", Quantity.Pressure),
            Density = Stated(constants, 3, "critical.rho", Quantity.Density),
        };
        Map.Add($"{Path}.fractions", new Origin(lines[HeadLines + count].Data));
        return new Blend
        {
            Name = Source[lines[0].Content].ToString(),
            MolarMass = Stated(constants, 0, "molarMass", Quantity.MolarMass),
            Critical = critical == new StatedState() ? null : critical,
            Components = [.. lines[HeadLines..(HeadLines + count)].Select(ReadComponent)],
            Fractions = [.. lines[(HeadLines + count)..end].Select(ReadFraction)],
            Kept = ReadTrailer(lines[end..]),
        };
    }

    private ComponentId ReadComponent(FldLine line, int index)
    {
        Map.Add($"{Path}.components[{index}]", new Origin(line.Data));
        ReadOnlySpan<char> path = Source[line.Data];
        ReadOnlySpan<char> file = path[(path.LastIndexOfAny('/', '\\') + 1)..];
        string name = (HasFluidExtension(file) ? file[..file.LastIndexOf('.')] : file).ToString();
        if (name.Length == 0 || double.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
        {
            log.Report(MixtureFaults.Expected("the name of a fluid's file", path), line.Data);
        }

        return new ComponentId { Name = name };
    }

    private double ReadFraction(FldLine line, int index)
    {
        if (numbers.Read(line, 1, "mole fraction", Map) is not { } row)
        {
            return double.NaN;
        }

        numbers.ReportSurplus(row, 1, "mole fraction");
        return row.Bind(0, $"{Path}.fractions[{index}]");
    }

    private ValueList<KeptContent> ReadTrailer(FldLine[] lines)
    {
        if (lines is [FldLine only] && Source[only.Data] is "0" or "0." or "0.0")
        {
            return [];
        }

        log.Report(MixtureFaults.TextAfterBlend(), lines[0].Data);
        return [new KeptContent(KeptOrigin.Fld, TrailerName, FldSyntax.WithLineFeeds(Source.Text.AsSpan(lines[0].Whole.Start).TrimEnd()))];
    }
}
