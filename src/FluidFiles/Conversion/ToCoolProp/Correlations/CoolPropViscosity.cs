using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Restates an <see cref="AdditiveViscosity"/> as CoolProp's dilute, initial-density and higher-order parts have it.</summary>
internal static class CoolPropViscosity
{
    public static string? WhyUnsupported(AdditiveViscosity model, double molarMass) => model switch
    {
        _ when BuiltInRoutines.NameOf(model) is not null => null,
        { Dilute: CrossSectionViscosity { IsLogarithmic: true } } when BuiltInRoutines.NameOf(model.Dilute) is null =>
            "CoolProp has no exponential cross section",
        { Dilute: FittedDiluteViscosity { ChapmanEnskog: { Integral.Form: CollisionForm.Logarithmic } term } dilute }
            when term.T != 0.5 || dilute.Series.Terms.Any(each => each.N != 0) =>
                "CoolProp cannot combine a collision integral with other powers of T",
        { Dilute: FittedDiluteViscosity { ChapmanEnskog.Integral.Form: CollisionForm.LennardJones } dilute }
            when !IsKinetic(dilute, molarMass) =>
            "CoolProp has the Lennard-Jones collision integral only with the constant of kinetic theory",
        { Residual: YoungloveViscosity } => "CoolProp has no viscosity of Younglove's form",
        { Dilute: not (FittedDiluteViscosity or CrossSectionViscosity or KineticDiluteViscosity or CarbonDioxideDiluteViscosity) } =>
            ConversionNotes.NoCounterpart("a dilute viscosity", model.Dilute.Kind),
        { SecondVirial: not null, InitialDensity: not null } => "CoolProp takes only one term for the initial density",
        { SecondVirial: not null, Potential: not { Sigma: > 0, EpsilonOverK: > 0 } } => "CoolProp's initial-density term needs σ and ε/k",
        { InitialDensity.IsPolynomial: false } => "CoolProp's initial-density term is a polynomial",
        _ when BuiltInRoutines.NameOf(model.Residual, molarMass) is not null => null,
        { Residual: RationalViscosity rational } =>
            WithFreeVolume(rational) is null ? "its residual part is not of the modified Batschinski-Hildebrand form" : null,
        { Residual: FrictionViscosity friction } => Fits(friction) ? null : "CoolProp's friction theory has other terms",
        _ => ConversionNotes.NoCounterpart("a residual viscosity", model.Residual.Kind),
    };

    public static AdditiveViscosity Restate(AdditiveViscosity model, CriticalConstants reducing) => model with
    {
        Dilute = model.Dilute switch
        {
            _ when BuiltInRoutines.NameOf(model.Dilute) is not null => model.Dilute,
            FittedDiluteViscosity { ChapmanEnskog.Integral.Form: CollisionForm.LennardJones } => new KineticDiluteViscosity(),
            FittedDiluteViscosity fitted => Restate(fitted, model.Potential, reducing.MolarMass),
            CrossSectionViscosity fitted =>
                fitted with { CrossSection = fitted.CrossSection.Rebased(1, fitted.CrossSection.ReducingTemperature) },
            KineticDiluteViscosity => model.Dilute,
            _ => throw CorrelationFaults.NotWritable(model.Dilute.Kind),
        },
        SecondVirial = model.SecondVirial?.Rebased(model.Potential.MolarVolume, model.Potential.EpsilonOverK),
        InitialDensity = model.InitialDensity?.Rebased(model.InitialDensity.ReducingTemperature, model.InitialDensity.ReducingDensity),
        Residual = Restate(model.Residual, reducing.MolarMass),
    };

    private static ResidualViscosity Restate(ResidualViscosity residual, double molarMass)
    {
        if (BuiltInRoutines.ResidualViscosities.Named(BuiltInRoutines.NameOf(residual, molarMass)) is { } routine)
        {
            return routine(molarMass);
        }

        return residual is RationalViscosity rational ? WithFreeVolume(rational) ?? rational : residual;
    }

    private static bool IsKinetic(FittedDiluteViscosity dilute, double molarMass)
    {
        const double RoundingError = 1e-12;
        double kinetic = KineticDiluteViscosity.Factor * Math.Sqrt(1000 * molarMass * dilute.Series.ReducingTemperature);
        return dilute.ChapmanEnskog is { T: 0.5 } term && dilute.Series.Terms.All(each => each.N == 0)
            && Math.Abs((dilute.Series.Scale * term.Amplitude / kinetic) - 1) < RoundingError;
    }

