using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds the stated constants and limits against each other, which needs no evaluation.</summary>
internal static class LimitChecks
{
    // Authors round their limits, and carry some equations into the subcooled liquid.
    private const double Rounding = 0.01;
    private const double DeepestSubcooling = 0.5;

    public static IEnumerable<Diagnostic> Run(Fluid fluid, Func<string, int?> lineOf) =>
    [
        .. Signs("stated", fluid.Stated),
        .. fluid.Equations.SelectMany((equation, i) => Limits($"equations[{i}]", equation, fluid.Stated)),
        .. fluid.Equations is [not UnknownEquation and var main, ..] ? Twins(fluid.Stated, main, lineOf) : [],
    ];

    private static IEnumerable<Diagnostic> Signs<T>(string path, T record) where T : class, IPart<T> => FieldWalker.Flatten(record)
        .Where(field => field is { Value: < 0.0, Quantity: Quantity.Temperature or Quantity.Pressure or Quantity.Density or Quantity.MolarMass })
        .Select(field => StatedFaults.NotPositive(field) with { Subject = $"{path}.{field.Path}" });

    private static IEnumerable<Diagnostic> Limits(string path, EquationOfState equation, StatedValues whole)
    {
        (ValidityRange range, StatedValues own) = (equation.Range, equation.Stated);
        double? critical = (own.Critical ?? whole.Critical)?.Temperature;
        double? triple = (own.TripleLiquid ?? whole.TripleLiquid)?.Temperature;
        Diagnostic?[] faults =
        [
            Order("range.Tmin", "lowest temperature", range.MinTemperature, "above", "highest", range.MaxTemperature)
                ?? Order("range.Tmin", "lowest temperature", range.MinTemperature, "far below", "triple point", triple, DeepestSubcooling),
            Order("range.Tmax", "highest temperature", range.MaxTemperature, "below", "lowest", range.MinTemperature),
            Order("stated.tripleLiquid.T", "triple point", own.TripleLiquid?.Temperature, "above", "critical temperature", critical),
        ];
        return [.. Signs($"{path}.stated", own), .. Signs($"{path}.range", range), .. faults.OfType<Diagnostic>()];

        Diagnostic? Order(string field, string name, double? value, string side, string otherName, double? other, double slack = Rounding) =>
            (value, other) is ( > 0 and double here, > 0 and double there) && (side == "above" ? here > there * (1 + slack) : here < there * (1 - slack))
                ? StatedFaults.OutOfOrder(name, here, side, otherName, there, Quantity.Temperature) with { Subject = $"{path}.{field}" }
                : null;
    }

    private static IEnumerable<Diagnostic> Twins(StatedValues whole, EquationOfState main, Func<string, int?> lineOf)
    {
        (string Field, string Name, Quantity Quantity, Func<StatedValues, double?> Select)[] constants =
        [
            ("molarMass", "molar mass", Quantity.MolarMass, stated => stated.MolarMass),
            ("tripleLiquid.T", "triple-point temperature", Quantity.Temperature, stated => stated.TripleLiquid?.Temperature),
            ("normalBoilingTemperature", "normal boiling point", Quantity.Temperature, stated => stated.NormalBoilingTemperature),
            ("critical.T", "critical temperature", Quantity.Temperature, stated => stated.Critical?.Temperature),
            ("critical.p", "critical pressure", Quantity.Pressure, stated => stated.Critical?.Pressure),
            ("critical.rho", "critical density", Quantity.Density, stated => stated.Critical?.Density),
            ("acentricFactor", "acentric factor", Quantity.None, stated => stated.AcentricFactor),
        ];
        foreach ((string field, string name, Quantity quantity, Func<StatedValues, double?> select) in constants)
        {
            (string first, string second) = ($"stated.{field}", quantity == Quantity.MolarMass ? "equations[0].molarMass" : $"equations[0].stated.{field}");
            if ((select(whole), select(main.Stated with { MolarMass = main.MolarMass })) is (double header, double block) && !StatedDigits.Agree(header, block)
                && !(field == "tripleLiquid.T" && IsLowestTemperature(header, block, main)))
            {
                yield return StatedFaults.OutOfStep(name, quantity, header, block, lineOf(second)) with { Subject = first };
                yield return StatedFaults.OutOfStep(name, quantity, block, header, lineOf(first)) with { Subject = second };
            }
        }
    }

    // CoolProp's triple-point states are those at the lowest temperature, also where the equation ends well above the triple point.
    private static bool IsLowestTemperature(double stated, double triple, EquationOfState main) =>
        stated == main.Stated.ColdestLiquid?.Temperature && triple / stated is > DeepestSubcooling / 2 and < 1 - (2 * Rounding);
}
