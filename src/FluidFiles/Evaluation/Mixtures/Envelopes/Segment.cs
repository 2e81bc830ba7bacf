using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>Hermite's cubic between two knots. Its parameter runs from 0 to 1.</summary>
internal readonly struct Segment(Knot from, Knot to)
{
    // A step in ln T counts this many times one in another logarithm, since the others change about that much faster.
    private const double TemperatureWeight = 8;

    public Knot From => from;

    public Knot To => to;

    public double Length { get; } = Distance(from.Point, to.Point);

    /// <summary>The weight of an unknown in the length of a curve.</summary>
    public static double Weight(int unknown) => unknown == Split.LogTemperature ? TemperatureWeight : 1;

    public static double Distance(Split first, Split second)
    {
        double sum = 0;
        for (int i = 0; i < first.Values.Length; i++)
        {
            double difference = Weight(i) * (first[i] - second[i]);
            sum += difference * difference;
        }

        return Math.Sqrt(sum);
    }

    public Split PointAt(double t)
    {
        Split point = Split.Create(from.Point.LogK.Length);
        for (int i = 0; i < point.Values.Length; i++)
        {
            point[i] = CubicOf(i).At(t).Value;
        }

        return point;
    }

    public Split TangentAt(double t)
    {
        Split tangent = Split.Create(from.Point.LogK.Length);
        for (int i = 0; i < tangent.Values.Length; i++)
        {
            tangent[i] = CubicOf(i).At(t).Slope / Length;
        }

        return tangent;
    }

    /// <summary>Where an unknown has a value between those of the ends.</summary>
    public double Find(int unknown, double value)
    {
        Cubic cubic = CubicOf(unknown);
        return (cubic with { C0 = cubic.C0 - value }).FindZero();
    }

    /// <summary>Where an unknown turns back, given that its slopes at the ends have opposite signs.</summary>
    public double FindTurn(int unknown)
    {
        Cubic cubic = CubicOf(unknown);
        return new Cubic(cubic.C1, 2 * cubic.C2, 3 * cubic.C3, 0).FindZero();
    }

    /// <summary>Where the phases are the same, given that they have changed places between the ends.</summary>
    public double FindCriticalPoint()
    {
        Split start = from.Point;
        return Cubic.Through(
            start.SeparationProduct(start),
            Length * start.SeparationProduct(from.Tangent),
            start.SeparationProduct(to.Point),
            Length * start.SeparationProduct(to.Tangent)).FindZero();
    }

    private Cubic CubicOf(int i) => Cubic.Through(from.Point[i], Length * from.Tangent[i], to.Point[i], Length * to.Tangent[i]);

    private readonly record struct Cubic(double C0, double C1, double C2, double C3) : ICurve
    {
        public static Cubic Through(double start, double startSlope, double end, double endSlope)
        {
            double rise = end - start;
            return new Cubic(start, startSlope, (3 * rise) - (2 * startSlope) - endSlope, startSlope + endSlope - (2 * rise));
        }

        public Sample At(double x) => new(C0 + (x * (C1 + (x * (C2 + (x * C3))))), C1 + (x * ((2 * C2) + (3 * x * C3))));

        // The ends have opposite signs, so the search cannot fail by more than rounding at an end.
        public double FindZero()
        {
            Cubic curve = this;
            double rise = C1 + C2 + C3;
            double t = Math.Clamp(-C0 / rise, 0, 1);
            _ = Root.Find(ref curve, ref t, 0, 1, Math.CopySign(1, rise), unit: 1);
            return t;
        }
    }
}
