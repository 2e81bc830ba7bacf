using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds the stated constants and limits against each other, which needs no evaluation.</summary>
internal static class LimitChecks
{
    // Some equations are carried into the subcooled liquid, and some end well above the triple point, but none by these ratios.
    private const double Far = 0.5;
    private const double FarAbove = 4;

    // A lowest temperature that is nearer to the triple point than this ratio was meant to be the triple point.
    private const double Near = 1.02;

    public static IEnumerable<Diagnostic> Run(Dossier file)
    {
        (Fluid fluid, Func<string, int?> lineOf) = (file.Fluid, file.LineOf);
        List<Diagnostic> found = [.. Signs("stated", fluid.Stated)];
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index().Where(each => each.Item is not UnknownEquation))
        {
            (string path, StatedValues own) = ($"equations[{i}]", equation.Stated);
            found.AddRange(
                [.. Signs($"{path}.stated", own), .. NegativeLimits(file, $"{path}.range"), .. Limits(path, equation, fluid.Stated)]);
            found.AddRange(equation.IsPseudoPure ? [] : Phases($"{path}.stated.coldest", own.ColdestLiquid, own.ColdestVapor, lineOf));
            found.AddRange(
                equation.IsPseudoPure || i > 0 ? [] : Phases("stated.triple", fluid.Stated.TripleLiquid, fluid.Stated.TripleVapor, lineOf));
            if (equation.IsPseudoPure && fluid.Recommended(CorrelatedProperty.BubblePressure) is null)
            {
                found.Add(StatedFaults.NoBubbleCurve() with { Subject = $"{path}.pseudoPure" });
            }

            found.AddRange(i > 0 ? [] : Twins(fluid.Stated, equation, lineOf));
        }

        return found;
    }

    private static IEnumerable<Diagnostic> Signs(string path, StatedValues stated) => FieldWalker.Flatten(stated)
        .Where(field =>
            field is { Value: < 0.0, Quantity: Quantity.Temperature or Quantity.Pressure or Quantity.Density or Quantity.MolarMass })
        .Select(field => StatedFaults.Negative() with { Subject = $"{path}.{field.Path}" });

    // Readers take a negative limit for one that is not known, so the text is asked. Files write −1 or a row of nines for that.
    private static IEnumerable<Diagnostic> NegativeLimits(Dossier file, string range) => ((string[])["Tmin", "Tmax", "pmax", "rhomax"])
        .Select(limit => $"{range}.{limit}")
        .Where(path => file.Map.Find(path) is { Spell: not null } origin
            && file.TokenAt(origin.Span) is { Value: < 0 and not -1 } token && !token.Mantissa.StartsWith("9999", StringComparison.Ordinal))
        .Select(path => StatedFaults.Negative() with { Subject = path });

    private static IEnumerable<Diagnostic> Limits(string path, EquationOfState equation, StatedValues whole)
    {
        const Quantity Kelvin = Quantity.Temperature;
        (ValidityRange range, StatedValues own) = (equation.Range, equation.Stated);
        (string, double?) lowest = ("lowest temperature", range.MinTemperature);
        (string, double?) highest = ("highest temperature", range.MaxTemperature);
        (string, double?) triple = ("triple point", own.TripleLiquid?.Temperature);
        (string, double?) critical = ("critical temperature", (own.Critical ?? whole.Critical)?.Temperature);
        (string, double?) liquid = ("density of the coldest liquid", (own.ColdestLiquid ?? own.TripleLiquid)?.Density);
        Diagnostic?[] faults =
        [
            Order("range.Tmin", lowest, "above", highest, Kelvin) ?? Order("range.Tmin", lowest, "far below", triple, Kelvin),
            Order("range.Tmax", highest, "below", lowest, Kelvin),
            Order("stated.tripleLiquid.T", triple, "above", critical, Kelvin),
            Order("range.rhomax", ("highest density", range.MaxDensity), "far below", liquid, Quantity.Density),
        ];
        return faults.OfType<Diagnostic>();

        Diagnostic? Order(string field, (string Name, double? Value) one, string side, (string Name, double? Value) other, Quantity unit) =>
            (one.Value, other.Value) is ( > 0 and double here, > 0 and double there)
            && side switch { "above" => here > there, "below" => here < there, _ => here < Far * there }
                ? StatedFaults.OutOfOrder(one.Name, here, side, other.Name, there, unit) with { Subject = $"{path}.{field}" }
                : null;
    }

    private static IEnumerable<Diagnostic> Phases(string path, StatedState? liquid, StatedState? vapor, Func<string, int?> lineOf) =>
        OutOfStep(
            "temperature of this saturated state",
            Quantity.Temperature,
            ($"{path}Liquid.T", liquid?.Temperature),
            ($"{path}Vapor.T", vapor?.Temperature),
            lineOf);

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
        stated == main.Stated.ColdestLiquid?.Temperature && stated / triple is > Near and < FarAbove;
}
