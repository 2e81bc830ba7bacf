namespace FluidFiles.Web.Operations;

/// <summary>A value as it was typed, with its unit.</summary>
internal sealed record TypedValue(string Symbol, string Text);

/// <param name="File">The file in the editor.</param>
/// <param name="Subject">The equation.</param>
/// <param name="Pair">The pair that the two values are; null for saturation at the one value.</param>
/// <param name="Values">The inputs.</param>
/// <param name="Units">The units of the results.</param>
internal sealed record CalculateRequest(
    EditedFile File, Subject Subject, InputPair? Pair, IReadOnlyList<TypedValue> Values, UnitSystem Units);

/// <summary>One value, or why there is none.</summary>
internal sealed record Cell(double? Value, bool IsExtrapolated, string? WhyNone);

/// <summary>One property: of a state, of the saturated liquid and vapour, or of the two together.</summary>
internal sealed record PropertyRow(string Symbol, string Description, string Unit, IReadOnlyList<Cell> Cells);

/// <param name="Phase">Null for saturation.</param>
/// <param name="Rows">The properties.</param>
/// <param name="Cautions">Reasons to doubt them.</param>
internal sealed record CalculateResult(Phase? Phase, IReadOnlyList<PropertyRow> Rows, IReadOnlyList<Finding> Cautions);

/// <summary>Gives the properties of a state, or of a point of the saturation curve.</summary>
internal static class Calculating
{
    private static readonly string[] OfOnePhase =
        ["T", "p", "rho", "h", "s", "u", "cv", "cp", "w", "Z", "joule_thomson", "kappa_T", "alpha_p", "viscosity", "conductivity"];

    private static readonly string[] OfBothPhases = ["hfg", "surface_tension"];

    public static CalculateResult Calculate(CalculateRequest request)
    {
        LoadedFile file = request.File.Load();
        return file.OrRefuse(() => Calculate(request, file));
    }

    public static FluidProperty Named(string symbol) =>
        FluidProperty.Find(symbol) ?? throw new ArgumentOutOfRangeException(nameof(symbol), symbol, "There is no such property.");

    private static CalculateResult Calculate(CalculateRequest request, LoadedFile file)
    {
        TransportOptions options = new() { Equation = request.Subject.Equation, ReferenceFluids = new FluidLibrary() };
        PropertyEvaluator evaluator = file.FluidOf(request.Subject).CreatePropertyEvaluator(options);
        PropertySet properties = Solve(request, evaluator);
        List<Finding> cautions = [.. file.GrossFaultsOf(request.Subject)];
        if (properties.Warning is { } warning)
        {
            cautions.Add(file.ToFinding(warning));
        }

        if (request.Pair is null)
        {
            IEnumerable<PropertyRow> ofEach = OfOnePhase.Select(symbol => Row(symbol, $"{symbol}L", $"{symbol}V"));
            PropertyRow[] rows = [.. ofEach, .. OfBothPhases.Select(symbol => Row(symbol, symbol))];
            Cell[] results = [.. rows.Where(row => row.Symbol != request.Values[0].Symbol).SelectMany(row => row.Cells)];
            return Array.Exists(results, cell => cell.Value is not null)
                ? new CalculateResult(Phase: null, rows, cautions)
                : throw RefusalException.Of($"{results[0].WhyNone}");
        }

        string[] symbols = properties.Phase == Phase.TwoPhase ? ["Q", .. OfOnePhase] : OfOnePhase;
        return new CalculateResult(properties.Phase, [.. symbols.Select(symbol => Row(symbol, symbol))], cautions);

        PropertyRow Row(string symbol, params string[] columns)
        {
            FluidProperty property = Named(symbol);
            string unit = property.UnitIn(request.Units);
            return new PropertyRow(symbol, property.Description, unit, [.. columns.Select(each => CellOf(properties, Named(each), unit))]);
        }
    }

    private static PropertySet Solve(CalculateRequest request, PropertyEvaluator evaluator)
    {
        double[] values = [.. request.Values.Select(value => Parse(value, evaluator))];
        if (request.Pair is { } pair)
        {
            return evaluator.At(pair, values[0], values[1]);
        }

        return request.Values[0].Symbol == "T" ? evaluator.SaturationAtTemperature(values[0]) : evaluator.SaturationAtPressure(values[0]);
    }

    private static double Parse(TypedValue value, PropertyEvaluator evaluator)
    {
        try
        {
            return evaluator.Parse(value.Symbol, value.Text);
        }
        catch (FormatException mistyped)
        {
            throw RefusalException.Of($"The {Named(value.Symbol).Description}: {mistyped.Message}");
        }
    }

    private static Cell CellOf(PropertySet properties, FluidProperty property, string unit)
    {
        try
        {
            return properties.TryGet(property, out PropertyValue value, out Diagnostic? reason)
                ? new Cell(value.In(unit), value.IsExtrapolated, WhyNone: null)
                : new Cell(Value: null, IsExtrapolated: false, reason.Message);
        }
        catch (EvaluationException noMolarMass)
        {
            return new Cell(Value: null, IsExtrapolated: false, noMolarMass.Diagnostic.Message);
        }
    }
}
