using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks an ideal-gas heat capacity against its second form, and against what a molecule can have.</summary>
internal static class IdealGasChecks
{
    private const double Resolution = 1e-8;

    /// <param name="tested">The equation.</param>
    /// <param name="locate">See <see cref="ValidationContext.Locate(string)"/>.</param>
    public static IEnumerable<CheckResult> Run(EquationUnderTest tested, Func<string, string> locate)
    {
        if (tested.Equation.IdealGas is not { } idealGas)
        {
            return [];
        }

        Diagnostic? implausible = HeatCapacityPlausibility.Check(tested);
        return [CheckResult.FromFault($"{tested.Path}.idealGas", implausible), .. CompareForms(tested, idealGas, locate)];
    }

    /// <summary>Four temperatures in geometric progression across the equation's range, in K.</summary>
    public static double[] Temperatures(EquationUnderTest tested)
    {
        double low = tested.Evaluator.Domain.MinTemperature;
        double high = tested.Evaluator.Domain.MaxTemperature;
        double ratio = Math.Cbrt(high / low);
        return [low, low * ratio, high / ratio, high];
    }

    // Nothing says which form is the wrong one, so each gets a result, and a message that points at the other.
    private static IEnumerable<CheckResult> CompareForms(EquationUnderTest tested, IdealGas idealGas, Func<string, string> locate)
    {
        if (tested.Equation.RestatedIdealGas is not { } secondForm)
        {
            yield break;
        }

        EquationUnderTest other = tested.WithIdealGas(secondForm, null);
        HeatCapacities[] samples =
            [.. Temperatures(tested).Select(at => new HeatCapacities(at, tested.IdealHeatCapacity(at), other.IdealHeatCapacity(at)))];
        HeatCapacities worst = samples.MaxBy(sample => Math.Abs(sample.Deviation));
        string firstPath = FirstUnmatchedTerm($"{tested.Path}.idealGas", idealGas, secondForm);
        string secondPath = FirstUnmatchedTerm($"{tested.Path}.restatedIdealGas", secondForm, idealGas);
        foreach (HeatCapacities sample in samples)
        {
            yield return Result(firstPath, sample.Deviation, DescribeFirst);
            yield return Result(secondPath, sample.Deviation, DescribeSecond);
        }

        Diagnostic DescribeFirst() => CaloricFaults.FormsDiffer(worst.Temperature, worst.First, worst.Second, locate(secondPath));

        Diagnostic DescribeSecond() => CaloricFaults.FormsDiffer(worst.Temperature, worst.Second, worst.First, locate(firstPath));

        static CheckResult Result(string path, double deviation, Func<Diagnostic> describe)
        {
            CheckResult result = CheckResult.Of(path, deviation, Resolution, Tolerances.IdealHeatCapacity, describe);
            return result with { IsExact = true, Basis = CheckBasis.SecondForm };
        }
    }

    // The path of the first term that the other form lacks, or else of the whole part.
    private static string FirstUnmatchedTerm(string path, IdealGas idealGas, IdealGas other)
    {
        List<double[]> otherTerms = [.. other.Terms.Select(Numbers)];
        foreach ((int i, double[] term) in idealGas.Terms.Select(Numbers).Index())
        {
            if (!otherTerms.Exists(otherTerm => Match(term, otherTerm)))
            {
                return $"{path}.terms[{i}]";
            }
        }

        return path;

        static double[] Numbers(IdealGasTerm term) => [.. FieldWalker.Flatten(term).Select(field => field.Value).OfType<double>()];

        static bool Match(double[] left, double[] right) => left.Length == right.Length
            && left.Zip(right).All(pair => Math.Abs(pair.First - pair.Second) <= Tolerances.IdealHeatCapacity * Math.Abs(pair.First));
    }

    /// <summary>cp0/R from each of the two forms.</summary>
    private readonly record struct HeatCapacities(double Temperature, double First, double Second)
    {
        public double Deviation => (First / Second) - 1;
    }
}
