using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// Fills in the constants and limits that an FLD file has a line for: from the source where it states them, else from the equation.
/// </summary>
internal sealed class FldConstantsCompletion
{
    /// <summary>Derived constants only inform, so they need not be longer than a person would print.</summary>
    private const int Digits = 9;

    /// <summary>The reduced temperature at which Pitzer's acentric factor is defined.</summary>
    private const double PitzerTemperature = 0.7;

    private readonly Lazy<Evaluator> evaluator;
    private readonly List<string> derived = [];
    private readonly List<string> missing = [];
    private readonly List<Diagnostic> standIns = [];

    private FldConstantsCompletion(Fluid alone) => evaluator = new(() => alone.CreateEvaluator());

    /// <summary>Completes equation <paramref name="index"/> of <paramref name="source"/>, given in its FLD form.</summary>
    public static EquationOfState Complete(
        Fluid source,
        int index,
        EquationOfState equation,
        bool isVersion9,
        ICollection<Diagnostic> report)
    {
        if (equation is UnknownEquation)
        {
            return equation;
        }

        string path = $"equations[{index}]";

        // The melting line is left out, since it would forbid the densest state of the range.
        FldConstantsCompletion completion = new(source with
        {
            Equations = [source.Equations[index]],
            Correlations = [.. source.Correlations.Where(each => each is Ancillary)],
        });

        // The fluid's constants belong to its first equation, apart from the temperature of its triple point.
        double? triple = source.TriplePoint(equation)?.Temperature;
        StatedValues stated = completion.Constants(equation, index == 0 ? source.Stated : new StatedValues(), triple, path);
        completion.standIns.ForEach(report.Add);
        ValidityRange range = completion.Range(equation.Range, stated);
        stated = stated with { TrueCritical = isVersion9 ? null : equation.Stated.TrueCritical };
        ReportStates(equation.Stated, stated, path + ".stated", report);
        if (completion.derived.Count > 0)
        {
            report.Add(ConversionNotes.Derived(path, $"Computed from equation {index}: {string.Join(", ", completion.derived)}."));
        }

        if (completion.missing.Count > 0)
        {
            report.Add(
                ConversionNotes.Derived(
                    path,
                    $"Not stated, not given by equation {index}, and so written as unknown: {string.Join(", ", completion.missing)}."));
        }

        return equation with { Stated = stated, Range = range };
    }

    /// <summary>The header's constants: as the source states them for the fluid, else those of the main equation.</summary>
    public static StatedValues Header(Fluid source, EquationOfState main, ICollection<Diagnostic> report)
    {
        StatedValues own = source.Stated;

        // CoolProp's files store the coldest state of the range as the fluid's triple point, and the true one beside the equation.
        bool isColdestState = own.TripleLiquid?.Temperature == source.Equations[0].Stated.ColdestLiquid?.Temperature;
        double? triple = isColdestState ? null : own.TripleLiquid?.Temperature;
        StatedValues header = new()
        {
            MolarMass = own.MolarMass ?? main.MolarMass,
            TripleLiquid = FldConstants.State(triple ?? main.Stated.TripleLiquid?.Temperature),
            NormalBoilingTemperature = own.NormalBoilingTemperature ?? main.Stated.NormalBoilingTemperature,
            Critical = FldConstants.State(
                own.Critical?.Temperature ?? main.Stated.Critical?.Temperature,
                own.Critical?.Pressure ?? main.Stated.Critical?.Pressure,
                own.Critical?.Density ?? main.Stated.Critical?.Density),
            AcentricFactor = own.AcentricFactor ?? main.Stated.AcentricFactor,
        };
        ReportStates(own, header, "stated", report);
        return header;
    }

    private static void ReportStates(StatedValues source, StatedValues written, string path, ICollection<Diagnostic> report)
    {
        string[] states =
        [
            .. FieldWalker.Flatten(source).Select(field => field.Path).Except(FieldWalker.Flatten(written).Select(field => field.Path))
                .Select(field => field.Split('.')[0]).Distinct(),
        ];
        if (states.Length > 0)
        {
            report.Add(
                ConversionNotes.Omitted(
                    $"{path}.{states[0]}",
                    $"Stored values that follow from the equation have no place in this FLD file: {string.Join(", ", states)}."));
        }
    }

