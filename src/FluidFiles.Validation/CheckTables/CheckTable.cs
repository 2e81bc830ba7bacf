using System.Diagnostics;
using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.CheckTables;

/// <summary>The rows of a table of check values that are for one fluid, as checks of its main equation and its correlations.</summary>
internal sealed class CheckTable
{
    // The typo search evaluates each of these thousands of times. The number bounds that work.
    private const int MostLinearValues = 24;

    // Half a unit of the last digit, and room for a value that lies exactly between two.
    private const double HalfUnit = 0.500001;

    // A model is absent, is not understood, or lacks its reference fluid. None of these says that the file has a wrong number.
    private static readonly string[] MissingModelCodes = ["FF4501", "FF4502", "FF4503"];

    private readonly string name;
    private readonly string file;
    private readonly List<CheckRow> rows;
    private readonly TransportOptions transport;
    private readonly Action checkpoint;

    public CheckTable(CheckValues values, ValidationContext context, IFluidResolver? referenceFluids)
    {
        FluidIdentity identity = context.Fluid.Identity;
        file = context.Source.Name;
        string?[] names =
        [
            identity.Name, identity.FullName, identity.CasNumber, identity.Formula, identity.Find(FactKind.RefpropName),
            Path.GetFileName(file).Split('.')[0], .. identity.Aliases,
        ];
        HashSet<string> known = new(names.OfType<string>().Select(LettersAndDigits), StringComparer.OrdinalIgnoreCase);
        name = values.Name;
        rows = [.. values.Rows.Where(row => row.Fluid.Length == 0 || known.Contains(LettersAndDigits(row.Fluid)))];
        transport = new TransportOptions { ReferenceFluids = referenceFluids ?? new FluidLibrary() };
        checkpoint = context.Checkpoint;
    }

    /// <summary>Says how many of the values a fluid meets, so that a table which was not used cannot pass for one that was met.</summary>
    public Diagnostic Summarize(Fluid fluid)
    {
        if (fluid.MainEquation is null || EquationUnderTest.Of(fluid, 0) is not { } tested)
        {
            return CheckFaults.NoEquation(name);
        }

        List<CheckResult> results = Run(tested, _ => true);
        return results.Count == 0
            ? CheckFaults.NoRows(fluid.Identity.Name, name)
            : CheckFaults.Met(results.Count(each => each.IsPassed), results.Count, name);
    }

    /// <summary>Checks the values that come from the equation alone.</summary>
    public List<CheckResult> Run(EquationUnderTest tested) => Run(tested, cell => cell.Correlation is null);

    /// <summary>Checks the values that come from the recommended model of a property, where the file has what that needs.</summary>
    public List<CheckResult> Run(EquationUnderTest tested, CorrelatedProperty property) =>
        Run(tested, cell => cell.Correlation == property);

    /// <summary>Says why values of a property cannot be checked, at the first of them; null if all can.</summary>
    public Diagnostic? FindObstacle(EquationUnderTest tested, CorrelatedProperty property)
    {
        PropertyEvaluator properties = new(tested.Fluid, tested.Evaluator, transport);
        foreach ((CheckRow row, CheckCell cell) in Cells(each => each.Correlation == property))
        {
            if (MissingModel(ValueOf(StatesOf(properties, row)[0].Value, row, cell.Property)) is { } reason)
            {
                return InTable(CheckFaults.NotChecked(cell, reason), cell);
            }
        }

        return null;
    }

    /// <summary>The printed values that are linear in the coefficients: p and cv at a given temperature and density.</summary>
    public IEnumerable<LinearValue> LinearValues(double molarMass) => rows
        .Where(row => row.Pair == InputPair.TemperatureDensity)
        .SelectMany(row => row.Outputs.Where(IsLinear).Select(cell => ToLinearValue(row, cell, molarMass)))
        .Take(MostLinearValues);

    private static string LettersAndDigits(string text) => string.Concat(text.Where(char.IsLetterOrDigit));

    private static Diagnostic? MissingModel(Result<double> computed) =>
        !computed.TryGet(out _, out Diagnostic? reason) && MissingModelCodes.Contains(reason.Code) ? reason : null;

    private static bool IsLinear(CheckCell cell) =>
        cell.Property.StateProperty is StateProperty.Pressure or StateProperty.IsochoricHeatCapacity;

