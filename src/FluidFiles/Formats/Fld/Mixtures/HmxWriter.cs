using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes an HMX.BNC, or single blocks for one. The data is completed: each function's name is a suitable code.</summary>
internal sealed class HmxWriter(bool isVersion3)
{
    private const int CommentColumn = 59;
    private const int NumberWidth = 14;
    private const int CasWidth = 12;
    private const int MostBlanksInName = 2;

    // The two identifiers of version 3 with the slash between them and a blank after them.
    private const int Version3Margin = (2 * CasWidth) + 2;

    // NIST's files set aside what follows @END by indenting it.
    private const string ParkedMargin = "    ";

    private string Margin => new(' ', isVersion3 ? Version3Margin : 4);

    public string Write(MixtureData data)
    {
        List<DepartureFunction> active = [.. data.Functions.Where(function => !function.IsAfterEnd)];
        int hashVersion = active.Count > HmxFile.MostModels ? HmxFile.NewestVersion : HmxFile.HashVersion;
        string[] lines =
        [
            Commented("HMX", "Mixture model"),
            Commented($"{(isVersion3 ? HmxFile.OldestVersion : hashVersion)}", "Version of the layout"),
            "",
            Commented("#BNC", "Pairs"),
            "BNC",
            "?Each pair has its two identifiers and a row for each model. Of several equation-of-state rows, the last is used.",
            "!",
            .. isVersion3 ? PlaceholderLines(active) : [],
            .. data.Pairs.SelectMany(PairLines),
            "",
            .. active.SelectMany(ModelLines),
            "@END",
            .. data.Functions.Where(function => function.IsAfterEnd).SelectMany(ModelLines).Select(line => (ParkedMargin + line).TrimEnd()),
        ];
        return string.Concat(lines.Select(line => line + "\r\n"));
    }

    /// <summary>The <c>?</c> lines of a pair, of which the first names its fluids.</summary>
    public static IEnumerable<string> CommentLines(BinaryPair pair)
    {
        // A title such as "Methane/Helium [C1/HE]" is such a first line. A paper's title has words before any slash in it.
        string? title = pair.Citation.Title;
        bool namesFluids = title?.Split('/') is [string first, _, ..] && first.Count(' ') <= MostBlanksInName && !first.Contains(", ");
        string?[] heading = namesFluids ? [title] : [pair.Label, title];
        return [.. heading.OfType<string>().Select(HmxCitations.Line), .. HmxCitations.Lines(pair.Citation)];
    }

    public IEnumerable<string> PairLines(BinaryPair pair) => [.. CommentLines(pair), .. DataLines(pair), "!"];

    public string Row(MixingRule rule)
    {
        string code = rule.Function ?? "";
        return rule switch
        {
            KunzWagnerRule each => Row(
                each.IsGerg2008 ? HmxCodes.GergPrefix + code[HmxCodes.KunzWagnerPrefix.Length..] : code,
                [each.BetaT, each.GammaT, each.BetaV, each.GammaV, each.Weight]),
            LemmonRule each => Row(code, [each.Xi, Decimals.Shift(each.Zeta, -FldUnits.Shift(Quantity.Volume)), each.Weight, 1, 1]),
            LinearRule each => Row(code, [each.Kt, each.Kv]),
            UnknownRule each => Row(each.Code, each.Numbers),
            _ => throw CorrelationFaults.NotWritable(rule.Kind),
        };
    }

    public IEnumerable<string> ModelLines(DepartureFunction function)
    {
        if (function.Kept.FirstOrDefault(kept => kept.Origin == KeptOrigin.Fld) is { } block)
        {
            return [.. block.Text.Split('\n'), ""];
        }

        (string names, double[] defaults) = ColumnsOf(function.Name);
        return
        [
            Commented("#MXM", "Model"),
            $"{function.Name}  {FldPlainText.AsValue(function.Citation.Title ?? "")}".TrimEnd(),
            "?",
            .. HmxCitations.Lines(function.Citation),
            "!end of info section",
            Commented(names, "Columns of the pairs' rows"),
            Commented(Numbers(defaults, 8), "Their defaults"),
            .. TermLines(function),
            "",
        ];
    }

    private static (string Names, double[] Defaults) ColumnsOf(string code)
    {
        if (code == HmxCodes.Linear)
        {
            return ("   Kt       Kv    not used not used not used not used", [1, 1, 0, 0, 0, 0]);
        }

        return HmxCodes.IsLemmon(code)
            ? ("  zeta      xi      Fpq      beta    gamma   not used", [0, 0, 0, 1, 1, 0])
            : (" BetaT    GammaT   BetaV    GammaV    Fij    not used", [1, 1, 1, 1, 0, 0]);
    }

