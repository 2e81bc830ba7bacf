using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>A transport property as a sum of powers for the dilute gas and another for the rest, in the property's SI unit.</summary>
internal sealed record FittedSurface(TemperatureSeries Dilute, DensitySeries Excess)
{
    public double At(double temperature, double density) => Dilute.At(temperature) + Excess.At(temperature, density);
}

/// <summary>Fits a <see cref="FittedSurface"/> that stays positive and smooth inside the two-phase region too.</summary>
/// <param name="property">The viscosity or the conductivity.</param>
/// <param name="region">Where the fit is to hold.</param>
/// <param name="reducing">The temperature and the density by which the terms are reduced.</param>
/// <param name="source">The property at a temperature and a density; null where it has no value.</param>
internal sealed class SurfaceFit(
    CorrelatedProperty property, FitRegion region, CriticalConstants reducing, Func<double, double, double?> source)
{
    // Together these stay below the 35 rows of the longest transport block in NIST's public files.
    private const int DiluteTerms = 6;
    private const int ExcessTerms = 28;

    // The settings from here on are empirical. A fit that is this close, in the root mean square, takes no further terms.
    private const double DiluteEnough = 2e-4;
    private const double ExcessEnough = 1e-3;

    // A fit is repeated with more weight on the states where it is too far off, until there are none or the rounds are used up.
    private const int Rounds = 6;
    private const double CloseEnough = 0.02;
    private const double Tightening = 2.5;

    // The deviations in the critical region and in the two-phase region that count as much as 1 elsewhere.
    private const double NearCriticalSlack = 8;
    private const double TwoPhaseSlack = 50;

    // Inside the two-phase region the fit keeps within the first factor of the values that guide it, and is drawn back beyond the second.
    private const double TwoPhaseFactor = 4;
    private const double StrayingFactor = 2;

    private const int Temperatures = 40;
    private const int Densities = 60;

    private static readonly ValueList<DensityTerm> DiluteBank =
        [.. new[] { -4, -3, -2, -1.5, -1, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.5, 2, 3 }.Select(t => new DensityTerm(1, t, 0))];

    private static readonly ValueList<double> TemperaturePowers = [2, 1, 0.5, 0, -0.5, -1, -2, -3, -4, -6, -8, -11, -15];

    private static readonly ValueList<DensityTerm> Polynomials =
    [
        .. from d in new[] { 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 17, 20, 24, 28, 34, 40 }
           from t in TemperaturePowers
           select new DensityTerm(1, t, d),
    ];

    // These peak at δ = √(d/2), and so can follow a cold liquid without growing in the compressed one.
    private static readonly ValueList<DensityTerm> Damped =
        [.. from d in new[] { 2, 5, 9, 14, 20, 27, 35 } from t in TemperaturePowers select new DensityTerm(1, t, d) { G = 1, L = 2 }];

    // No published value shows how REFPROP takes an exponential in a conductivity.
    private readonly ValueList<DensityTerm> excessBank =
        property == CorrelatedProperty.Viscosity ? [.. Polynomials, .. Damped] : Polynomials;

    /// <summary>Fits the source less <paramref name="apart"/>, a part that is added to the fit. Null if no fit is sound.</summary>
    public FittedSurface? Fit(IReadOnlyList<Sample> samples, Func<double, double, double> apart)
    {
        if (FitDilute() is not { } dilute)
        {
            return null;
        }

        Target[] targets =
        [
            .. samples.Select(each => new Target(each, apart(each.Temperature, each.Density), each.IsNearCritical ? NearCriticalSlack : 1))
                .Where(each => double.IsFinite(each.Apart)),
        ];
        Target[] guides =
        [
            .. TwoPhaseGuides.Create(region, dilute, (t, rho) => (source(t, rho) ?? double.NaN) - apart(t, rho))
                .Select(each => new Target(each, 0, TwoPhaseSlack)),
        ];
        FittedSurface? best = null;
        double least = double.PositiveInfinity;
        for (int round = 0; round < Rounds && least > CloseEnough; round++)
        {
            FittedSurface fit = FitExcess(dilute, [.. targets, .. guides]);
            Target[] missed = [.. targets.Where(each => !each.Sample.IsNearCritical && each.Deviation(fit) > CloseEnough)];
            Target[] strayed = [.. guides.Where(each => each.Factor(fit) > StrayingFactor)];
            double largest = missed.Select(each => each.Deviation(fit)).DefaultIfEmpty().Max();
            if (largest < least && strayed.All(each => each.Factor(fit) <= TwoPhaseFactor) && IsPositive(fit))
            {
                best = fit;
                least = largest;
            }

            foreach (Target target in missed.Concat(strayed))
            {
                target.Slack /= Tightening;
            }
        }

        return best;
    }

    private FittedSurface FitExcess(TemperatureSeries dilute, Target[] targets)
    {
        FitRow[] rows =
        [
            .. targets.Select(each => new FitRow(
                each.Sample.Temperature / reducing.Temperature,
                each.Sample.Density / reducing.Density,
                each.Sample.Value - each.Apart - dilute.At(each.Sample.Temperature),
                each.Sample.Value * each.Slack)),
        ];
        return new FittedSurface(dilute, new DensitySeries
        {
            ReducingTemperature = reducing.Temperature,
            ReducingDensity = reducing.Density,
            Terms = TermSelection.Fit(excessBank, rows, ExcessTerms, ExcessEnough),
        });
    }

    private IEnumerable<double> Isotherms() =>
        Enumerable.Range(0, Temperatures + 1).Select(i => region.TemperatureAt((double)i / Temperatures));

    private TemperatureSeries? FitDilute()
    {
        List<FitRow> rows = [];
        foreach (double temperature in Isotherms())
        {
            if (source(temperature, 0) is { } value)
            {
                rows.Add(new FitRow(temperature / reducing.Temperature, 0, value, value));
            }
        }

        return rows.Count < Temperatures / 2 ? null : new TemperatureSeries
        {
            ReducingTemperature = reducing.Temperature,
            Terms = [.. TermSelection.Fit(DiluteBank, rows, DiluteTerms, DiluteEnough).Select(term => new Monomial(term.N, term.T))],
        };
    }

    // Every density up to the highest is tried, through the two-phase region, with a margin for those in between.
    private bool IsPositive(FittedSurface fit)
    {
        const double Margin = 0.25;
        foreach (double temperature in Isotherms())
        {
            double densest = Math.Max(region.DensestAt(temperature) ?? 0, region.SaturatedDensities(temperature)?.Liquid ?? 0);
            double least = Margin * fit.Dilute.At(temperature);
            if (least <= 0 || !Enumerable.Range(1, Densities).All(i => fit.At(temperature, densest * i / Densities) > least))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// A value to be met by the fit and a part that is added to it, and the deviation that counts as much as 1 elsewhere.
    /// </summary>
    private sealed class Target(Sample sample, double apart, double slack)
    {
        public Sample Sample => sample;

        public double Apart => apart;

        public double Slack { get; set; } = slack;

        public double Deviation(FittedSurface fit) => Math.Abs(Ratio(fit) - 1);

        /// <summary>The factor by which the fit is too large or too small; infinite where it is not positive.</summary>
        public double Factor(FittedSurface fit) => Ratio(fit) is > 0 and var ratio ? Math.Max(ratio, 1 / ratio) : double.PositiveInfinity;

        private double Ratio(FittedSurface fit) => (fit.At(sample.Temperature, sample.Density) + apart) / sample.Value;
    }
}
