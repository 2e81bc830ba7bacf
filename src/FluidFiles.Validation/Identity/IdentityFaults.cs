using FluidFiles.Diagnostics;
using FluidFiles.Model;
using FluidFiles.Validation.Coverage;

namespace FluidFiles.Validation.Identity;

/// <summary>What can be wrong with the identifiers and the constants of a substance.</summary>
internal static class IdentityFaults
{
    private static readonly DiagnosticKind CheckDigit = new("FF5101", Severity.Warning,
        "The last digit of the CAS number does not follow from the others, so one of its digits is wrong.");

    private static readonly DiagnosticKind Mass = new("FF5102", Severity.Warning,
        "The molar mass is not that of the chemical formula, by more than editions of the atomic weights differ. It is an error "
        + "where the main equation's is certainly the wrong one.");

    private static readonly DiagnosticKind Formulas = new("FF5103", Severity.Warning,
        "The chemical formula has other atoms than the file's Hill formula or InChI.");

    private static readonly DiagnosticKind Constant = new("FF5104", Severity.Warning,
        "The gas constant is none that has been in use. It differs between equations only from the fifth digit on. It is an error "
        + "where the main equation's is off by 0.5 %.");

    private static readonly DiagnosticKind Blank = new("FF5105", Severity.Warning,
        "The name, the CAS number or the formula is still the `????` of a starting file.");

    private static readonly DiagnosticKind Shared = new("FF5820", Severity.Warning,
        "Two fluids of one folder and one format share a name, an alias or a CAS number, so it cannot pick one of them. "
        + "CoolProp refuses the second. It is only a remark for two FLD or native files of one substance.");

    public static Diagnostic SharedName(IReadOnlyList<string> names, string file, string otherFluid, string otherFile) => Shared.Create(
        $"{file} shares {CoverageNotes.Listed(names)} with the fluid {Wording.Quote(otherFluid)} of {otherFile}.");

    public static Diagnostic StillBlank() => Blank.Create($"This is still to be filled in.");

    public static Diagnostic WrongCheckDigit(string cas, int expected) =>
        CheckDigit.Create(
            $"The check digit of the CAS number {cas} should be {expected}: {cas[..^1]}{expected}, if the other digits are right.");

    public static Diagnostic NotTheFormulasMass(double stated, ChemicalFormula formula)
    {
        string here = NumberWording.Value(1000 * stated, Quantity.None);
        string expected = NumberWording.Value(1000 * formula.MolarMass, Quantity.None, 6);
        string hint = NumberWording.FactorHint(stated, formula.MolarMass);
        return Mass.Create($"The molar mass is {here} g/mol, but that of {formula} is {expected}.{hint}");
    }

    public static Diagnostic FormulasDiffer(ChemicalFormula formula, string otherName, ChemicalFormula other) =>
        Formulas.Create($"The formula has the atoms {formula}, but the {otherName} has {other}.");

    public static Diagnostic UnusualGasConstant(double stated)
    {
        string hint = NumberWording.FactorHint(stated, PhysicalConstants.GasConstant);
        return Constant.Create($"The gas constant is {stated} J/(mol K), but should be near 8.3145.{hint}");
    }
}
