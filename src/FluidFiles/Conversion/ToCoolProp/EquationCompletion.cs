using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// Derives what CoolProp requires of one equation: integration constants, limits, the acentric factor and the stored states.
/// </summary>
internal sealed class EquationCompletion(Fluid fluid, int index, ICollection<Diagnostic> report)
{
    // Published anchors agree with their equations to 4e-7, so all but the slightest edits show in them.
    private const double AnchorTolerance = 1e-5;

    // A stated temperature this close to the equation's is the same one, rounded.
    private const double SameTemperature = 1e-4;

    // The same for the critical pressure, which moves about seven times as fast and is printed to fewer digits.
    private const double SamePressure = 2e-3;

    // Where CoolProp's own files have their anchor.
    private const double AnchorTemperature = 1.1;
    private const double AnchorDensity = 0.9;

    // Stand-ins for limits that a source does not state, as multiples of the critical values.
    private const double UsualMaxTemperature = 2;
    private const double UsualMaxPressure = 10;

    // Pitzer's definition.
    private const double AcentricTemperature = 0.7;

    private readonly EquationOfState equation = fluid.Equations[index];
    private readonly string path = $"equations[{index}]";
    private readonly StateSolver solver = new(fluid, index);

    private bool IsMain => index == 0;

    /// <exception cref="EvaluationException">The equation has no such state as is needed.</exception>
    public CompletedEquation Complete()
    {
        bool hasConstants = fluid.ReferenceState is null && equation.IdealGas?.Constants is not null;
        AnchorMismatch miss = hasConstants && IsMain ? CheckAnchor() : AnchorMismatch.None;
        bool solves = !hasConstants || miss != AnchorMismatch.None || !HasAllStates();
        IdealGas? idealGas = hasConstants ? equation.IdealGas : CoolPropIdealGas.WithConstants(solver.Evaluator, index, report);
        EquationOfState completed = equation with { IdealGas = idealGas };
        StatedValues ofFluid = fluid.Stated;
        if (solves)
        {
            completed = WithStates(completed);
            ofFluid = IsMain ? WithFixedPoints(completed.Stated) : ofFluid;
        }

        return new CompletedEquation(WithConstantsOfFluid(completed), ofFluid) { WasSolved = solves, Mismatch = miss };
    }

    private static bool HasPosition(StatedState? state) => state is { Temperature: not null, Pressure: not null, Density: not null };

    private static bool HasAllValues(StatedState? state) => HasPosition(state) && state is { Enthalpy: not null, Entropy: not null };

    private bool HasAllStates()
    {
        StatedValues stated = equation.Stated;
        bool hasRequired = stated.Reducing is { Pressure: not null, Enthalpy: not null, Entropy: not null }
            && HasPosition(stated.ColdestLiquid) && HasPosition(stated.ColdestVapor)
            && stated.ColdestLiquid?.Temperature == equation.Range.MinTemperature;
        bool optionalAreUsable = (stated.Anchor is null || HasAllValues(stated.Anchor))
            && (stated.Cricondentherm is null || HasPosition(stated.Cricondentherm))
            && (stated.Cricondenbar is null || HasPosition(stated.Cricondenbar));
        bool hasFixedPoints =
            HasAllValues(fluid.Stated.Critical) && HasAllValues(fluid.Stated.TripleLiquid) && HasAllValues(fluid.Stated.TripleVapor);
        return hasRequired && optionalAreUsable && (hasFixedPoints || !IsMain);
    }

    private AnchorMismatch CheckAnchor()
    {
        if (equation.Stated.Anchor is not { Temperature: > 0 and double temperature, Density: > 0 and double density } stored)
        {
            return AnchorMismatch.None;
        }

        StatedState actual = solver.At(temperature, density);
        if (Misses(stored.Pressure - actual.Pressure, actual.Pressure))
        {
            return AnchorMismatch.Pressure;
        }

        bool missesEnthalpy = Misses(stored.Enthalpy - actual.Enthalpy, equation.GasConstant * temperature);
        bool missesEntropy = Misses(stored.Entropy - actual.Entropy, equation.GasConstant);
        return missesEnthalpy || missesEntropy ? AnchorMismatch.Caloric : AnchorMismatch.None;

        static bool Misses(double? difference, double? scale) => Math.Abs(difference / scale ?? 0) > AnchorTolerance;
    }

    private EquationOfState WithStates(EquationOfState completed)
    {
        StatedValues stated = equation.Stated;
        double? triple = fluid.TriplePoint(equation)?.Temperature;
        SaturationPoint coldest = Coldest(triple);
        SaturationPoint critical = solver.Critical;
        (StatedState liquid, StatedState vapor) = solver.Phases(coldest);
        report.Add(ConversionNotes.Derived(
            path, $"The reducing state, the anchor and saturation at {coldest.Temperature} K were computed for equation {index}."));
        return completed with
        {
            Range = completed.Range with { MinTemperature = coldest.Temperature },
            Stated = stated with
            {
                TripleLiquid = new StatedState { Temperature = triple },
                Reducing = solver.At(equation.ReducingTemperature, equation.ReducingDensity) with { Temperature = null, Density = null },
                ColdestLiquid = liquid,
                ColdestVapor = vapor,
                Anchor = solver.Recompute(stated.Anchor)
                    ?? solver.At(AnchorTemperature * critical.Temperature, AnchorDensity * critical.LiquidDensity),
                Cricondentherm = solver.Recompute(stated.Cricondentherm),
                Cricondenbar = solver.Recompute(stated.Cricondenbar),
            },
        };
    }