    private static string Commented(string data, string comment) => $"{data.PadRight(CommentColumn - 1)} !{comment}";

    // REFPROP's own files give every real number a point.
    private static string Numbers(IEnumerable<double> numbers, int width) => string.Concat(numbers.Select(number =>
    {
        string digits = Decimals.Format(number);
        string token = digits.AsSpan().ContainsAny('.', 'e') ? digits : digits + ".";
        return (number < 0 ? " " + token : "  " + token).PadRight(width + 1);
    })).TrimEnd();

    private IEnumerable<string> PlaceholderLines(List<DepartureFunction> functions)
    {
        ComponentId placeholder = new() { CasNumber = HmxPairReader.Placeholder };
        string code = functions.Select(function => function.Name).FirstOrDefault(HmxCodes.IsKunzWagner, HmxCodes.KunzWagnerPrefix + "0");
        BinaryPair pair = new() { First = placeholder, Second = placeholder, Rules = [new KunzWagnerRule(1, 1, 1, 1) { Function = code }] };
        return [.. DataLines(pair), "!"];
    }

    private List<string> DataLines(BinaryPair pair)
    {
        // Every pair of NIST's files has the two rows of its critical line, with zeros where nothing is known.
        AuxiliaryRow[] criticalLine = pair.Auxiliary.Count == 0 ? [new("TC1", []), new("VC1", [])] : [];
        List<string> rows =
            [.. pair.Rules.Reverse().Select(Row), .. pair.Auxiliary.Concat(criticalLine).Select(row => Row(row.Code, row.Numbers))];
        if (isVersion3)
        {
            rows[0] = $"{pair.First.CasNumber,-CasWidth}/{pair.Second.CasNumber,-CasWidth} {rows[0].TrimStart()}";
        }
        else
        {
            rows.Insert(0, $"  {pair.First.Hash}/{pair.Second.Hash}");
        }

        return rows;
    }

    private string Row(string code, ValueList<double> numbers)
    {
        int width = isVersion3 ? HmxRuleReader.ShortWidth : HmxRuleReader.LongWidth;
        double[] padded = [.. numbers, .. new double[Math.Max(0, width - numbers.Count)]];
        string usual = Numbers(padded.Take(HmxRuleReader.ShortWidth), NumberWidth);
        return $"{Margin}{code}  {usual}{Numbers(padded.Skip(HmxRuleReader.ShortWidth), 0)}";
    }

    private IEnumerable<string> TermLines(DepartureFunction function)
    {
        List<PowerTerm> power = [.. function.Terms.OfType<PowerTerm>()];
        List<GaussianTerm> gaussian = [.. function.Terms.OfType<GaussianTerm>()];
        ValueList<KunzWagnerTerm> kunzWagner = function.KunzWagnerTerms;

        // Only XR0 is known to do without rows.
        if (function.IsEmpty && function.Name != HmxCodes.ReducingOnly)
        {
            power.Add(new PowerTerm(0, 1, 1));
        }

        int powerWidth = isVersion3 && power.TrueForAll(term => term.L == 0) ? 3 : 4;
        string counts = $"{Group(power.Count, powerWidth)}    0    {Group(kunzWagner.Count, HmxModelReader.KunzWagnerWidth)}"
            + $"    {Group(gaussian.Count, HmxModelReader.GaussianWidth)}{(isVersion3 ? "" : "    0 0    0 0")}";
        IEnumerable<double[]> rows =
        [
            .. power.Select(each => ((double[])[each.N, each.T, each.D, each.L])[..powerWidth]),
            .. kunzWagner.Select(each => (double[])[each.N, each.T, each.D, each.Eta, each.Epsilon, each.Beta, each.Gamma]),
            .. gaussian.Select(each => (double[])[each.N, each.T, each.D, 2, 2, -each.Eta, -each.Beta, each.Gamma, each.Epsilon, 0, 0, 0]),
        ];
        return
        [
            Commented("  " + counts, "Rows and columns of the normal, (spare), Kunz-Wagner and Gaussian terms"),
            .. rows.Select(row => Numbers(row[..1], 0).PadRight(24) + Numbers(row[1..], 7)),
        ];

        static string Group(int count, int width) => string.Create(CultureInfo.InvariantCulture, $"{count} {(count > 0 ? width : 0)}");
    }
}
