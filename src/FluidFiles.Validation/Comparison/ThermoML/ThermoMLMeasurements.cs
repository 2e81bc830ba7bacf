using System.Globalization;
using System.Xml.Linq;
using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Fitting;
using FluidFiles.Model;
using FluidFiles.Units;

namespace FluidFiles.Validation.Comparing;

/// <summary>Takes the measurements of one pure fluid from a ThermoML file, and says of every other data set why it is left.</summary>
/// <param name="file">The file.</param>
/// <param name="molarMass">The fluid's, in kg/mol.</param>
/// <param name="options">Which compound, and at which variables states are fixed.</param>
/// <param name="log">Takes the notes, and the faults of single points.</param>
internal sealed class ThermoMLMeasurements(ThermoMLFile file, double? molarMass, ComparisonOptions options, DiagnosticLog log)
{
    private const string Liquid = "Liquid";

    // The archive's expanded uncertainties are at a confidence of 95 %.
    private const double Coverage = 2;

    // d ln p/d ln T of a vapour pressure: Trouton's rule at one atmosphere, and the usual value at the critical point.
    private const double TroutonSlope = 10.5;
    private const double LeastSlope = 7;

    public IEnumerable<Observation> Of(FluidIdentity identity)
    {
        ThermoMLCompound compound = Choose(identity);
        log.Report(ThermoMLFaults.TakenAs(compound, identity.Name));
        foreach (ThermoMLDataSet set in file.DataSets.Where(each => each.Components.Contains(compound.Key)))
        {
            if (WhyUnusable(set) is { } reason)
            {
                log.Report(set.Declaration.Place(ThermoMLFaults.UnusedSet(set.PropertyName, set.Points.Count, reason)));
                continue;
            }

            foreach (XElement point in set.Points)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                if (Read(set, point).TryGet(out Observation? observation, out Diagnostic? fault))
                {
                    yield return observation;
                }
                else
                {
                    log.Report(fault);
                }
            }
        }
    }

    private static bool IsOfSaturationPressure(ThermoMLDataSet set) =>
        set.PropertyName is ThermoMLNames.VaporPressure or ThermoMLNames.BoilingTemperature or ThermoMLNames.NormalBoilingTemperature;

    private static bool IsGas(string? phase) => phase is "Gas" or "Ideal gas";

    private static bool IsLiquid(string? phase) => phase is Liquid or "Metastable liquid";

    private static bool IsFluid(string phase) => IsLiquid(phase) || IsGas(phase) || phase.StartsWith("Fluid", StringComparison.Ordinal)
        || phase.StartsWith("Air", StringComparison.Ordinal);

    private static string? WhyUnusable(ThermoMLDataSet set)
    {
        if (set.Components.Count > 1)
        {
            return "they are of a mixture";
        }

        if (ThermoMLNames.Find(set.PropertyName) is null)
        {
            return "that is not among the properties that are compared";
        }

        if (!set.IsDirect)
        {
            return "they are differences or ratios, not the property itself";
        }

        if (set.Phases.Append(set.PropertyPhase ?? Liquid).FirstOrDefault(phase => !IsFluid(phase)) is { } other)
        {
            return $"they involve the phase {Wording.Quote(other)}";
        }

        if (set.ConditionNames.FirstOrDefault(name => ThermoMLNames.Find(name) is null) is { } unknown)
        {
            return $"they depend on {Wording.Quote(unknown)}";
        }

        bool hasTemperature =
            set.ConditionNames.Append(set.PropertyName).Any(name => ThermoMLNames.Find(name)?.Property == PropertyTable.Temperature);
        return hasTemperature ? null : "they have no temperature";
    }

    private static double? Parse(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    // In the unit of the value. The compiler's combined uncertainty covers more than the author's, so it comes first.
    private static double? StandardUncertainty(XElement point) => Parse(point.Text("nCombStdUncertValue"))
        ?? (Parse(point.Text("nCombExpandUncertValue")) / Coverage)
        ?? Parse(point.Text("nStdUncertValue"))
        ?? (Parse(point.Text("nExpandUncertValue")) / Coverage);

    // A boiling temperature is a vapour pressure with the roles exchanged, so its uncertainty passes to the pressure.
    private static void ExchangeRoles(List<MeasuredCell> cells)
    {
        MeasuredCell temperature = cells[0];
        MeasuredCell? given = cells.Find(cell => cell.Property == PropertyTable.Pressure);
        double pressure = given?.Value ?? PhysicalConstants.StandardAtmosphere;
        double slope = Math.Max(TroutonSlope + Math.Log(PhysicalConstants.StandardAtmosphere / pressure), LeastSlope);
        cells.RemoveAll(cell => cell.Property == PropertyTable.Pressure);
        double? uncertainty = pressure * slope * temperature.Uncertainty / temperature.Value;
        cells.Insert(0, new MeasuredCell(PropertyTable.Pressure, pressure, Uncertainty: uncertainty) { Typed = given?.Typed });
    }

    private ThermoMLCompound Choose(FluidIdentity identity)
    {
        ThermoMLCompound[] pure =
            [.. file.Compounds.Where(each => file.DataSets.Any(set => set.Components is [var only] && only == each.Key))];
        int Likeness(ThermoMLCompound each) =>
            options.Compound is { } chosen ? Convert.ToInt32(each.IsCalled(chosen)) : each.Likeness(identity, molarMass);

        int best = pure.Select(Likeness).DefaultIfEmpty().Max();
        ThermoMLCompound[] likeliest = [.. pure.Where(each => best > 0 && Likeness(each) == best)];
        return likeliest is [{ } found]
            ? found
            : throw new FluidFileException(
                [ThermoMLFaults.NoSingleCompound(options.Compound ?? identity.Name, likeliest, pure) with { File = file.Name }]);
    }

    private Result<Observation> Read(ThermoMLDataSet set, XElement point)
    {
        XElement value = point.Child("nPropValue") ?? point;
        List<MeasuredCell> cells = [];
        foreach (ThermoMLNumber number in set.ConditionsOf(point).Prepend(new ThermoMLNumber(set.PropertyName, value)))
        {
            double? uncertainty = number.Element == value ? StandardUncertainty(point) : null;
            if (!Read(number, uncertainty).TryGet(out MeasuredCell? cell, out Diagnostic? fault))
            {
                return number.Element.Place(fault);
            }

            cells.Add(cell);
        }

        if (cells[0].Property == PropertyTable.Temperature)
        {
            ExchangeRoles(cells);
        }

        if (set.PropertyPhase == "Ideal gas" && cells[0].Property.Symbol == "cp")
        {
            cells[0] = cells[0] with { Property = FluidProperty.Named("cp0") };
        }

        // Two phases together mean saturation. The label of a single phase is not trusted, since the archive calls some gases liquid.
        bool hasTwoPhases = set.Phases.Any(IsLiquid) && set.Phases.Contains("Gas");
        if (IsOfSaturationPressure(set) || hasTwoPhases)
        {
            cells.Add(new MeasuredCell(PropertyTable.Quality, IsGas(set.PropertyPhase) ? 1 : 0));
        }

        // A pressure that was measured along an isochore is compared as a pressure, and a measured density as a density.
        bool isOnIsochore = cells[0].Property == PropertyTable.Pressure && !IsOfSaturationPressure(set) && !hasTwoPhases;
        MeasuredRow row = new(cells, Phase.Undetermined, options.AtDensity || isOnIsochore);
        bool isInput = !row.Measured.Contains(cells[0]);
        MeasuredCell? measured = isInput ? row.Measured.FirstOrDefault() : cells[0];
        if (measured is null || double.IsNaN(row.Conditions.Temperature))
        {
            return value.Place(ComparisonFaults.NoState());
        }

        (int line, int column) = value.Start();
        return row.Observe(measured) with { File = file.Name, Line = line, Column = column, Source = file.Source, MolarMass = molarMass };
    }

    private Result<MeasuredCell> Read(ThermoMLNumber number, double? uncertainty)
    {
        string text = number.Element.Value.Trim();
        if (ThermoMLNames.Find(number.Name) is not (FluidProperty property, Unit unit))
        {
            return ThermoMLFaults.Malformed("The value belongs to no variable that its data set declares.");
        }

        if (Parse(text) is null)
        {
            return ValueFaults.NotANumber(text);
        }

        if (unit.MolarMassPower != 0 && molarMass is null)
        {
            return ComparisonFaults.NoMolarMass();
        }

        double? inSI = uncertainty > 0 ? unit.StepToSI(uncertainty.Value, molarMass ?? 1) : null;
        return new MeasuredCell(property, unit.ToSI(text, molarMass ?? 1), Uncertainty: inSI) { Typed = new ParsedValue(text, unit) };
    }
}
