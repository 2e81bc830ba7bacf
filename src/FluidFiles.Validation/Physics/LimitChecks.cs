using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks the stated constants and limits against each other, which needs no evaluation.</summary>
internal sealed class LimitChecks
{
    // Some equations reach into the subcooled liquid, and some end well above the triple point, but none by these ratios.
    private const double FarBelow = 0.5;
    private const double FarAbove = 4;

    // A lowest temperature that is nearer to the triple point than this ratio was meant to be the triple point.
    private const double JustAbove = 1.02;

    // Some published ranges end at a round temperature just under the critical one, down to this ratio.
    private const double JustBelow = 0.98;

    private static readonly string[] RangeFields = ["Tmin", "Tmax", "pmax", "rhomax"];

    private readonly ValidationContext context;
    private readonly List<Diagnostic> found = [];

    private LimitChecks(ValidationContext context) => this.context = context;

    private StatedValues Shared => context.Fluid.Stated;

    public static IEnumerable<Diagnostic> Run(ValidationContext context)
    {
        LimitChecks checks = new(context);
        checks.CheckSigns("stated", context.Fluid.Stated);
        foreach ((int i, EquationOfState equation) in context.Fluid.Equations.Index().Where(each => each.Item is not UnknownEquation))
        {
            checks.CheckEquation($"equations[{i}]", equation, isMain: i == 0);
        }

        return checks.found;
    }

    // Comparisons with a value that is absent or not positive are false. A negative value has a diagnostic of its own.
    private static Limit Temperature(string name, double? value) => new(name, value > 0 ? value.Value : double.NaN, Quantity.Temperature);

    private static Limit Pressure(string name, double? value) => new(name, value > 0 ? value.Value : double.NaN, Quantity.Pressure);

    private static Limit Density(string name, double? value) => new(name, value > 0 ? value.Value : double.NaN, Quantity.Density);

    private void CheckEquation(string path, EquationOfState equation, bool isMain)
    {
        StatedValues own = equation.Stated;
        CheckSigns($"{path}.stated", own);
        CheckSignsOfRange($"{path}.range");
        CheckOrder(path, equation);
        if (!equation.IsPseudoPure)
        {
            CheckSameTemperature($"{path}.stated.coldest", own.ColdestLiquid, own.ColdestVapor);
            if (isMain)
            {
                CheckSameTemperature("stated.triple", Shared.TripleLiquid, Shared.TripleVapor);
            }
        }
        else if (context.Fluid.Recommended(CorrelatedProperty.BubblePressure) is null)
        {
            Report($"{path}.pseudoPure", StatedFaults.NoBubbleCurve());
        }

        if (isMain)
        {
            CheckRepeatedConstants(path, equation);
            found.AddRange(HeatCapacityScales.Check(context, path, equation));
        }
    }

    private void CheckSigns(string path, StatedValues stated)
    {
        foreach (Field field in FieldWalker.Flatten(stated))
        {
            if (field is { Value: < 0.0, Quantity: Quantity.Temperature or Quantity.Pressure or Quantity.Density or Quantity.MolarMass })
            {
                Report($"{path}.{field.Path}", StatedFaults.Negative());
            }
        }
    }

    // Readers take a negative limit for an unknown one, so it shows only in the text.
    private void CheckSignsOfRange(string rangePath)
    {
        foreach (string path in RangeFields.Select(field => $"{rangePath}.{field}"))
        {
            if (context.Map.Find(path) is not { Format: not null } origin || context.TokenAt(origin.Span) is not { Value: < 0 } token)
            {
                continue;
            }

            bool meansUnknown = token.Value == -1 || token.Mantissa.StartsWith("9999", StringComparison.Ordinal);
            if (!meansUnknown)
            {
                Report(path, StatedFaults.Negative());
            }
        }
    }

    private void CheckOrder(string path, EquationOfState equation)
    {
        StatedValues own = equation.Stated;
        Limit lowest = Temperature("lowest temperature", equation.Range.MinTemperature);
        Limit highest = Temperature("highest temperature", equation.Range.MaxTemperature);
        Limit triple = Temperature("triple point", own.TripleLiquid?.Temperature);
        Limit critical = Temperature("critical temperature", (own.Critical ?? Shared.Critical)?.Temperature);
        Limit densest = Density("highest density", equation.Range.MaxDensity);
        Limit liquid = Density("density of the coldest liquid", (own.ColdestLiquid ?? own.TripleLiquid)?.Density);
        if (lowest.Value > highest.Value)
        {
            Report($"{path}.range.Tmin", StatedFaults.Above(lowest, highest));
            Report($"{path}.range.Tmax", StatedFaults.Below(highest, lowest));
        }
        else if (lowest.Value < FarBelow * triple.Value)
        {
            Report($"{path}.range.Tmin", StatedFaults.FarBelow(lowest, triple));
        }
        else if (equation is MultiparameterEquation or BenedictWebbRubinEquation)
        {
            CheckRangeHoldsCriticalPoint($"{path}.range", equation);
        }

        if (triple.Value > critical.Value)
        {
            Report($"{path}.stated.tripleLiquid.T", StatedFaults.Above(triple, critical));
        }

        if (densest.Value < FarBelow * liquid.Value)
        {
            Report($"{path}.range.rhomax", StatedFaults.FarBelow(densest, liquid));
        }
    }

