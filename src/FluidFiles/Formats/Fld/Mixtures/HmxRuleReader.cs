using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads the rows of a pair. The code says what the numbers mean: the names of the columns are sometimes wrong.</summary>
/// <param name="log">Takes the faults.</param>
/// <param name="betaModels">The codes of the file's models that call their first column BetaT.</param>
internal sealed class HmxRuleReader(ReadLog log, IReadOnlySet<string> betaModels)
{
    /// <summary>The numbers in a row of version 3.</summary>
    public const int ShortWidth = 6;

    /// <summary>The numbers in a row since version 4.</summary>
    public const int LongWidth = 12;

    private const int RuleColumns = 5;

    private readonly NumberLines numbers = new(log);

    public AuxiliaryRow? ReadAuxiliary(string code, FldLine line) =>
        numbers.Read(line, 1, $"{code} row", new SourceMap()) is { } row ? new AuxiliaryRow(code, WithoutLastZeros(row)) : null;

    public Located<MixingRule>? ReadRule(string code, TextSpan codeSpan, FldLine line)
    {
        SourceMap map = new();
        map.Add("", new Origin(codeSpan));
        string what = $"{code} row";
        if (numbers.Read(line, RuleColumns, what, map) is not { } row)
        {
            return null;
        }

        if (row.Count is not (ShortWidth or LongWidth))
        {
            log.Report(MixtureFaults.OddWidth(code, row.Count), line.Data);
        }

        MixingRule rule = RuleOf(code, row);
        if (rule is not UnknownRule)
        {
            numbers.ReportSurplus(row, ColumnsUsed(code), what);
        }

        return new Located<MixingRule>(rule, map);
    }

    private static int ColumnsUsed(string code) => code switch
    {
        HmxCodes.Linear => 2,
        HmxCodes.ReducingOnly => 4,
        string => RuleColumns,
    };

    private static ValueList<double> WithoutLastZeros(FldRow row)
    {
        double[] all = [.. Enumerable.Range(0, row.Count).Select(column => row[column])];
        return [.. all.AsSpan().TrimEnd(0.0)];
    }

    private MixingRule RuleOf(string code, FldRow row)
    {
        if (code == HmxCodes.Linear)
        {
            return new LinearRule(row.Bind(0, "kt"), row.Bind(1, "kv")) { Function = code };
        }

        // The header calls the temperature term zeta and the volume term xi, the reverse of Lemmon's papers and of CoolProp.
        // The last two numbers are exponents, whose meaning is known only where both are 1.
        if (HmxCodes.IsLemmon(code) && row[3] == 1 && row[4] == 1)
        {
            return new LemmonRule(row.Bind(0, "xi"), row.Bind(1, "zeta", Quantity.Volume)) { Weight = row.Bind(2, "F"), Function = code };
        }

        bool isGerg = HmxCodes.IsGerg(code);
        if (HmxCodes.IsLemmon(code) || !(isGerg || HmxCodes.IsKunzWagner(code) || betaModels.Contains(code)))
        {
            return new UnknownRule(code, WithoutLastZeros(row)) { Function = code };
        }

        return new KunzWagnerRule(row.Bind(0, "betaT"), row.Bind(1, "gammaT"), row.Bind(2, "betaV"), row.Bind(3, "gammaV"))
        {
            Weight = code == HmxCodes.ReducingOnly ? 0 : row.Bind(4, "F"),
            Function = isGerg ? HmxCodes.KunzWagnerPrefix + code[HmxCodes.GergPrefix.Length..] : code,
            IsGerg2008 = isGerg,
        };
    }
}
