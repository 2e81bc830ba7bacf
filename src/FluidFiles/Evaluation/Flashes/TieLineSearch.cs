using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// Finds all the two-phase states of a pseudo-pure fluid that meet two inputs other than pressure. In the plane of the inputs each tie
/// line is straight, so the search is for the pressures at which the distance from the line to the inputs is zero.
/// </summary>
/// <remarks>As a curve, this is that distance against pressure. It has a sign, and each input is measured in its natural size.</remarks>
internal struct TieLineSearch : ICurve
{
    // Distances. The first is far above the error of a converged solution, and far below a jump that bisection took for a root.
    // The others are the rounding errors of a state that lies at the end of a line, and of one that only touches it.
    private const double Tolerance = 1e-8;
    private const double Rounding = 1e-10;
    private const double Touching = 1e-12;

    private readonly HelmholtzSurface surface;
    private readonly PseudoPureBoundary boundary;
    private readonly Target first;
    private readonly Target second;
    private readonly double firstWeight;
    private readonly double secondWeight;
    private double sign = 1;
    private TieLine line;
    private Position position;

    private TieLineSearch(HelmholtzSurface surface, PseudoPureBoundary boundary, Target first, Target second)
    {
        this.surface = surface;
        this.boundary = boundary;
        this.first = first;
        this.second = second;
        firstWeight = 1 / SizeOf(first);
        secondWeight = 1 / SizeOf(second);
    }

    public static void Solve(HelmholtzSurface surface, PseudoPureBoundary boundary, Target first, Target second, ref SolutionSet found)
    {
        TieLineSearch search = new(surface, boundary, first, second);
        TieLineTable table = boundary.TieLines;
        TieLineTable.Column firsts = table[first.Variable];
        TieLineTable.Column seconds = table[second.Variable];
        for (int cell = 0; cell < table.Pressures.Length - 1; cell++)
        {
            if (firsts.MayHold(cell, first.Value) && seconds.MayHold(cell, second.Value))
            {
                search.SearchCell(table, cell, ref found);
            }
        }
    }

    public Sample At(double x)
    {
        position = new Position(double.NaN, double.NaN, double.NaN);
        if (boundary.AtPressure(x, out Coexistence ends) == SolverStatus.Solved)
        {
            line = new TieLine(surface, ends);
            position = Locate(
                surface.ValueOf(first.Variable, line.Liquid), surface.ValueOf(first.Variable, line.Vapor),
                surface.ValueOf(second.Variable, line.Liquid), surface.ValueOf(second.Variable, line.Vapor));
        }

        return new Sample(sign * position.Distance);
    }

    private void SearchCell(TieLineTable table, int cell, ref SolutionSet found)
    {
        double low = table.Pressures[cell];
        double high = table.Pressures[cell + 1];
        double atLow = DistanceOfLine(table, cell);
        double atHigh = DistanceOfLine(table, cell + 1);

        // From here on the curve starts above zero.
        sign = atLow < 0 ? -1 : 1;
        atLow *= sign;
        atHigh *= sign;
        if (atHigh < 0)
        {
            Refine(low, high, direction: -1, ref found);
            return;
        }

        // The curve can dip through zero and back only beside a line that is nearer than both of its neighbours.
        double nearest = Math.Min(atLow, atHigh);
        double outside = sign * DistanceOfLine(table, atLow < atHigh ? cell - 1 : cell + 2);
        double rise = Math.Abs(atHigh - atLow) + double.MaxNumber(outside - nearest, 0);
        if (outside < nearest || !(nearest <= rise + Touching))
        {
            return;
        }

        double turn = Minimum.Find(ref this, low, high, floor: 0);
        if (At(turn).Value < 0)
        {
            Refine(low, turn, direction: -1, ref found);
            Refine(turn, high, direction: 1, ref found);
        }
        else if (Math.Abs(position.Distance) <= Touching && TryMix(out Point point))
        {
            found.AddNearMiss(point);
        }
    }

    private void Refine(double low, double high, double direction, ref SolutionSet found)
    {
        // Next to the top the rounding error can keep the search from ending well, so the distance alone decides.
        double pressure = 0.5 * (low + high);
        _ = Root.Find(ref this, ref pressure, low, high, direction);
        if (Math.Abs(position.Distance) <= Tolerance && TryMix(out Point point))
        {
            found.Add(point);
        }
    }

    // The state on the line that was sampled last, unless the inputs lie beyond an end.
    private readonly bool TryMix(out Point point)
    {
        double fromLiquid = position.Along;
        double fromVapor = position.Length - position.Along;
        double quality = fromLiquid / position.Length;
        if (Math.Min(fromLiquid, fromVapor) <= Rounding)
        {
            quality = fromLiquid < fromVapor ? 0 : 1;
        }

        point = line.Mix(quality);
        return Math.Min(fromLiquid, fromVapor) >= -Rounding;
    }

    private readonly double DistanceOfLine(TieLineTable table, int index)
    {
        if (index < 0 || index >= table.Pressures.Length)
        {
            return double.NaN;
        }

        TieLineTable.Column x = table[first.Variable];
        TieLineTable.Column y = table[second.Variable];
        return Locate(x.Liquid[index], x.Vapor[index], y.Liquid[index], y.Vapor[index]).Distance;
    }

    private readonly Position Locate(double firstOfLiquid, double firstOfVapor, double secondOfLiquid, double secondOfVapor)
    {
        double lineX = (firstOfVapor - firstOfLiquid) * firstWeight;
        double lineY = (secondOfVapor - secondOfLiquid) * secondWeight;
        double x = (first.Value - firstOfLiquid) * firstWeight;
        double y = (second.Value - secondOfLiquid) * secondWeight;
        double length = Math.Sqrt((lineX * lineX) + (lineY * lineY));
        return new Position(((x * lineY) - (y * lineX)) / length, ((x * lineX) + (y * lineY)) / length, length);
    }

    private readonly double SizeOf(Target target) => target.Variable switch
    {
        Variable.Temperature or Variable.Pressure or Variable.Volume => target.Value,
        Variable.Enthalpy or Variable.InternalEnergy => surface.GasConstant * boundary.MaxTemperature,
        Variable.Entropy => surface.GasConstant,
        Variable.Quality => 1,
    };

    /// <summary>Where the inputs lie: how far beside a line, and how far along it from the liquid.</summary>
    private readonly record struct Position(double Distance, double Along, double Length);
}
