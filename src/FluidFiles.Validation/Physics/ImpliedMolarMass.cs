using FluidFiles.Evaluation;
using FluidFiles.Model;
using FluidFiles.Validation.Coverage;
using FluidFiles.Validation.Identity;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks a molar mass that no formula confirms, such as a blend's, against the integration constants.</summary>
/// <remarks>
/// The IIR reference state gives the saturated liquid at 0 °C an enthalpy and an entropy per kilogram, and the constants give it those
/// per mole. If both lead to the same molar mass, the constants were computed for that state and that mass.
/// </remarks>
internal static class ImpliedMolarMass
{
    // Relative. Published constants are rounded, and meet their reference state to about a tenth of this.
    private const double Tolerance = 1e-3;

    public static Diagnostic? Check(EquationUnderTest tested, CoverageLog coverage)
    {
        if (IdentityChecks.RepeatsMolarMass(tested.Fluid)
            || tested is not { Fluid.ReferenceState: null, Equation.IdealGas.Constants: not null })
        {
            return null;
        }

        Point liquid = tested.At(PhysicalConstants.IcePoint, tested.Saturation(PhysicalConstants.IcePoint).LiquidDensity);
        (double enthalpyPerKilogram, double entropyPerKilogram) = ReferenceSolver.ValuesAt(ReferenceState.Iir, molarMass: 1);
        double fromEnthalpy = liquid.Enthalpy / enthalpyPerKilogram;
        double fromEntropy = liquid.Entropy / entropyPerKilogram;
        if (!Agree(fromEnthalpy, fromEntropy))
        {
            return null;
        }

        string path = $"{tested.Path}.molarMass";
        double stated = tested.Equation.MolarMass;
        coverage.Record(path, Evidence.OwnValues, CheckBasis.Constants.Name);
        return Agree(stated, fromEnthalpy) ? null : CaloricFaults.OtherMolarMass(stated, fromEnthalpy) with { Subject = path };
    }

    private static bool Agree(double left, double right) => Math.Abs((left / right) - 1) <= Tolerance;
}
