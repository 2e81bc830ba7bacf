using FluidFiles.Model;
using FluidFiles.Validation.Identity;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds an ideal-gas heat capacity against its second form, and against what a molecule can have.</summary>
internal static class IdealGasChecks
{
    private const double Resolution = 1e-8;

    // cp0/R of translation alone, with two rotations, and with three. Hydrogen is too cold to rotate, and acetylene is straight.
    private const double Monatomic = 2.5;
    private const double Linear = 3.5;
    private const double Bent = 4;

    // Room for a fit's error, and for anharmonic vibrations and hindered rotations.
    private const double Allowance = 1.25;
    private const double AllowanceForAtoms = 1.005;
    private const double Far = 2;

    public static IEnumerable<Witness> Run(Specimen specimen, Func<string, int?> lineOf) => specimen.Equation.IdealGas is not { } idealGas
        ? []
        : [Witness.Unless($"{specimen.Path}.idealGas", OutOfBounds(specimen)), .. Restatement(specimen, idealGas, lineOf)];

    /// <summary>Temperatures across the equation's range, in K.</summary>
    public static double[] Temperatures(Specimen specimen)
    {
        (double low, double high) = (specimen.Evaluator.Domain.MinTemperature, specimen.Evaluator.Domain.MaxTemperature);
        return [low, low * Math.Cbrt(high / low), high / Math.Cbrt(high / low), high];
    }

    private static IEnumerable<Witness> Restatement(Specimen specimen, IdealGas idealGas, Func<string, int?> lineOf)
    {
        if (specimen.Equation.RestatedIdealGas is not { } restated)
        {
            return [];
        }

        Specimen other = specimen.With(restated, null);
        (double Temperature, double Own, double Other)[] values =
            [.. Temperatures(specimen)
                .Select(temperature => (temperature, specimen.IdealHeatCapacity(temperature), other.IdealHeatCapacity(temperature)))];
        (double Temperature, double Own, double Other) worst = values.MaxBy(each => Math.Abs((each.Own / each.Other) - 1));
        string here = FirstUnmatched($"{specimen.Path}.idealGas", idealGas, restated);
        string there = FirstUnmatched($"{specimen.Path}.restatedIdealGas", restated, idealGas);
        return values.Select(each => (each.Own / each.Other) - 1).SelectMany(deviation => new[]
        {
            Judge(here, deviation, () => CaloricFaults.FormsDiffer(worst.Temperature, worst.Own, worst.Other, lineOf(there))),
            Judge(there, deviation, () => CaloricFaults.FormsDiffer(worst.Temperature, worst.Other, worst.Own, lineOf(here))),
        });

        static Witness Judge(string path, double deviation, Func<Diagnostic> describe) =>
            Witness.Of(path, deviation, Resolution, Floors.IdealHeatCapacity, describe) with { IsSharp = true };
    }

    private static string FirstUnmatched(string path, IdealGas idealGas, IdealGas other)
    {
        List<double[]> others = [.. other.Terms.Select(Numbers)];
        int index = idealGas.Terms.Select(Numbers).ToList().FindIndex(term => !others.Exists(candidate =>
            candidate.Length == term.Length
                && term.Zip(candidate).All(pair => Math.Abs(pair.First - pair.Second) <= Floors.IdealHeatCapacity * Math.Abs(pair.First))));
        return index < 0 ? path : $"{path}.terms[{index}]";

        static double[] Numbers(IdealGasTerm term) => [.. FieldWalker.Flatten(term).Select(field => field.Value).OfType<double>()];
    }

    private static Diagnostic? OutOfBounds(Specimen specimen) =>
        OutOfBounds(specimen, specimen.NominalCriticalTemperature) ?? OutOfBounds(specimen, specimen.Evaluator.Domain.MinTemperature);

    // By equipartition, N atoms with every vibration excited have cp0/R = 3N − 3/2 at most.
    private static Diagnostic? OutOfBounds(Specimen specimen, double temperature)
    {
        double? atoms = ChemicalFormula.Of(specimen.Fluid.Identity)?.AtomCount;
        double allowance = atoms == 1 ? AllowanceForAtoms : Allowance;
        double least = (atoms > 4 ? Bent : atoms > 2 ? Linear : Monatomic) / allowance;
        double most = allowance * Math.Max(Monatomic, (3 * atoms) - 1.5 ?? double.PositiveInfinity);
        double value = specimen.IdealHeatCapacity(temperature);
        if (value >= least && value <= most)
        {
            return null;
        }

        (double r, double grams) = (specimen.Equation.GasConstant, 1000 * specimen.Equation.MolarMass);
        (string Name, double Value)[] factors =
            [("R", r), ("1/R", 1 / r), ("R/M, with M in g/mol", r / grams), ("1000", 1000), ("1/1000", 1e-3)];
        string? factor = factors.FirstOrDefault(each => value / each.Value >= least && value / each.Value <= most).Name;
        return CaloricFaults.OutOfBounds(
            temperature, value, value > most ? most : least, factor, isFar: !(value > least / Far && value < most * Far));
    }
}