    private static LinearValue ToLinearValue(CheckRow row, CheckCell cell, double molarMass) => new(
        Temperature: row.Inputs[0].Printed.ToSI(molarMass),
        Density: row.Inputs[1].Printed.ToSI(molarMass),
        IsPressure: cell.Property.StateProperty == StateProperty.Pressure,
        cell.Printed.ToSI(molarMass),
        cell.Printed.LastDigit(molarMass));

    private static Result<double> ValueOf(Result<PropertySet> found, CheckRow row, FluidProperty property)
    {
        if (!found.TryGet(out PropertySet set, out Diagnostic? reason))
        {
            return reason;
        }

        // In a row of saturation states, a column that names no phase is the liquid's.
        if (row.Pair is null && !property.Needs(Requires.Saturation))
        {
            set = set.SaturatedPhase(Phase.Liquid);
        }

        return set.TryGet(property, out PropertyValue value, out reason) ? value.Value : reason;
    }

    // A table may print a saturated or a metastable state by its density, which is rounded and may fall just inside the dome.
    // The cells of a row share its states, each of which is solved when a cell first needs it.
    private static Lazy<Result<PropertySet>>[] StatesOf(PropertyEvaluator properties, CheckRow row)
    {
        double[] inputs = [.. row.Inputs.Select(input => input.Printed.ToSI(properties.MolarMass ?? double.NaN))];
        if (row.Pair is not { } pair)
        {
            return [new(() => properties.SolveSaturation(row.Inputs[0].Property, inputs[0]))];
        }

        Lazy<Result<PropertySet>> stable = new(() => properties.Solve(pair, inputs[0], inputs[1]));
        return pair == InputPair.TemperatureDensity ? [new(() => properties.SolveHomogeneous(inputs[0], inputs[1])), stable] : [stable];
    }

    private IEnumerable<(CheckRow Row, CheckCell Cell)> Cells(Func<CheckCell, bool> isWanted) =>
        rows.SelectMany(row => row.Outputs.Where(isWanted).Select(cell => (row, cell)));

    private List<CheckResult> Run(EquationUnderTest tested, Func<CheckCell, bool> isWanted)
    {
        PropertyEvaluator properties = new(tested.Fluid, tested.Evaluator, transport);
        List<CheckResult> results = [];
        foreach (CheckRow row in rows)
        {
            Lazy<Result<PropertySet>>[] states = StatesOf(properties, row);
            results.AddRange(row.Outputs.Where(isWanted).Select(cell => Check(properties, states, row, cell)).OfType<CheckResult>());
        }

        return results;
    }

    // The cell passes if any way of computing it does. Otherwise the first way is reported. Null if the file has no model for it.
    private CheckResult? Check(PropertyEvaluator properties, Lazy<Result<PropertySet>>[] states, CheckRow row, CheckCell cell)
    {
        checkpoint();
        CheckResult? first = null;
        foreach (Lazy<Result<PropertySet>> state in states)
        {
            Result<double> computed = ValueOf(state.Value, row, cell.Property);
            if (cell.Correlation is not null && MissingModel(computed) is not null)
            {
                return null;
            }

            CheckResult result = Compare(cell, computed, properties.MolarMass ?? double.NaN);
            if (result.IsPassed)
            {
                return result;
            }

            first ??= result;
        }

        return first ?? throw new UnreachableException("Every cell is computed in at least one way.");
    }

    private CheckResult Compare(CheckCell cell, Result<double> computed, double molarMass)
    {
        bool isComputed = computed.TryGet(out double value, out Diagnostic? reason);
        double misfit = isComputed ? (value - cell.Printed.ToSI(molarMass)) / (HalfUnit * cell.Printed.LastDigit(molarMass)) : double.NaN;
        string place = $"check value {cell.Line} {cell.Column}";
        return CheckResult.Of(place, misfit, resolution: 1, tolerance: 0, Describe) with { IsExact = true };

        Diagnostic Describe()
        {
            Diagnostic fault =
                reason is null ? CheckFaults.Missed(cell, file, value, molarMass) : CheckFaults.NotComputed(cell, file, reason);
            return InTable(fault, cell);
        }
    }

    private Diagnostic InTable(Diagnostic diagnostic, CheckCell cell) =>
        diagnostic with { File = name, Line = cell.Line, Column = cell.Column };
}
