using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation;

/// <summary>Follows an ideal curve in steps of density, in which each is single-valued, solving for the temperature.</summary>
internal sealed class IdealCurveTracer(PhaseDiagram diagram, IdealCurve curve)
{
    // The end at zero density is sought between these multiples of the reducing temperature.
    private const double Coldest = 0.8;
    private const double Hottest = 1000;
    private const double SearchRatio = 1.1;

    private const double DeltaStep = 0.02;
    private const int MaxPoints = 1000;
    private const double LongestStep = 1.5;
    private const int Halvings = 12;

    private readonly HelmholtzSurface surface = diagram.Surface;

    public List<Point> Trace(double lowestTemperature)
    {
        List<Point> points = [];
        double step = DeltaStep * surface.ReducingDensity;
        if (!TryStart(out Point last))
        {
            return points;
        }

        // After the first failure the steps shrink, to close in on the end; only the last of those states is kept.
        points.Add(last);
        for (int halvings = 0; halvings < Halvings && points.Count < MaxPoints; step /= halvings > 0 ? 2 : 1)
        {
            bool found = TrySolve(last.Density + step, last.Temperature / LongestStep, last.Temperature * LongestStep, out Point next)
                && next.Temperature >= lowestTemperature;
            last = found ? next : last;
            halvings += found && halvings == 0 ? 0 : 1;
            if (halvings == 0 || (halvings == Halvings && last.Density > points[^1].Density))
            {
                points.Add(last);
            }
        }

        return points;
    }

    private bool TryStart(out Point point)
    {
        Condition condition = new(surface, curve, 0);
        for (double cold = Coldest * surface.ReducingTemperature; cold < Hottest * surface.ReducingTemperature; cold *= SearchRatio)
        {
            if (condition.At(cold).Value < 0 && condition.At(cold * SearchRatio).Value >= 0)
            {
                return TrySolve(0, cold, cold * SearchRatio, out point);
            }
        }

        point = default;
        return false;
    }

    private bool TrySolve(double density, double cold, double hot, out Point point)
    {
        point = default;
        Condition condition = new(surface, curve, density);
        double temperature = Math.Sqrt(cold * hot);
        return Root.Find(ref condition, ref temperature, cold, hot) == Outcome.Solved
            && diagram.AtDensity(temperature, density, out point) == Outcome.Solved && point.Phase != Phase.TwoPhase;
    }

    /// <summary>What vanishes on the curve, against temperature. At zero density it is the same combination of B and its slope.</summary>
    private readonly struct Condition(HelmholtzSurface surface, IdealCurve curve, double density) : ICurve
    {
        public Sample At(double x)
        {
            Jet a = density > 0 ? surface.Residual(x, density) : surface.Virial(x) with { A02 = 0, A12 = 0 };
            (double value, double byTau) = curve switch
            {
                IdealCurve.Classical => (a.A01, a.A11),
                IdealCurve.Boyle => (a.A01 + a.A02, a.A11 + a.A12),
                IdealCurve.JouleThomsonInversion => (a.A01 + a.A02 + a.A11, (2 * a.A11) + a.A12 + a.A21),
                _ => (a.A11, a.A11 + a.A21),
            };
            return new Sample(value, -byTau / x);
        }
    }
}
