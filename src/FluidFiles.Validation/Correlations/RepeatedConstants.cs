using FluidFiles.Model;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Correlations;

/// <summary>A number of a correlation that should be a constant of the equation, and is not.</summary>
/// <param name="Path">The field.</param>
/// <param name="Expected">The equation's value.</param>
/// <param name="Finding">What to report.</param>
internal sealed record WrongConstant(string Path, double Expected, Diagnostic Finding);

/// <summary>Holds the constants that a correlation repeats against those of the equation.</summary>
internal sealed class RepeatedConstants(ValidationContext context, FluidEstimates estimates)
{
    // Fits keep the constants of their day. Later work has moved them by up to these fractions, and the acentric factor by this amount.
    private const double TemperatureTolerance = 0.02;
    private const double DensityTolerance = 0.1;
    private const double MolarMassTolerance = 0.005;
    private const double AcentricTolerance = 0.05;

    // This constant is computed from the equation, and 0.3 % in it moves the viscosity of the cold liquid by over 1 %.
    private const double EntropyDensityTolerance = 0.003;

    // A number with fewer digits is too often one typo away from another by chance.
    private const int FewestDigits = 4;
    private const double Rounding = 1e-9;

    private CriticalConstants Critical => estimates.Critical;

    public IEnumerable<WrongConstant> Check(int index)
    {
        Correlation model = context.Fluid.Correlations[index];
        IEnumerable<WrongConstant?> named = Named(model).Select(constant => Compare(model, index, constant));
        IEnumerable<WrongConstant?> reducing = CorrelationTokens.Fields(model, index).Select(field => FindMistyped(model, field));
        return reducing.Concat(named).OfType<WrongConstant>().DistinctBy(each => each.Path);
    }

    private static WrongConstant? Compare(Correlation model, int index, Constant constant)
    {
        if (!(Math.Abs(constant.Value - constant.Expected) > constant.Tolerance))
        {
            return null;
        }

        string path = $"{CorrelationTokens.PathOf(index)}.{constant.Field}";
        Diagnostic finding = CorrelationFindings.OtherConstant(model, constant.Name, constant.Value, constant.Expected, constant.Quantity);
        return new WrongConstant(path, constant.Expected, finding with { Subject = path });
    }

    private static Constant Relative(string field, string name, double value, double expected, double tolerance, Quantity quantity) =>
        new(field, name, value, expected, tolerance * Math.Abs(expected), quantity);

    private static bool HasEnoughDigits(double value) => Decimals.Round(value, FewestDigits - 1) != value;

    // The constants whose meaning the formula fixes.
    private IEnumerable<Constant> Named(Correlation model)
    {
        switch (model)
        {
            case ChungViscosity chung:
                yield return Relative("criticalTemperature", "critical temperature",
                    chung.CriticalTemperature, Critical.Temperature, TemperatureTolerance, Quantity.Temperature);
                yield return Relative(
                    "criticalDensity", "critical density", chung.CriticalDensity, Critical.Density, DensityTolerance, Quantity.Density);
                yield return MolarMass("molarMass", chung.MolarMass);
                if (estimates.Family != FluidFamily.Unknown)
                {
                    yield return new Constant("acentricFactor", "acentric factor",
                        chung.AcentricFactor, estimates.AcentricFactor, AcentricTolerance, Quantity.None);
                }

                break;
            case AdditiveViscosity { Dilute: FittedDiluteViscosity { ChapmanEnskog.MolarMass: { } mass } }:
                yield return MolarMass("dilute.chapmanEnskog.molarMass", mass);
                break;
            case EntropyScaledViscosity scaled when estimates.Equation is { } equation:
                // CoolProp takes the reducing state for the critical point.
                double density = equation.Equation.ReducingDensity;
                double entropy = -equation.Equation.GasConstant * estimates.ResidualEntropy(equation.Equation.ReducingTemperature, density);
                yield return Relative("criticalEntropyDensity", "product of density and residual entropy at the critical point",
                    scaled.CriticalEntropyDensity, density * entropy, EntropyDensityTolerance, Quantity.None);
                break;
        }
    }

    private Constant MolarMass(string field, double value) =>
        Relative(field, "molar mass", value, Critical.MolarMass, MolarMassTolerance, Quantity.MolarMass);

    // A reducing value may be anything, so it is held to be a constant of the equation only if one typo turns that constant into it.
    private WrongConstant? FindMistyped(Correlation model, Field field)
    {
        bool isReducingTemperature = field.Path.EndsWith(".reducingTemperature", StringComparison.Ordinal);
        bool mayRepeat = field.Quantity is Quantity.Density || (isReducingTemperature && model is not SolidBoundary);
        List<double> constants = mayRepeat ? ConstantsFarFrom((double)field.Value, field.Quantity) : [];
        if (constants.Count == 0 || CandidateTokens.OfFields(context, [field]) is not [CandidateToken token])
        {
            return null;
        }

        DependentField dependent = token.Fields[0];
        foreach ((NumberToken correction, TypoKind kind) in token.Token.Corrections())
        {
            double corrected = dependent.Value + (dependent.Slope * (correction.Value - token.Value));
            if (constants.Exists(constant => Math.Abs(corrected - constant) < Rounding * constant))
            {
                TokenRepair repair = new(kind, token, correction);
                string name = field.Quantity == Quantity.Density ? "critical density" : "critical temperature";
                Diagnostic finding = CorrelationFindings.MistypedConstant(model, repair, name);
                return new WrongConstant(field.Path, corrected, context.Source.Place(finding, token.Span));
            }
        }

        return null;
    }

    // The file's own spellings of a critical constant. One that the equation does not bear out may itself be the typo.
    private List<double> ConstantsFarFrom(double value, Quantity quantity)
    {
        bool isDensity = quantity == Quantity.Density;
        double own = isDensity ? Critical.Density : Critical.Temperature;
        double tolerance = own * (isDensity ? DensityTolerance : TemperatureTolerance);
        if (!estimates.CoversDenseFluid || Math.Abs(value - own) <= tolerance)
        {
            return [];
        }

        CriticalConstants[] spellings = [CriticalConstants.Stated(context.Fluid), CriticalConstants.Reducing(context.Fluid)];
        return
        [
            .. spellings.Select(each => isDensity ? each.Density : each.Temperature)
                .Where(constant => Math.Abs(constant - own) <= tolerance && HasEnoughDigits(constant)),
        ];
    }

    private sealed record Constant(string Field, string Name, double Value, double Expected, double Tolerance, Quantity Quantity);
}
