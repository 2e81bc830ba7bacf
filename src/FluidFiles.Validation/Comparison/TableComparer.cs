using FluidFiles.Formats;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>Goes through a table, and sets a calculated value or a diagnostic beside each measured one.</summary>
internal sealed class TableComparer(TableReader table, IPredictor predictor, bool atDensity)
{
    public const string PhaseColumn = "phase";
    private const string SourceColumn = "source";

    private readonly TableColumn? sources = table.Find(SourceColumn);
    private readonly HashSet<(TableColumn, string)> unanswered = [];
    private bool hasError;

    // Beside other columns, a pressure alone may be what an empty cell or a misspelt header has left of a row.
    private bool doubtsVaporPressure;

    public List<ComparedPoint> Points { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    public void Run()
    {
        if (table.Find(TableProperty.Temperature) is null || table.Columns.Count(column => column.Name is not null) < 2)
        {
            Report(table.PlaceInHeader(TableFaults.MissingColumns("a column T and one of a measured property", table.Columns)));
            return;
        }

        TableColumn[] data = [.. table.Columns.Where(each => each.Header.Length > 0 && each != sources && each != table.Find(PhaseColumn))];
        doubtsVaporPressure = data.Length > 2;
        foreach (TableColumn column in data.Where(each => each.Name is null))
        {
            Report(table.PlaceInHeader(TableFaults.UnusedColumn(column, "it names no property"), column));
        }

        while (table.MoveNext())
        {
            CompareRow();
        }

        if (Points.Count(point => point.IsExtrapolated) is > 0 and int outside)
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

        if (row.Conditions.Fixed == Fixing.Density && !row.Measured.Any())
        {
            Report(table.Place(ComparisonFaults.NoState()));
        }

        if (doubtsVaporPressure && row.HasPressureAlone && row.Measured.Any())
        {
            doubtsVaporPressure = false;
            Report(table.Place(ComparisonFaults.TakenAsVaporPressure()));
        }

        foreach ((TableColumn column, TableProperty property, double value) in row.Measured)
        {
            Points.Add(CompareCell(column, PropertyName.Of(property), value, row.Conditions));
        }
    }

    private ComparedPoint CompareCell(TableColumn column, PropertyName name, double value, Conditions at)
    {
        (TableProperty property, Phase side, bool isVolume) = Measurement.Resolve(name.Property);
        Measurement measurement = new(property, isVolume ? 1 / value : value, side == Phase.Undetermined ? at : at with { Phase = side });
        CurveValue? calculated = Calculate(measurement, column, name);
        if (value == 0 && calculated is not null)
        {
            Report(table.Place(ComparisonFaults.MeasuredZero(), column));
        }

        return new ComparedPoint(Label(name, at), name.SIUnit)
        {
            Line = table.Line,
            Source = sources is null || table.IsEmpty(sources) ? null : table.Text(sources),
            Temperature = at.Temperature,
            Pressure = at.Pressure,
            Measured = value,
            Calculated = isVolume ? 1 / calculated?.Value : calculated?.Value,
            IsExtrapolated = calculated?.IsExtrapolated ?? false,
        };
    }

    // Saturated densities and pressures have statistics apart from those of a single phase.
    private string Label(PropertyName name, Conditions at) => (name.Property, at.Fixed, at.Phase) switch
    {
        (TableProperty.Density or TableProperty.Volume, Fixing.Saturation, Phase.Liquid) => name.Symbol + "L",
        (TableProperty.Density or TableProperty.Volume, Fixing.Saturation, Phase.Vapor) => name.Symbol + "V",
        (TableProperty.Pressure, Fixing.Saturation, _) when atDensity => "psat",
        _ => name.Symbol,
    };

    private CurveValue? Calculate(Measurement measurement, TableColumn column, PropertyName name)
    {
        Diagnostic? fault;
        try
        {
            Outcome<CurveValue> outcome = measurement switch
            {
                { NeedsTemperatureAlone: true } or { Property: TableProperty.Pressure } => predictor.Predict(measurement),
                { Conditions.Fixed: Fixing.Nothing } => ComparisonFaults.NoState(),
                { Conditions: { Fixed: Fixing.Saturation, Phase: Phase.Undetermined } } => ComparisonFaults.NoSide(name),
                _ => predictor.Predict(measurement),
            };
            if (outcome.TryGet(out CurveValue value, out fault))
            {
                return value;
            }
        }
        catch (EvaluationException lacking) when (lacking.Failure == EvaluationFailure.Unavailable)
        {
            // What the model lacks, it lacks in every row.
            fault = unanswered.Add((column, lacking.Diagnostic.Code)) ? ComparisonFaults.NotGiven(name.Symbol, lacking.Message) : null;
        }
        catch (EvaluationException failed)
        {
            fault = failed.Diagnostic;
        }

        if (fault is not null)
        {
            Report(table.Place(fault, column));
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
