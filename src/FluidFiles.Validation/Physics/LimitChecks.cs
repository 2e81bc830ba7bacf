using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds the stated constants and limits against each other, which needs no evaluation.</summary>
internal static class LimitChecks
{
    // Authors round their limits, and carry some equations into the subcooled liquid.
    private const double Rounding = 0.01;
    private const double DeepestSubcooling = 0.5;

    public static IEnumerable<Diagnostic> Run(Dossier file)
    {
        (Fluid fluid, Func<string, int?> lineOf) = (file.Fluid, file.LineOf);
        List<Diagnostic> found = [.. Signs("stated", fluid.Stated)];
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index().Where(each => each.Item is not UnknownEquation))
        {
            (string path, StatedValues own) = ($"equations[{i}]", equation.Stated);
            found.AddRange([.. Signs($"{path}.stated", own), .. NegativeLimits(file, $"{path}.range"), .. Limits(path, equation, fluid.Stated)]);
            found.AddRange(equation.IsPseudoPure ? [] : Phases($"{path}.stated.coldest", own.ColdestLiquid, own.ColdestVapor, lineOf));
            found.AddRange(equation.IsPseudoPure || i > 0 ? [] : Phases("stated.triple", fluid.Stated.TripleLiquid, fluid.Stated.TripleVapor, lineOf));
            found.AddRange(i > 0 ? [] : Twins(fluid.Stated, equation, lineOf));
        }

        return found;
    }

    private static IEnumerable<Diagnostic> Signs(string path, StatedValues stated) => FieldWalker.Flatten(stated)
        .Where(field => field is { Value: < 0.0, Quantity: Quantity.Temperature or Quantity.Pressure or Quantity.Density or Quantity.MolarMass })
        .Select(field => StatedFaults.Negative() with { Subject = $"{path}.{field.Path}" });

    // Readers take a negative limit for one that is not known, so the text is asked. Files write −1 or a row of nines for that.
    private static IEnumerable<Diagnostic> NegativeLimits(Dossier file, string range) => ((string[])["Tmin", "Tmax", "pmax", "rhomax"])
        .Select(limit => $"{range}.{limit}")
        .Where(path => file.Map.Find(path) is { Spell: not null } origin
            && file.TokenAt(origin.Span) is { Value: < 0 and not -1 } token && !token.Mantissa.StartsWith("9999", StringComparison.Ordinal))
        .Select(path => StatedFaults.Negative() with { Subject = path });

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
            range.MaxDensity is > 0 and double densest && (own.TripleLiquid ?? own.ColdestLiquid)?.Density is { } liquid && densest < liquid / 2
                ? StatedFaults.OutOfOrder("highest density", densest, "far below", "liquid's", liquid, Quantity.Density) with { Subject = $"{path}.range.rhomax" }
                : null,
        ];
        return faults.OfType<Diagnostic>();

        Diagnostic? Order(string field, string name, double? value, string side, string otherName, double? other, double slack = Rounding) =>
            (value, other) is ( > 0 and double here, > 0 and double there) && (side == "above" ? here > there * (1 + slack) : here < there * (1 - slack))
                ? StatedFaults.OutOfOrder(name, here, side, otherName, there, Quantity.Temperature) with { Subject = $"{path}.{field}" }
                : null;
    }

    private static IEnumerable<Diagnostic> Phases(string path, StatedState? liquid, StatedState? vapor, Func<string, int?> lineOf) =>
        OutOfStep("temperature of this saturated state", Quantity.Temperature, ($"{path}Liquid.T", liquid?.Temperature), ($"{path}Vapor.T", vapor?.Temperature), lineOf);

    // Nothing says which of two statements is the wrong one, so each is pointed at, and names the other's line.
    private static IEnumerable<Diagnostic> OutOfStep(
        string name, Quantity quantity, (string Path, double? Value) first, (string Path, double? Value) second, Func<string, int?> lineOf)
    {
        if ((first.Value, second.Value) is (double one, double other) && !StatedDigits.Agree(one, other))
        {
            yield return StatedFaults.OutOfStep(name, quantity, one, other, lineOf(second.Path)) with { Subject = first.Path };
            yield return StatedFaults.OutOfStep(name, quantity, other, one, lineOf(first.Path)) with { Subject = second.Path };
        }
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
        StatedValues own = main.Stated with { MolarMass = main.MolarMass };
        return constants
            .Where(each => each.Field != "tripleLiquid.T" || !IsLowestTemperature(each.Select(whole), each.Select(own), main))
            .SelectMany(each => OutOfStep(
                each.Name,
                each.Quantity,
                ($"stated.{each.Field}", each.Select(whole)),
                (each.Quantity == Quantity.MolarMass ? "equations[0].molarMass" : $"equations[0].stated.{each.Field}", each.Select(own)),
                lineOf));
    }

    // CoolProp's triple-point states are those at the lowest temperature, also where the equation ends well above the triple point.
    private static bool IsLowestTemperature(double? stated, double? triple, EquationOfState main) =>
        stated == main.Stated.ColdestLiquid?.Temperature && triple / stated is > DeepestSubcooling / 2 and < 1 - (2 * Rounding);
}
