using FluidFiles.Evaluation.Properties;
using FluidFiles.Formats;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>Goes through a table, and sets a calculated value or a diagnostic beside each measured one.</summary>
internal sealed class TableComparer(TableReader table, Predictor predictor, bool atDensity)
{
    public const string PhaseColumn = "phase";
    private const string SourceColumn = "source";

    private readonly TableColumn? sources = table.Find(SourceColumn);
    private readonly HashSet<(TableColumn, string)> reportedAsUnavailable = [];
    private bool hasError;

    // Beside other columns, a pressure alone may be what an empty cell or a misspelt header has left of a row.
    private bool warnsOfPressureAlone;

    public List<ComparedPoint> Points { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    public void Run(CancellationToken cancellation)
    {
        if (table.Find(PropertyTable.Temperature) is null || table.Columns.Count(column => column.Property is not null) < 2)
        {
            Report(table.PlaceInHeader(TableFaults.MissingColumns("a column T and one of a measured property", table.Columns)));
            return;
        }

        TableColumn[] data = [.. table.Columns.Where(each => each.Header.Length > 0 && each != sources && each != table.Find(PhaseColumn))];
        warnsOfPressureAlone = data.Length > 2;
        foreach (TableColumn column in data.Where(each => each.Property is null))
        {
            Report(table.PlaceInHeader(TableFaults.UnusedColumn(column, "it names no property"), column));
        }

        while (table.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            CompareRow();
        }

        int outside = Points.Count(point => point.IsExtrapolated);
        if (outside > 0)
        {
            Report(ComparisonFaults.Extrapolated(outside) with { File = table.Name });
        }

        if (!hasError && Points.TrueForAll(point => point.Deviation is null))
        {
            Report(ComparisonFaults.NoPoints() with { File = table.Name });
        }
    }

    private void CompareRow()
    {
        if (!MeasuredRow.Read(table, predictor.MolarMass, atDensity).TryGet(out MeasuredRow? row, out Diagnostic? fault))
        {
            Report(fault);
            return;
        }

        if (row.Conditions.FixedBy == FixedBy.Density && !row.Measured.Any())
        {
            Report(table.Place(ComparisonFaults.NoState()));
        }

        if (warnsOfPressureAlone && row.HasPressureAlone && row.Measured.Any())
        {
            warnsOfPressureAlone = false;
            Report(table.Place(ComparisonFaults.TakenAsVaporPressure()));
        }

        foreach (MeasuredCell cell in row.Measured)
        {
            Points.Add(CompareCell(cell, row.Conditions));
        }
    }

    private ComparedPoint CompareCell(MeasuredCell cell, Conditions at)
    {
        PropertyValue? calculated = Calculate(cell, at);
        if (cell.Value == 0 && calculated is not null)
        {
            Report(table.Place(ComparisonFaults.MeasuredZero(), cell.Column));
        }

        return new ComparedPoint(Label(cell.Property, at), cell.Property.SIUnit)
        {
            Line = table.Line,
            Source = sources is null || table.IsEmpty(sources) ? null : table.Text(sources),
            Temperature = at.Temperature,
            Pressure = at.Pressure,
            Measured = cell.Value,
            Calculated = calculated?.Value,
            IsExtrapolated = calculated?.IsExtrapolated ?? false,
        };
    }

    // Saturated densities and pressures have statistics apart from those of a single phase.
    private string Label(FluidProperty property, Conditions at)
    {
        if (at.FixedBy != FixedBy.Saturation)
        {
            return property.Symbol;
        }

        bool isDensity = property == PropertyTable.Density || property == PropertyTable.Volume;
        if (isDensity && at.Phase != Phase.Undetermined)
        {
            return property.Symbol + (at.Phase == Phase.Liquid ? "L" : "V");
        }

        return property == PropertyTable.Pressure && atDensity ? "psat" : property.Symbol;
    }

    private PropertyValue? Calculate(MeasuredCell cell, Conditions at)
    {
        Measurement measurement = Measurement.Of(cell.Property, cell.Value, at);
        bool needsPhase = measurement.Property != PropertyTable.Pressure && !measurement.Property.DependsOnTemperatureAlone
            && measurement.Property.OfVaporization is null;
        if (needsPhase && measurement.Conditions is { FixedBy: FixedBy.Saturation, Phase: Phase.Undetermined })
        {
            Report(table.Place(ComparisonFaults.NoSide(cell.Property), cell.Column));
            return null;
        }

        if (predictor.Predict(measurement).TryGet(out PropertyValue value, out Diagnostic? fault))
        {
            return value;
        }

        if (fault.GetFailure() != EvaluationFailure.Unavailable)
        {
            Report(table.Place(fault, cell.Column));
            return null;
        }

        // What the model lacks, it lacks in every row, so it is said once for each column.
        bool isFirstTime = reportedAsUnavailable.Add((cell.Column, fault.Code));
        if (isFirstTime)
        {
            Report(table.Place(ComparisonFaults.NotGiven(cell.Property.Symbol, fault.Message), cell.Column));
        }

        return null;
    }

    // A comparison that failed always shows an error, however many warnings came first.
    private void Report(Diagnostic diagnostic)
    {
        bool isFirstError = diagnostic.Severity == Severity.Error && !hasError;
        hasError |= isFirstError;
        if (Diagnostics.Count < Limits.Diagnostics || isFirstError)
        {
            Diagnostics.Add(diagnostic);
        }
        else if (Diagnostics.Count == Limits.Diagnostics)
        {
            Diagnostics.Add(FileFaults.TooManyDiagnostics() with { File = table.Name });
        }
    }
}
