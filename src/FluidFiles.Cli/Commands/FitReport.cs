using FluidFiles.Cli.Output;
using FluidFiles.Validation;

namespace FluidFiles.Cli.Commands;

/// <summary>The tables that a paper gives of its fit.</summary>
internal static class FitReport
{
    private const int CheckDigits = 7;
    private const int TemperatureDigits = 4;

    // The numbers of a whole Helmholtz equation are read in its file. Up to this many are worth a table on the screen.
    private const int MostValuesShown = 20;

    public static void Write(FluidFit fit, OutputFormat format, TextWriter output)
    {
        Section statistics = CompareCommand.Statistics(fit.Comparison);
        Section setAside = PointTable.In(UnitSystem.SI, fit.SetAside) with { Name = "setAside" };
        if (format == OutputFormat.Json)
        {
            Section.WriteJson(output, statistics, setAside, Constraints(fit), Values(fit), CheckValues(fit));
            return;
        }

        if (format == OutputFormat.Csv)
        {
            statistics.Write(format, output);
            return;
        }

        (string Title, Section Table)[] parts =
        [
            ("Deviations, 100 (measured - calculated) / measured, of all points", statistics),
            ("Points set aside", setAside),
            ("Constraints", Constraints(fit)),
            ("Fitted values, in SI molar units", fit.Values.Count > MostValuesShown ? Values(fit) with { Rows = [] } : Values(fit)),
            ("Check values, calculated from the result", CheckValues(fit)),
        ];
        foreach ((int i, (string title, Section table)) in parts.Where(part => part.Table.Rows.Any()).Index())
        {
            output.WriteLine(i == 0 ? title : Environment.NewLine + title);
            table.Write(format, output);
        }
    }

    private static Section Constraints(FluidFit fit) => new(
        "constraints",
        [new("outcome"), new("T", "K") { Digits = TemperatureDigits }, new("constraint")],
        fit.Constraints.Select(each => (Cell[])[each.Holds ? "holds" : "fails", each.FailsAt, each.Statement]));

    private static Section Values(FluidFit fit) =>
        new("values", [new("path"), new("value") { Digits = 15 }], fit.Values.Select(each => (Cell[])[each.Path, each.Number]));

    private static Section CheckValues(FluidFit fit)
    {
        FluidProperty[] properties = [.. fit.CheckValues.SelectMany(row => row.Keys).Distinct()];
        return new Section(
            "checkValues",
            [.. properties.Select(each => new Column(each.Symbol, each.SIUnit) { Digits = CheckDigits })],
            fit.CheckValues.Select(row => properties.Select(each => (Cell)row.GetValueOrDefault(each, double.NaN)).ToArray()));
    }
}