    // CoolProp has one number for the lowest temperature, the cold end of the saturation curve and the triple point.
    private SaturationPoint Coldest(double? triple)
    {
        double? lowest = equation.Range.MinTemperature;
        SaturationPoint coldest = solver.ColdestFrom(lowest > triple ? lowest : triple ?? lowest);
        if (coldest.Temperature != (lowest ?? triple))
        {
            string stated = (lowest ?? triple) is { } limit ? FormattableString.Invariant($"{limit} K") : "not stated";
            report.Add(ConversionNotes.Differs(
                $"{path}.range.Tmin",
                $"Equation {index}'s lowest temperature is {stated}; CoolProp's is where saturation starts, {coldest.Temperature} K."));
        }
        else if (IsMain && coldest.Temperature > triple)
        {
            report.Add(ConversionNotes.Differs(
                $"{path}.range.Tmin", $"CoolProp takes the lowest temperature, {lowest} K, for the triple point, which is at {triple} K."));
        }

        return coldest;
    }

    private StatedValues WithFixedPoints(StatedValues ofEquation)
    {
        SaturationPoint critical = solver.Critical;

        // Where the triple point lies outside the equation's range, many files store the coldest state in its place.
        double? stored = fluid.Stated.TripleLiquid?.Temperature;
        double? temperature = stored == ofEquation.ColdestLiquid?.Temperature ? stored : ofEquation.TripleLiquid?.Temperature;
        (StatedState? liquid, StatedState? vapor) =
            temperature is { } triple && SaturationPoint.Solve(solver.Evaluator, triple) is { } point
                ? solver.Phases(point)
                : (ofEquation.ColdestLiquid, ofEquation.ColdestVapor);
        report.Add(ConversionNotes.Derived(
            "stated.critical.T",
            $"The critical point was solved: {critical.Temperature:G8} K, {critical.Pressure:G8} Pa, {critical.LiquidDensity:G8} mol/m3."));
        report.Add(ConversionNotes.Derived(
            "stated.tripleLiquid.T", $"The phases of the triple point were solved at {liquid?.Temperature} K."));
        if (temperature is null)
        {
            report.Add(ConversionNotes.Differs(
                "stated.tripleLiquid.T",
                $"The source states no triple point, which CoolProp requires; saturation at {liquid?.Temperature} K stands in for it."));
        }

        ReportIfReplaced("critical", "critical", fluid.Stated.Critical?.Temperature, critical.Temperature);
        ReportIfReplaced("tripleLiquid", "triple-point", stored, temperature);
        if (fluid.Stated.Critical?.Pressure is { } pressure && Math.Abs((pressure / critical.Pressure) - 1) > SamePressure)
        {
            report.Add(ConversionNotes.Lost(
                "stated.critical.p",
                $"The stated critical pressure of {pressure} Pa gave way to the equation's, {critical.Pressure:G8} Pa."));
        }

        return fluid.Stated with
        {
            Critical = solver.At(critical.Temperature, critical.LiquidDensity),
            TripleLiquid = liquid,
            TripleVapor = vapor,
        };
    }

    private void ReportIfReplaced(string field, string name, double? stated, double? ofEquation)
    {
        if (Math.Abs((stated / ofEquation) - 1 ?? 0) > SameTemperature)
        {
            report.Add(ConversionNotes.Lost(
                $"stated.{field}.T", $"The stated {name} temperature of {stated} K gave way to the equation's, {ofEquation:G8} K."));
        }
    }

    private EquationOfState WithConstantsOfFluid(EquationOfState completed) => completed with
    {
        Stated = completed.Stated with
        {
            AcentricFactor = equation.Stated.AcentricFactor ?? fluid.Stated.AcentricFactor ?? AcentricFactor(),
        },
        Range = completed.Range with
        {
            MaxTemperature =
                equation.Range.MaxTemperature ?? DefaultLimit("temperature", UsualMaxTemperature * solver.Critical.Temperature, "K"),
            MaxPressure = equation.Range.MaxPressure ?? DefaultLimit("pressure", UsualMaxPressure * solver.Critical.Pressure, "Pa"),
        },
    };

    private double AcentricFactor()
    {
        double pressure = solver.Saturation(AcentricTemperature * solver.Critical.Temperature).Pressure;
        double factor = -1 - Math.Log10(pressure / solver.Critical.Pressure);
        report.Add(ConversionNotes.Derived(path, $"The acentric factor of equation {index} was computed: {factor:G6}."));
        return factor;
    }

    private double DefaultLimit(string quantity, double value, string unit)
    {
        double round = Decimals.Round(value, 2);
        report.Add(ConversionNotes.Differs(
            path, $"Equation {index} states no highest {quantity}, which CoolProp requires; {round} {unit} stands in for it."));
        return round;
    }
}