    // An equation for the whole fluid surface holds from the liquid to the critical point at least. Other kinds may be for the gas alone.
    private void CheckRangeHoldsCriticalPoint(string path, EquationOfState equation)
    {
        StatedState? point = equation.Stated.Critical ?? Shared.Critical;
        Limit temperature = Temperature("critical temperature", point?.Temperature);
        Limit pressure = Pressure("critical pressure", point?.Pressure);
        Limit lowest = Temperature("lowest temperature", equation.Range.MinTemperature);
        Limit highest = Temperature("highest temperature", equation.Range.MaxTemperature);
        Limit highestPressure = Pressure("highest pressure", equation.Range.MaxPressure);
        if (lowest.Value > temperature.Value)
        {
            Report($"{path}.Tmin", StatedFaults.Above(lowest, temperature));
        }

        if (highest.Value < JustBelow * temperature.Value)
        {
            Report($"{path}.Tmax", StatedFaults.Below(highest, temperature));
        }

        if (highestPressure.Value < FarBelow * pressure.Value)
        {
            Report($"{path}.pmax", StatedFaults.FarBelow(highestPressure, pressure));
        }
    }

    private void CheckSameTemperature(string pathPrefix, StatedState? liquid, StatedState? vapor) => CheckSame(
        "temperature of this saturated state",
        Quantity.Temperature,
        ($"{pathPrefix}Liquid.T", liquid?.Temperature),
        ($"{pathPrefix}Vapor.T", vapor?.Temperature));

    // The constants of the fluid as a whole, which an FLD file has in its header, against those of the main equation.
    private void CheckRepeatedConstants(string path, EquationOfState main)
    {
        CheckSame("molar mass", Quantity.MolarMass, ("stated.molarMass", Shared.MolarMass), ($"{path}.molarMass", main.MolarMass));
        if (!IsSharedTriplePointTheColdEnd(main))
        {
            Check("tripleLiquid.T", "triple-point temperature", Quantity.Temperature, stated => stated.TripleLiquid?.Temperature);
        }

        Check("normalBoilingTemperature", "normal boiling point", Quantity.Temperature, stated => stated.NormalBoilingTemperature);
        Check("critical.T", "critical temperature", Quantity.Temperature, stated => stated.Critical?.Temperature);
        Check("critical.p", "critical pressure", Quantity.Pressure, stated => stated.Critical?.Pressure);
        Check("critical.rho", "critical density", Quantity.Density, stated => stated.Critical?.Density);
        Check("acentricFactor", "acentric factor", Quantity.None, stated => stated.AcentricFactor);

        void Check(string field, string name, Quantity quantity, Func<StatedValues, double?> select) =>
            CheckSame(name, quantity, ($"stated.{field}", select(Shared)), ($"{path}.stated.{field}", select(main.Stated)));
    }

    // CoolProp's triple-point states are those at the lowest temperature, also where the equation ends well above the triple point.
    private bool IsSharedTriplePointTheColdEnd(EquationOfState main)
    {
        double? shared = Shared.TripleLiquid?.Temperature;
        double? ratioToOwn = shared / main.Stated.TripleLiquid?.Temperature;
        return shared == main.Stated.ColdestLiquid?.Temperature && ratioToOwn is > JustAbove and < FarAbove;
    }

    // Nothing says which of two values is the wrong one, so each gets a diagnostic that points at the other.
    private void CheckSame(string name, Quantity quantity, (string Path, double? Value) first, (string Path, double? Value) second)
    {
        if (first.Value is { } one && second.Value is { } other && !StatedDigits.Agree(one, other))
        {
            Report(first.Path, StatedFaults.Inconsistent(name, quantity, one, other, context.Locate(second.Path)));
            Report(second.Path, StatedFaults.Inconsistent(name, quantity, other, one, context.Locate(first.Path)));
        }
    }

    private void Report(string path, Diagnostic fault) => found.Add(fault with { Subject = path });
}

/// <summary>A temperature, pressure or density that bounds another.</summary>
/// <param name="Name">What a message calls it.</param>
/// <param name="Value">In SI molar units; NaN if the file gives no usable value.</param>
/// <param name="Quantity">What it measures.</param>
internal readonly record struct Limit(string Name, double Value, Quantity Quantity);
