using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Validation.Identity;

/// <summary>Checks the identifiers and the constants of a substance against each other.</summary>
internal static partial class IdentityChecks
{
    // What a starting file has in place of each value.
    private const string Blank = "????";

    // Editions of the atomic weights differ by up to this in a molar mass (sulphur: 32.06 to 32.066).
    private const double MassTolerance = 2e-4;

    // The values in use run from 8.314 to 8.3147 J/(mol K); 0.08205 L atm/(mol K) is 8.3137.
    private const double GasConstantTolerance = 1.2e-4;

    // A constant of the main equation that is off by this fraction makes its results as wrong, which is an error.
    private const double ErrorDeviation = 0.005;

    public static IEnumerable<Diagnostic> Run(Fluid fluid) =>
        [.. CheckBlanks(fluid.Identity), .. CheckCasNumber(fluid.Identity), .. CheckFormulas(fluid.Identity), .. CheckConstants(fluid)];

    /// <summary>Whether a value in J/(mol K) is one that has been in use for the gas constant.</summary>
    public static bool IsGasConstant(double value) => Math.Abs((value / PhysicalConstants.GasConstant) - 1) <= GasConstantTolerance;

    /// <summary>Whether a value is so far from the gas constant that it is an error to use it as that.</summary>
    public static bool IsFarFromGasConstant(double value) => IsFar(value, PhysicalConstants.GasConstant);

    /// <summary>Whether the file has a formula or a second value that its main equation's molar mass is held against.</summary>
    public static bool RepeatsMolarMass(Fluid fluid) =>
        fluid.Stated.MolarMass is not null || (ChemicalFormula.Of(fluid.Identity) is not null && !fluid.Equations[0].IsPseudoPure);

    private static IEnumerable<Diagnostic> CheckBlanks(FluidIdentity identity) => FieldWalker.Flatten(identity)
        .Where(field => field is { Path: "name" or "cas" or "formula", Value: Blank })
        .Select(field => IdentityFaults.StillBlank() with { Subject = $"identity.{field.Path}" });

    private static IEnumerable<Diagnostic> CheckCasNumber(FluidIdentity identity)
    {
        // Pseudo-pure fluids and spin isomers have labels in the number's place, which carry no check digit.
        if (identity.CasNumber is not { } cas || !CasNumber().IsMatch(cas))
        {
            yield break;
        }

        // The check digit is the sum of the others, each times its position from the right, modulo ten.
        int expected = cas[..^1].Where(char.IsAsciiDigit).Reverse().Select((digit, i) => (digit - '0') * (i + 1)).Sum() % 10;
        if (cas[^1] - '0' != expected)
        {
            yield return IdentityFaults.WrongCheckDigit(cas, expected) with { Subject = "identity.cas" };
        }
    }

    private static IEnumerable<Diagnostic> CheckFormulas(FluidIdentity identity)
    {
        if (ChemicalFormula.Parse(identity.Formula) is not { HasIsotopes: false } formula)
        {
            return [];
        }

        (string Name, ChemicalFormula? Formula)[] others =
        [
            ("Hill formula", ChemicalFormula.Parse(identity.Find(FactKind.HillFormula))),
            ("InChI", ChemicalFormula.FromInChI(identity.Find(FactKind.InChI))),
        ];
        foreach ((string name, ChemicalFormula? other) in others)
        {
            if (other is not null && other.ToString() != formula.ToString())
            {
                return [IdentityFaults.FormulasDiffer(formula, name, other) with { Subject = "identity.formula" }];
            }
        }

        return [];
    }

    private static IEnumerable<Diagnostic> CheckConstants(Fluid fluid)
    {
        List<(string Path, double? Mass)> masses = [("stated.molarMass", fluid.Stated.MolarMass)];
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index().Where(each => each.Item is not UnknownEquation))
        {
            masses.Add(($"equations[{i}].molarMass", equation.IsPseudoPure ? null : equation.MolarMass));
            if (!IsGasConstant(equation.GasConstant))
            {
                Diagnostic fault = IdentityFaults.UnusualGasConstant(equation.GasConstant) with { Subject = $"equations[{i}].gasConstant" };
                bool isError = i == 0 && IsFarFromGasConstant(equation.GasConstant);
                yield return isError ? fault with { Severity = Severity.Error } : fault;
            }
        }

        ChemicalFormula? formula = ChemicalFormula.Of(fluid.Identity);
        foreach ((string path, double? stated) in masses)
        {
            if (formula is not null && stated is { } mass
                && Math.Abs(mass - formula.MolarMass) > (MassTolerance * formula.MolarMass) + (StatedDigits.Unit(mass) / 2))
            {
                Diagnostic fault = IdentityFaults.NotTheFormulasMass(mass, formula) with { Subject = path };
                bool isError = path == "equations[0].molarMass" && IsCertainlyWrong(mass, formula, fluid);
                yield return isError ? fault with { Severity = Severity.Error } : fault;
            }
        }
    }

    private static bool IsFar(double value, double expected) => Math.Abs((value / expected) - 1) > ErrorDeviation;

    // The formula might be the wrong one of the two, unless a second molar mass or the InChI bears it out, or only the point has moved.
    private static bool IsCertainlyWrong(double mass, ChemicalFormula formula, Fluid fluid)
    {
        ChemicalFormula?[] spellings =
            [ChemicalFormula.Parse(fluid.Identity.Formula), ChemicalFormula.FromInChI(fluid.Identity.Find(FactKind.InChI))];
        bool isFormulaRepeated = Array.TrueForAll(spellings, each => each?.ToString() == formula.ToString());
        bool isFormulaConfirmed = isFormulaRepeated || (fluid.Stated.MolarMass is { } other && !IsFar(other, formula.MolarMass));
        return IsFar(mass, formula.MolarMass) && (isFormulaConfirmed || NumberWording.FactorHint(mass, formula.MolarMass).Length > 0);
    }

    [GeneratedRegex("^[0-9]{2,7}-[0-9]{2}-[0-9]$")]
    private static partial Regex CasNumber();
}
