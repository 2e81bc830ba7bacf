using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Json;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds CoolProp's stored saturation curves against the equation, and against themselves.</summary>
internal static class SuperancillaryChecks
{
    private const double Resolution = 1e-10;

    // Expansions this near the critical point, as a share of its temperature, were fitted to states that had lost their digits.
    private const double Warmest = 0.9999;
    private const double WidestJoint = 1e-6;

    /// <summary>Shares of the critical temperature. The warm ones feel the terms that shape only the critical region.</summary>
    public static IReadOnlyList<double> Shares { get; } = [0.55, 0.75, 0.9, 0.99, 0.999];

    public static IEnumerable<Witness> Run(Specimen specimen, SuperancillaryCurves stored)
    {
        (double Temperature, double Deviation)[] deviations =
            [.. Shares.Select(stored.At).Select(ends => (ends.Temperature, Deviation(specimen, ends)))];
        (double temperature, double worst) = deviations.MaxBy(each => double.IsNaN(each.Deviation) ? 1 : Math.Abs(each.Deviation));
        Diagnostic Describe() => EquationFaults.StaleSuperancillary(worst, temperature);
        return deviations.Select(
            each => Witness.Of(stored.Path, each.Deviation, Resolution, Floors.Superancillary, Describe) with { IsSharp = true });
    }

    /// <summary>The first expansion of each curve that does not join its neighbours.</summary>
    public static IEnumerable<Diagnostic> Tears(SuperancillaryCurves stored, Dossier file)
    {
        foreach ((string key, Expansion[] curve) in SuperancillaryCurves.Keys.Zip(stored.Curves))
        {
            double[] joints = [.. curve.Zip(curve.Skip(1), (cold, warm) => warm.Low < Warmest * curve[^1].High ? Gap(cold, warm) : 0), 0];
            if (Array.FindIndex(joints, gap => gap > WidestJoint) is >= 0 and int first)
            {
                // A wrong coefficient opens both joints of its expansion, and the first expansion has only one.
                int index = first == 0 && joints[1] <= WidestJoint ? 0 : first + 1;
                Diagnostic fault = EquationFaults.TornSuperancillary(key, index, joints[first]);
                yield return file.Source.Place(fault, Locate(file, stored.Path, key, index) ?? file.Map.Nearest(stored.Path));
            }
        }
    }

    // The reader leaves the inside of a superancillary out of its tree, so the file is parsed in full.
    private static TextSpan? Locate(Dossier file, string path, string key, int index)
    {
        TextSpan? head = file.Map.Find(path)?.Span;
        JsonSyntax? root = file.Parsed is CoolPropFile ? JsonSyntax.Parse(new ReadLog(file.Source)) : null;
        return (root is null ? null : Find(root))?[key]?.Children.ElementAtOrDefault(index)?.Head;

        JsonSyntax? Find(JsonSyntax value) =>
            value.Head == head ? value : value.Children.Select(Find).FirstOrDefault(found => found is not null);
    }

    private static double Gap(Expansion cold, Expansion warm) =>
        Math.Max(Math.Abs((warm.Low / cold.High) - 1), Math.Abs((warm.At(warm.Low) / cold.At(cold.High)) - 1));

    private static double Deviation(Specimen specimen, Coexistence stored)
    {
        Coexistence own = specimen.Saturation(stored.Temperature);
        return (stored.VaporDensity / own.VaporDensity) - 1;
    }
}
