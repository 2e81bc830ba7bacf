using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation;

/// <summary>Follows an ideal curve in steps of density, in which each is single-valued, solving for the temperature.</summary>
internal sealed class IdealCurveTracer(PhaseDiagram diagram, IdealCurve curve)
{
    // The end at zero density is sought between these multiples of the reducing temperature, in steps of this ratio.
    private const double Coldest = 0.8;
    private const double Hottest = 1000;
    private const double SearchRatio = 1.1;

    // A curve is followed in steps of this share of the reducing density, which look smooth in a plot. The count only bounds the loop.
    private const double DeltaStep = 0.02;
    private const int MaxPoints = 1000;

    // The next temperature is sought within this factor of the last.
    private const double MaxTemperatureRatio = 1.5;

    // These locate the end of a curve to 1/2048 of a step.
    private const int EndBisections = 11;

    private readonly HelmholtzSurface surface = diagram.Surface;

    public List<Point> Trace(double lowestTemperature)
    {
        List<Point> points = [];
        if (!TryStart(out Point first))
        {
            return points;
        }

        points.Add(first);
        double step = DeltaStep * surface.ReducingDensity;
        while (points.Count < MaxPoints && TryStep(points[^1], step, lowestTemperature, out Point next))
        {
            points.Add(next);
        }

        if (points.Count < MaxPoints)
        {
            Point end = FindEnd(points[^1], step, lowestTemperature);
            if (end.Density > points[^1].Density)
            {
                points.Add(end);
            }
        }

        return points;
    }

    /// <summary>Bisects the step that failed, for the last state that is still on the curve.</summary>
    private Point FindEnd(Point last, double failedStep, double lowestTemperature)
    {
        double step = failedStep;
        for (int i = 0; i < EndBisections; i++)
        {
            step /= 2;
            if (TryStep(last, step, lowestTemperature, out Point next))
            {
                last = next;
            }
        }

        return last;
    }

    private bool TryStep(in Point last, double step, double lowestTemperature, out Point next)
    {
        double cold = last.Temperature / MaxTemperatureRatio;
        double hot = last.Temperature * MaxTemperatureRatio;
        return TrySolve(last.Density + step, cold, hot, out next) && next.Temperature >= lowestTemperature;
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
        return Root.Find(ref condition, ref temperature, cold, hot) == SolverStatus.Solved
            && diagram.AtDensity(temperature, density, out point) == SolverStatus.Solved && point.Phase != Phase.TwoPhase;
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
                IdealCurve.JouleInversion => (a.A11, a.A11 + a.A21),
                _ => throw EvaluationFaults.NoFormula("ideal curve", curve),
            };
            return new Sample(value, -byTau / x);
        }
    }
}
