namespace FluidFiles.Fitting;

/// <summary>
/// Keeps the four ideal curves smooth, and with them the whole fluid above its data. In a real fluid each curve is close to a straight
/// line of T against density, as the classical one is exactly in a van der Waals fluid.
/// </summary>
internal static class IdealCurveShapes
{
    // The curves are followed in steps of δ, from nearly zero, between these values of T/Tc.
    private const double FirstDelta = 0.01;
    private const double Step = 0.2;
    private const int MostSteps = 20;
    private const double Coldest = 1.05;
    private const double Hottest = 100;

    // These halvings find ln T to 1e-4, which the step on the tape improves.
    private const int Halvings = 16;

    // What is usual for d²T/dδ², over the temperature at which the curve starts. The Joule inversion curve bends more than the others.
    private const double UsualBend = 0.1;
    private const double UsualJouleBend = 0.3;

    private static readonly Loss Loss = new(3);

    /// <param name="equation">The equation as it stands.</param>
    public static IEnumerable<ResidualRow> Rows(TrialEquation equation)
    {
        foreach (IdealCurve curve in Enum.GetValues<IdealCurve>())
        {
            List<Crossing> line = Trace(equation, curve);
            for (int i = 0; i + 3 <= line.Count; i++)
            {
                Crossing[] three = [.. line.GetRange(i, 3)];
                double scale = (curve == IdealCurve.JouleInversion ? UsualJouleBend : UsualBend) * Step * Step / line[0].Tau;
                yield return new ResidualRow(
                    trial => (three[0].Temperature(trial) - (2 * three[1].Temperature(trial)) + three[2].Temperature(trial)) / scale, Loss);
            }
        }
    }

    // What vanishes on a curve, and its derivative by ln τ. It is positive on the hot side.
    private static (Traced Value, double Slope) Condition(IdealCurve curve, in TracedState at) => curve switch
    {
        IdealCurve.Classical => (at.A01, at.A11.Value),
        IdealCurve.Boyle => (at.A01 + at.A02, at.A11.Value + at.A12.Value),
        IdealCurve.JouleThomsonInversion => (at.A01 + at.A02 + at.A11, (2 * at.A11.Value) + at.A12.Value + at.A21.Value),
        IdealCurve.JouleInversion => (at.A11, at.A11.Value + at.A21.Value),
    };

    private static List<Crossing> Trace(TrialEquation equation, IdealCurve curve)
    {
        List<Crossing> line = [];
        for (int i = 0; i < MostSteps; i++)
        {
            double delta = FirstDelta + (i * Step);
            double hot = 1 / Hottest;
            double cold = 1 / Coldest;
            if (!IsHotSide(hot) || IsHotSide(cold))
            {
                break;
            }

            for (int k = 0; k < Halvings; k++)
            {
                double middle = Math.Sqrt(hot * cold);
                (hot, cold) = IsHotSide(middle) ? (middle, cold) : (hot, middle);
            }

            line.Add(new Crossing(curve, hot, delta, Condition(curve, equation.At(hot, delta)).Slope));

            bool IsHotSide(double tau) => Condition(curve, equation.At(tau, delta)).Value.Value > 0;
        }

        return line;
    }

    /// <summary>Where a curve crossed an isochore when the stage began.</summary>
    private sealed record Crossing(IdealCurve Curve, double Tau, double Delta, double Slope)
    {
        /// <summary>T/Tc at which it crosses in a trial, by one step of Newton's method.</summary>
        public Traced Temperature(TrialEquation equation) => (1 + (Condition(Curve, equation.At(Tau, Delta)).Value / Slope)) / Tau;
    }
}