    private StatedValues Constants(EquationOfState equation, StatedValues fluid, double? triple, string path)
    {
        StatedValues own = equation.Stated;
        StatedState? stated = own.Critical ?? fluid.Critical;
        StatedState? critical = FldConstants.State(
            stated?.Temperature ?? Derive("critical temperature", each => each.CriticalPoint.Temperature),
            stated?.Pressure ?? Derive("critical pressure", each => each.CriticalPoint.Pressure),
            stated?.Density ?? Derive("critical density", each => each.CriticalPoint.Density));
        if (equation is PengRobinsonEquation && fluid.Critical is not null)
        {
            return new StatedValues();
        }

        if (critical is not { Temperature: not null, Density: not null })
        {
            standIns.Add(ConversionNotes.Differs(
                $"{path}.stated.critical", $"No critical point is stated or could be found; the reducing point stands in for it."));
            critical = FldConstants.State(
                critical?.Temperature ?? equation.ReducingTemperature,
                critical?.Pressure ?? own.Reducing?.Pressure,
                critical?.Density ?? equation.ReducingDensity);
        }

        if (triple is null && equation.Range.MinTemperature is { } lowest)
        {
            standIns.Add(ConversionNotes.Differs(
                $"{path}.stated.tripleLiquid.T",
                $"The source states no triple point, which REFPROP requires; the lowest temperature, {lowest} K, stands in for it."));
            triple = lowest;
        }

        StatedState[] atTriple =
        [
            .. new[] { own.TripleLiquid, fluid.TripleLiquid, own.ColdestLiquid }
                .OfType<StatedState>()
                .Where(state => state.Temperature == triple),
        ];
        return new StatedValues
        {
            Critical = critical,
            TripleLiquid = triple is not { } temperature ? null : FldConstants.State(
                temperature,
                atTriple.Select(state => state.Pressure).FirstOrDefault(value => value > 0)
                    ?? Derive("triple-point pressure", each => each.SaturationAtTemperature(temperature).Pressure),
                atTriple.Select(state => state.Density).FirstOrDefault(value => value > 0)
                    ?? Derive("triple-point density", each => each.SaturationAtTemperature(temperature).LiquidDensity)),
            NormalBoilingTemperature = own.NormalBoilingTemperature ?? fluid.NormalBoilingTemperature
                ?? Derive("normal boiling point", each => each.SaturationAtPressure(PhysicalConstants.StandardAtmosphere).Temperature),
            AcentricFactor = own.AcentricFactor ?? fluid.AcentricFactor ?? Derive("acentric factor", AcentricFactor),
        };
    }

    private ValidityRange Range(ValidityRange range, StatedValues stated)
    {
        double? coldest = NoteIfMissing(range.MinTemperature ?? stated.TripleLiquid?.Temperature, "lowest temperature");
        return new ValidityRange
        {
            MinTemperature = coldest,
            MaxTemperature = NoteIfMissing(range.MaxTemperature, "highest temperature"),
            MaxPressure = NoteIfMissing(range.MaxPressure, "highest pressure"),
            MaxDensity = range.MaxDensity ?? DeriveMaxDensity(coldest, range.MaxPressure),
        };
    }

    private double? DeriveMaxDensity(double? coldest, double? maxPressure) =>
        coldest is { } temperature ? Derive("maximum density", each => MaxDensity(each, temperature, maxPressure)) : null;

    // A limit is its authors' judgement, which no calculation can stand in for.
    private double? NoteIfMissing(double? limit, string name)
    {
        if (limit is null)
        {
            missing.Add(name);
        }

        return limit;
    }

    private static double AcentricFactor(Evaluator evaluator)
    {
        State critical = evaluator.CriticalPoint;
        return -1 - Math.Log10(evaluator.SaturationAtTemperature(PitzerTemperature * critical.Temperature).Pressure / critical.Pressure);
    }

    // The range is densest in its cold corner. The margin keeps that corner inside after rounding.
    private static double MaxDensity(Evaluator evaluator, double temperature, double? pressure)
    {
        const double Margin = 1.001;
        const int LimitDigits = 4;
        double density = pressure is { } highest
            && evaluator.TryAt(InputPair.TemperaturePressure, temperature, highest, out State corner, out _)
            ? corner.Density
            : evaluator.SaturationAtTemperature(temperature).LiquidDensity;
        return Decimals.Round(Margin * density, LimitDigits);
    }

    private double? Derive(string name, Func<Evaluator, double> compute)
    {
        try
        {
            double value = Decimals.Round(compute(evaluator.Value), Digits);
            derived.Add(name);
            return value;
        }
        catch (EvaluationException)
        {
            missing.Add(name);
            return null;
        }
    }
}
