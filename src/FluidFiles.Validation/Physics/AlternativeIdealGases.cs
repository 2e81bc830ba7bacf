using FluidFiles.Model;
using FluidFiles.Validation.Coverage;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds the main equation's ideal gas against those of the file's other equations, which describe the same molecule.</summary>
internal static class AlternativeIdealGases
{
    // The vibrations of a small molecule are known from its spectra. Away from the ends of their ranges, published fits agree within 3 %.
    private const int MostAtomsOfSmallMolecule = 8;
    private const double ToleranceOfSmallMolecule = 0.03;

    // Those of a larger one are often estimated. Published ideal gases differ by 5 % for R1233zd(E), and by 20 % for the siloxane D5.
    private const double ToleranceOfLargeMolecule = 0.25;

    // Where the two are compared, as shares of their common range in ln T.
    private static readonly double[] Shares = [0.25, 0.5, 0.75];

    /// <summary>A warning if the ideal gas agrees with none of the others. If it agrees with one, the fault is in the rest.</summary>
    public static Diagnostic? Check(ValidationContext context, EquationUnderTest tested, CoverageLog coverage)
    {
        string path = $"{tested.Path}.idealGas";
        List<Sample> worstOfEach = [];
        for (int i = 1; i < tested.Fluid.Equations.Count; i++)
        {
            // Several equations of an FLD file may point to one block, which shows nothing about it.
            bool isShared = context.Map.Nearest($"equations[{i}].idealGas") == context.Map.Nearest(path);
            if (!isShared && EquationUnderTest.Of(tested.Fluid, i) is { } other && WorstSample(tested, other) is { } worst)
            {
                worstOfEach.Add(worst);
            }
        }

        if (worstOfEach.MinBy(each => each.Deviation) is not { } nearest)
        {
            return null;
        }

        coverage.Record(path, Evidence.Plausibility, "the ideal gas of another equation");
        bool isSmall = ChemicalFormula.Of(tested.Fluid.Identity) is { AtomCount: <= MostAtomsOfSmallMolecule };
        if (nearest.Deviation <= (isSmall ? ToleranceOfSmallMolecule : ToleranceOfLargeMolecule))
        {
            return null;
        }

        string place = context.Locate(nearest.OtherPath);
        return CaloricFaults.DiffersFromAlternative(nearest.Temperature, nearest.Value, nearest.OtherValue, place) with { Subject = path };
    }

    // Null if either has no ideal gas, or their ranges do not overlap.
    private static Sample? WorstSample(EquationUnderTest tested, EquationUnderTest other)
    {
        double coldest = Math.Max(tested.Evaluator.Domain.MinTemperature, other.Evaluator.Domain.MinTemperature);
        double hottest = Math.Min(tested.Evaluator.Domain.MaxTemperature, other.Evaluator.Domain.MaxTemperature);
        if (tested.Equation.IdealGas is null || other.Equation.IdealGas is null || hottest <= coldest)
        {
            return null;
        }

        return Shares.Select(share => coldest * Math.Pow(hottest / coldest, share))
            .Select(at => new Sample($"{other.Path}.idealGas", at, tested.IdealHeatCapacity(at), other.IdealHeatCapacity(at)))
            .Where(sample => double.IsFinite(sample.Deviation))
            .MaxBy(sample => sample.Deviation);
    }

    /// <summary>cp0/R of both equations at one temperature.</summary>
    private sealed record Sample(string OtherPath, double Temperature, double Value, double OtherValue)
    {
        public double Deviation => Math.Abs((Value / OtherValue) - 1);
    }
}
