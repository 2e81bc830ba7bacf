namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>Solves for the two densities that have the same pressure and Gibbs energy at a temperature, by Newton's method.</summary>
internal static class Maxwell
{
    // The limits and tolerances here are empirical settings, not from a publication.
    private const int MaxSteps = 60;

    // Steps are measured against the gap between the phases. The error after a step is about its square.
    private const double LastStep = 1e-8;
    private const double LongestStep = 0.2;

    // The longest step down in the ln ρ of the vapour, whose density may be wrong by many decades near the triple point.
    private const double LongestDilution = 50;

    // Steps that stop shrinking are rounding error if they, and the area that drives them, are below these.
    private const double NoisyStep = 1e-2;
    private const double NoisyArea = 1e-9;
    private const double StalledRatio = 0.7;

    // Quadrature is tried where the densities differ by less than this share of the vapour's.
    private const double NarrowGap = 0.3;
    private const double RoundingError = 1e-15;

    // Gauss-Legendre quadrature with eight points: the positive nodes and their weights.
    private static ReadOnlySpan<double> Nodes => [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];

    private static ReadOnlySpan<double> Weights => [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626];

    /// <summary>Solves from guesses, which are best taken a little outside the two-phase region.</summary>
    public static bool TrySolve(HelmholtzSurface surface, double temperature, double liquid, double vapor, out Coexistence found)
    {
        double previous = double.PositiveInfinity;
        for (int i = 0; i < MaxSteps && vapor > 0 && liquid > vapor && liquid < surface.MaxDensity; i++)
        {
            Jet l = surface.MainResidual(temperature, liquid);
            Jet v = surface.MainResidual(temperature, vapor);
            double liquidStiffness = HelmholtzSurface.Stiffness(l);
            double vaporStiffness = HelmholtzSurface.Stiffness(v);
            double gap = liquid - vapor;
            double vaporScale = Math.Min(gap, vapor);
            if (liquidStiffness <= 0 || vaporStiffness <= 0)
            {
                // A guess that lies inside its spinodal is moved outwards.
                liquid += liquidStiffness <= 0 ? 0.25 * LongestStep * gap : 0;
                vapor -= vaporStiffness <= 0 ? LongestStep * vaporScale : 0;
                continue;
            }

            // The vapour steps in ln ρ, which is exact for an ideal gas however poor the guess.
            (double rise, double area) = Imbalance(surface, temperature, liquid, l, vapor, v);
            double shift = area * liquid * vapor / gap;
            double liquidStep = (shift - rise) / liquidStiffness;
            double vaporStep = shift / vaporStiffness;
            double size = Math.Max(Math.Abs(liquidStep) / gap, Math.Abs(vaporStep) / vaporScale);
            double pressure = ((vapor * (1 + v.A01)) + shift) * surface.GasConstant * temperature;
            liquid += Math.Clamp(liquidStep, -LongestStep * gap, LongestStep * gap);
            double longestLogStep = Math.Log(1 + (LongestStep * gap / vapor));
            vapor *= Math.Exp(Math.Min(Math.Max(vaporStep / vapor, -LongestDilution), longestLogStep));
            bool isRoundingError = size < NoisyStep && Math.Abs(area) < NoisyArea && size > StalledRatio * previous;
            if (size < LastStep || isRoundingError)
            {
                found = new Coexistence(temperature, pressure, liquid, vapor);
                return pressure > 0;
            }

            previous = size;
        }

        found = default;
        return false;
    }

    /// <summary>d ln p/dT along the saturation curve, by Clapeyron's equation.</summary>
    public static double LogSlope(HelmholtzSurface surface, in Coexistence at)
    {
        Jet v = surface.MainResidual(at.Temperature, at.VaporDensity);
        double scale = surface.GasConstant * at.VaporDensity / at.Pressure;
        if (at.LiquidDensity == at.VaporDensity)
        {
            return scale * (1 + v.A01 - v.A11);
        }

        Jet l = surface.MainResidual(at.Temperature, at.LiquidDensity);
        double entropy = v.A10 - v.A00 - (l.A10 - l.A00) + Math.Log(at.LiquidDensity / at.VaporDensity);
        return scale * entropy * at.LiquidDensity / (at.LiquidDensity - at.VaporDensity);
    }

    /// <summary>From vapour to liquid, and over RT: the rise Δp, and Maxwell's area Δg − Δp/ρ′.</summary>
    /// <remarks>
    /// Near the critical point both are tiny differences of numbers near one. As integrals of the stiffness they keep their digits, so
    /// they are taken that way wherever halving the panels shows the quadrature to be the more exact.
    /// </remarks>
    private static (double Rise, double Area) Imbalance(
        HelmholtzSurface surface, double temperature, double liquid, in Jet l, double vapor, in Jet v)
    {
        double rise = (liquid * (1 + l.A01)) - (vapor * (1 + v.A01));
        double area = l.A00 + l.A01 - (v.A00 + v.A01) + Math.Log(liquid / vapor) - (rise / liquid);
        if (liquid - vapor >= NarrowGap * vapor)
        {
            return (rise, area);
        }

        (double Rise, double Area) coarse = Integrate(surface, temperature, liquid, vapor, panels: 1);
        (double Rise, double Area) fine = Integrate(surface, temperature, liquid, vapor, panels: 2);
        return Math.Abs(coarse.Area - fine.Area) < RoundingError + (0.5 * Math.Abs(area - fine.Area)) ? fine : (rise, area);
    }

    private static (double Rise, double Area) Integrate(
        HelmholtzSurface surface, double temperature, double liquid, double vapor, int panels)
    {
        double half = 0.5 * (liquid - vapor) / panels;
        double rise = 0;
        double area = 0;
        for (int panel = 0; panel < panels; panel++)
        {
            for (int i = 0; i < 2 * Nodes.Length; i++)
            {
                double node = i % 2 == 0 ? Nodes[i / 2] : -Nodes[i / 2];
                double density = vapor + (half * ((2 * panel) + 1 + node));
                double share = half * Weights[i / 2] * HelmholtzSurface.Stiffness(surface.MainResidual(temperature, density));
                rise += share;
                area += share * (liquid - density) / (liquid * density);
            }
        }

        return (rise, area);
    }
}
