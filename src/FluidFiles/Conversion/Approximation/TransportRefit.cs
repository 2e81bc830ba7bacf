using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Makes of one viscosity or conductivity a model in the general form that both outside formats have.</summary>
/// <param name="original">The model.</param>
/// <param name="source">Its values.</param>
/// <param name="written">The fluid with the viscosity that will stand beside the result.</param>
internal sealed class TransportRefit(Correlation original, TransportSource source, TransportContext written)
{
    // The cutoff lengths that are tried for an enhancement, in m. Those of published correlations lie between them.
    private static readonly ValueList<double> CutoffLengths = [2.5e-10, 5e-10, 10e-10];

    private readonly CriticalConstants critical = CriticalConstants.Stated(written.Fluid);

    /// <summary>The models that come into question, which differ in their enhancement. There are none if no fit is sound.</summary>
    public IEnumerable<Correlation> Candidates(FitRegion region, IReadOnlyList<Sample> samples)
    {
        SurfaceFit surface = new(original.Property, region, critical, source.At);
        foreach (CriticalEnhancement? enhancement in Enhancements())
        {
            if (surface.Fit(samples, ValuesOf(enhancement)) is { } fit)
            {
                Correlation model = original.Property == CorrelatedProperty.Viscosity ? Viscosity(fit) : Conductivity(fit, enhancement);

                // The text of an FLD block would be written in place of the fit.
                yield return model with { Range = region.Range, Kept = [.. original.Kept.Where(kept => kept.Origin != KeptOrigin.Fld)] };
            }
        }
    }

    private static AdditiveConductivity Conductivity(FittedSurface fit, CriticalEnhancement? enhancement) => new()
    {
        Property = CorrelatedProperty.ThermalConductivity,
        Code = "TC1",
        Dilute = new()
        {
            ReducingTemperature = fit.Dilute.ReducingTemperature,
            Terms = [.. fit.Dilute.Terms.Select(term => new ConductivityTerm(ConductivityRole.Power, term.N, term.T))],
        },
        Residual = fit.Excess,
        Enhancement = enhancement,
    };

    private AdditiveViscosity Viscosity(FittedSurface fit) => new()
    {
        Property = CorrelatedProperty.Viscosity,
        Code = "VS1",

        // The fit does not use the potential, but CoolProp takes it from here for a conductivity by corresponding states.
        Potential = written.Fluid.Recommended(CorrelatedProperty.ThermalConductivity) is CorrespondingStates mapping
            ? mapping.EffectivePotential
            : LennardJones.Estimate(critical.Temperature, critical.Density),
        Dilute = new FittedDiluteViscosity { Series = fit.Dilute },
        Residual = new RationalViscosity
        {
            ReducingTemperature = fit.Excess.ReducingTemperature,
            ReducingDensity = fit.Excess.ReducingDensity,
            Terms = fit.Excess.Terms,
        },
    };

    // An enhancement that both formats have is kept. For any other, the crossover model stands in if there is a viscosity for it.
    private ValueList<CriticalEnhancement?> Enhancements()
    {
        CriticalEnhancement? own = CriticalEnhancement.Of(original);
        if (own is CrossoverEnhancement or AmmoniaEnhancement)
        {
            return [own];
        }

        bool hasOther = own is not null || original is PublishedTransport or YoungloveConductivity;
        bool canCrossOver = written.Fluid.Recommended(CorrelatedProperty.Viscosity) is not null && critical.Pressure > 0;
        return original.Property == CorrelatedProperty.ThermalConductivity && hasOther && canCrossOver
            ? [null, .. CutoffLengths.Select(length => CrossoverEnhancement.Usual(critical) with { CutoffLength = length })]
            : [null];
    }

    // An enhancement is what it adds to a constant conductivity. It is NaN where it has no value.
    private Func<double, double, double> ValuesOf(CriticalEnhancement? enhancement)
    {
        // In W/(m K). It decides only where the enhancement is too small to need a viscosity, so it is that of a thin gas.
        const double Constant = 0.01;
        if (enhancement is null)
        {
            return (_, _) => 0;
        }

        AdditiveConductivity model = new()
        {
            Property = CorrelatedProperty.ThermalConductivity,
            Dilute = new() { Terms = [new(ConductivityRole.Power, Constant)] },
            Enhancement = enhancement,
        };
        TransportSource alone =
            new(written.Fluid with { Correlations = [model, .. written.Fluid.Correlations] }, model.Property, written.Resolver);
        return (temperature, density) => (alone.At(temperature, density) - Constant) ?? double.NaN;
    }
}