    private static bool Fits(FrictionViscosity model) => model.Terms.DistinctBy(term => term.Pressure).Count() == model.Terms.Count
        && model.Terms.All(term => double.IsInteger(term.T) && (term.Pressure != FrictionPressure.Ideal || term.T == 1))
        && model.Terms.Count(term => term.Pressure is FrictionPressure.ExcessSquared or FrictionPressure.RepulsiveSquared) < 2;

    private static FittedDiluteViscosity Restate(FittedDiluteViscosity dilute, LennardJones potential, double molarMass)
    {
        TemperatureSeries series = dilute.Series.Rebased(1, dilute.Series.ReducingTemperature);
        if (dilute.ChapmanEnskog is not { } term)
        {
            return new() { Series = series };
        }

        double scaled = Rescaling.Times(term.N, dilute.Series.Scale);
        if (term.Integral.Form == CollisionForm.Logarithmic)
        {
            double rootOfMass = term.MolarMass is null ? Math.Sqrt(1000 * molarMass) : 1;
            double coefficient = scaled / Math.Sqrt(series.ReducingTemperature) / rootOfMass;
            return new() { ChapmanEnskog = term with { N = coefficient, MolarMass = term.MolarMass ?? molarMass } };
        }

        // Where 1/Ω is a sum of powers, so is η0.
        ValueList<Monomial> powers = term.Integral.Terms.Rescaled(
            (term with { N = scaled }).Amplitude / potential.SquareNanometres, series.ReducingTemperature / potential.EpsilonOverK);
        return new() { Series = series with { Terms = [.. powers.Select(each => each with { T = each.T + term.T }), .. series.Terms] } };
    }

    // The same function with a scale of 1, no ratio but F [1/(δ0 − δ) − 1/δ0] and no other use of δ0; null if there is none.
    private static RationalViscosity? WithFreeVolume(RationalViscosity model)
    {
        ValueList<DensityTerm> ratio = model.Denominator.Count == 0 ? [] : model.Numerator.Rescaled(1 / PoleFactor(model.Denominator));
        ValueList<DensityTerm> freeVolume = [.. model.FreeVolume, .. ratio];
        if (!freeVolume.All(term => term is { E: 0, G: 0 } && double.IsFinite(term.N)))
        {
            return null;
        }

        // F/(δ0 − δ) exceeds the free-volume term by F/δ0, which a row of the file usually takes away again.
        List<DensityTerm> terms =
            [.. model.Terms, .. model.Denominator.Count == 0 ? model.Numerator : [], .. ratio.Select(term => term with { E = -1 })];
        List<DensityTerm> packed = [.. terms.Where(term => term.E != 0).GroupBy(term => term with { N = 0 })
            .Select(like => like.Key with { N = like.Select(term => term.N).Aggregate(Decimals.Add) }).Where(term => term.N != 0)];
        if (packed.Count > 0
            && (model.ClosePacked.Count > 1 || (model.ClosePackedDenominator.Count > 0 && packed.Any(term => term.E != -1))))
        {
            return null;
        }

        ValueList<DensityTerm> polynomial =
            [.. terms.Where(term => term.E == 0), .. packed.SelectMany(term => WithoutClosePacked(term, model))];
        return model with
        {
            Scale = 1,
            Terms = polynomial.Rescaled(model.Scale),
            FreeVolume = freeVolume.Rescaled(model.Scale),
            Numerator = [],
            Denominator = [],
        };
    }

    // The c of a denominator c (δ0 − δ); NaN for any other.
    private static double PoleFactor(ValueList<DensityTerm> denominator) => denominator.OrderBy(term => term.D).ToArray()
        is [{ T: 0, D: 0, E: 1, G: 0 } packed, { T: 0, D: 1, E: 0, G: 0 } density] && packed.N == -density.N ? packed.N : double.NaN;

    // δ0 is one power over a sum, so δ0^e is a sum of powers if there is no such sum, or if e is −1.
    private static IEnumerable<DensityTerm> WithoutClosePacked(DensityTerm term, RationalViscosity model)
    {
        Monomial power = model.ClosePacked.Count == 0 ? new(1, 0) : model.ClosePacked[0];
        ValueList<Monomial> sum = model.ClosePackedDenominator.Count == 0 ? [new(1, 0)] : model.ClosePackedDenominator;
        return sum.Select(
            each => term with { N = term.N * Math.Pow(power.N, term.E) * each.N, T = term.T + (power.T * term.E) + each.T, E = 0 });
    }
}
