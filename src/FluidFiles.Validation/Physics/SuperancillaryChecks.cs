using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Json;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks CoolProp's stored saturation curves against the equation, and for continuity.</summary>
internal static class SuperancillaryChecks
{
    private const double Resolution = 1e-10;

    // As T/Tc. Expansions nearer to the critical point were fitted to states that had lost their digits.
    private const double Warmest = 0.9999;

    // The relative jump that is accepted from one expansion to the next.
    private const double LargestJump = 1e-6;

    /// <summary>Where the curves are checked, as T/Tc. The warm points respond to the terms that shape only the critical region.</summary>
    public static IReadOnlyList<double> ReducedTemperatures { get; } = [0.55, 0.75, 0.9, 0.99, 0.999];

    public static IEnumerable<CheckResult> Run(EquationUnderTest tested, SuperancillaryCurves stored)
    {
        (double Temperature, double Deviation)[] samples =
            [.. ReducedTemperatures.Select(stored.At).Select(phases => (phases.Temperature, VaporDensityDeviation(tested, phases)))];

        // A state that the equation no longer has counts as 100 % off.
        (double temperature, double worst) = samples.MaxBy(each => double.IsNaN(each.Deviation) ? 1 : Math.Abs(each.Deviation));
        return samples
            .Select(each => CheckResult.Of(stored.Path, each.Deviation, Resolution, Tolerances.Superancillary, Describe))
            .Select(result => result with { IsExact = true, IsDerived = true, Basis = CheckBasis.Superancillary });

        Diagnostic Describe() => EquationFaults.StaleSuperancillary(worst, temperature);
    }

    /// <summary>The first expansion of each curve that does not join its neighbours.</summary>
    public static IEnumerable<Diagnostic> Discontinuities(SuperancillaryCurves stored, ValidationContext context)
    {
        foreach ((string key, Expansion[] curve) in SuperancillaryCurves.Keys.Zip(stored.Curves))
        {
            double[] jumps = JumpsAtWarmEnds(curve);
            int first = Array.FindIndex(jumps, jump => jump > LargestJump);
            if (first < 0)
            {
                continue;
            }

            // A wrong coefficient opens a jump at both ends of its expansion, but the first expansion has only one neighbour.
            int faulty = first == 0 && jumps[1] <= LargestJump ? 0 : first + 1;
            Diagnostic fault = EquationFaults.DiscontinuousSuperancillary(key, faulty, jumps[first]) with { Subject = stored.Path };
            TextSpan? span = SpanOfExpansion(context, stored.Path, key, faulty) ?? context.Map.Nearest(stored.Path);
            yield return context.Source.Place(fault, span);
        }
    }

    // For each expansion, the relative jump in temperature or in value to the next one. It is zero for the last.
    private static double[] JumpsAtWarmEnds(Expansion[] curve)
    {
        double[] jumps = new double[curve.Length];
        for (int i = 0; i + 1 < curve.Length; i++)
        {
            Expansion cold = curve[i];
            Expansion warm = curve[i + 1];
            if (warm.Low < Warmest * curve[^1].High)
            {
                jumps[i] = Math.Max(Math.Abs((warm.Low / cold.High) - 1), Math.Abs((warm.At(warm.Low) / cold.At(cold.High)) - 1));
            }
        }

        return jumps;
    }

    // CoolProp's reader leaves the inside of a superancillary out of its tree, so the file is parsed again in full.
    private static TextSpan? SpanOfExpansion(ValidationContext context, string path, string key, int index)
    {
        if (context.Parsed is not CoolPropFile || context.Map.Find(path) is not { } origin)
        {
            return null;
        }

        JsonSyntax? root = JsonSyntax.Parse(new ReadLog(context.Source));
        JsonSyntax? superancillary = root is null ? null : FindByHead(root, origin.Span);
        return superancillary?[key]?.Children.ElementAtOrDefault(index)?.Head;
    }

    private static JsonSyntax? FindByHead(JsonSyntax value, TextSpan head) =>
        value.Head == head ? value : value.Children.Select(child => FindByHead(child, head)).FirstOrDefault(found => found is not null);

    private static double VaporDensityDeviation(EquationUnderTest tested, Coexistence stored) =>
        (stored.VaporDensity / tested.Saturation(stored.Temperature).VaporDensity) - 1;
}
