namespace FluidFiles.Fitting;

/// <summary>
/// Keeps the liquid smooth below the data. Left alone, Gaussian terms make its density and heat capacity swing there. In real liquids both
/// curves have much the same shape, towards which a fit is pulled.
/// </summary>
internal static class ColdLiquid
{
    // The liquid is followed at zero pressure, in steps of T/Tc from a temperature at which its vapour pressure is still low.
    private const double Warmest = 0.7;
    private const double Step = 0.05;

    // The medians of published equations from 0.4 to 0.7 Tc, with spreads that cover most of them. The first is the second derivative of
    // the residual cv by T/Tc, over that cv. The second is the third derivative of δ by T/Tc, times (1 − T/Tc)².
    private const double UsualCvCurvature = 11;
    private const double CvCurvatureSpread = 6;
    private const double UsualDensityBend = -2.2;
    private const double DensityBendSpread = 4;

    // Liquids such as water are not that plain, and their data are to prevail.
    private static readonly Loss Loss = new(3);

    /// <param name="equation">The equation as it stands.</param>
    /// <param name="coldest">The reduced temperature down to which the liquid is followed.</param>
    public static IEnumerable<ResidualRow> Rows(TrialEquation equation, double coldest)
    {
        List<TracedState> line = [];
        for (double t = Warmest; t > coldest - (Step / 2); t -= Step)
        {
            double delta = TrialPhases.Density(equation, 1 / t, 0, isLiquid: true, double.NaN).Value;
            if (double.IsNaN(delta))
            {
                break;
            }

            line.Add(equation.At(1 / t, delta));
        }

        for (int i = 0; i + 3 <= line.Count; i++)
        {
            TracedState[] three = [.. line.GetRange(i, 3)];
            double size = Math.Max(1, -three[0].A20.Value);
            yield return new ResidualRow(trial => ((CvCurvature(trial, three) / size) - UsualCvCurvature) / CvCurvatureSpread, Loss);
        }

        for (int i = 0; i + 4 <= line.Count; i++)
        {
            TracedState[] four = [.. line.GetRange(i, 4)];
            double theta = 1 - Warmest + ((i + 1.5) * Step);
            double usual = UsualDensityBend / (theta * theta);
            yield return new ResidualRow(trial => (DensityBend(trial, four) - usual) / DensityBendSpread, Loss);
        }
    }

    private static Traced Density(TrialEquation equation, in TracedState near) =>
        TrialPhases.Density(equation, near.Tau, 0, isLiquid: true, near.Delta.Value);

    private static Traced Cv(TrialEquation equation, in TracedState near) => -equation.At(near.Tau, Density(equation, near)).A20;

    private static Traced CvCurvature(TrialEquation equation, TracedState[] near) =>
        (Cv(equation, near[0]) - (2 * Cv(equation, near[1])) + Cv(equation, near[2])) / (Step * Step);

    private static Traced DensityBend(TrialEquation equation, TracedState[] near)
    {
        Traced outer = Density(equation, near[0]) - Density(equation, near[3]);
        Traced inner = Density(equation, near[1]) - Density(equation, near[2]);
        return (outer - (3 * inner)) / (Step * Step * Step);
    }
}
