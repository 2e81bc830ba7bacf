using FluidFiles.Diagnostics;
using FluidFiles.Documents;
using FluidFiles.Evaluation.Mixtures;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>The columns x1, x2, y1 and so on of a mixture's measurements, which give each row a composition of its own.</summary>
/// <param name="table">The table.</param>
/// <param name="mixture">The mixture of a row that has no composition.</param>
/// <param name="needsComposition">Whether such a row is a fault instead.</param>
internal sealed class MixtureColumns(TableReader table, MixtureEvaluator mixture, bool needsComposition)
{
    // Tables go through one composition after another, or through a few in turn.
    private const int MostKept = 200;

    private readonly TableColumn?[] liquid = Find(table, mixture, "x");
    private readonly TableColumn?[] vapor = Find(table, mixture, "y");
    private readonly Dictionary<ValueList<double>, MixtureEvaluator> evaluators = [];
    private MixtureEvaluator? ofRow;

    /// <summary>The mixture of the row that was read last.</summary>
    public MixtureEvaluator Current => ofRow ?? mixture;

    public bool Contains(TableColumn column) => liquid.Concat(vapor).Any(each => each?.Index == column.Index);

    /// <summary>Reads the composition of the current row, and gives the phase that the row is then known to be of.</summary>
    /// <param name="cells">Receives the vapour's mole fractions, if they are measured values.</param>
    public Result<Phase> Read(List<MeasuredCell> cells)
    {
        if (!ReadFractions(liquid).TryGet(out double?[]? x, out Diagnostic? fault)
            || !ReadFractions(vapor).TryGet(out double?[]? y, out fault))
        {
            return fault;
        }

        bool hasLiquid = x.Any(each => each is not null);
        bool hasVapor = y.Any(each => each is not null);
        if (!hasLiquid && !hasVapor)
        {
            ofRow = null;
            return needsComposition ? table.Place(ComparisonFaults.NoComposition()) : Phase.Undetermined;
        }

        if (Choose(hasLiquid ? x : y) is { } wrong)
        {
            return table.Place(wrong);
        }

        if (!hasLiquid || !hasVapor)
        {
            return hasVapor ? Phase.Vapor : Phase.Undetermined;
        }

        cells.Add(new MeasuredCell(PropertyTable.Quality, 0));
        for (int i = 0; i < y.Length; i++)
        {
            if (y[i] is { } measured && vapor[i] is { Property: { } property } column)
            {
                cells.Add(new MeasuredCell(property, measured, table.PositionOf(column)));
            }
        }

        return Phase.Liquid;
    }

    private static TableColumn?[] Find(TableReader table, MixtureEvaluator mixture, string symbol) =>
    [
        .. ComponentProperties.Find(symbol, mixture.Mixture.Components.Count).Select(property =>
            table.Find(property.Symbol) is { UnitText: "" or "1" or "-" } column ? column with { Property = property } : null),
    ];

    private Result<double?[]> ReadFractions(TableColumn?[] columns)
    {
        double?[] fractions = new double?[columns.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            if (columns[i] is not { } column || table.IsEmpty(column))
            {
                continue;
            }

            if (!table.Number(column).TryGet(out ParsedValue number, out Diagnostic? fault))
            {
                return fault;
            }

            fractions[i] = number.ToSI(molarMass: 1);
        }

        return fractions;
    }

    // Makes the mixture of some fractions the current one, or says what is wrong with them.
    private Diagnostic? Choose(double?[] given)
    {
        if (given.Count(each => each is null) > 1)
        {
            return ComparisonFaults.NoComposition();
        }

        double rest = Math.Max(0, 1 - given.Sum(each => each ?? 0));
        ValueList<double> fractions = [.. given.Select(each => each ?? rest)];
        ComponentId[] components = [.. mixture.Mixture.Components.Select(fluid => ComponentId.Of(fluid.Identity))];
        if (MixtureChecks.OfComposition(components, fractions).FirstOrDefault() is { } fault)
        {
            return fault with { Subject = null };
        }

        if (evaluators.Count == MostKept)
        {
            evaluators.Clear();
        }

        ofRow = evaluators.GetValueOrDefault(fractions) ?? mixture.WithMoleFractions(fractions);
        evaluators[fractions] = ofRow;
        return null;
    }
}
