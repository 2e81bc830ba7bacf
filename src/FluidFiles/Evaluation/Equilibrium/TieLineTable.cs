namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// The ends of a few hundred tie lines of a pseudo-pure fluid, by rising pressure. They tell a search between which pressures a
/// two-phase state can lie, and take no part in its digits.
/// </summary>
internal sealed class TieLineTable
{
    // Empirical settings. From one line to the next, ln p changes by no more than the first, and the logarithms of the liquid's density
    // and of the vapour's ρ/p by no more than the second. Where a density jumps, the lines close in to the third.
    private const double WidestPressureStep = 0.1;
    private const double WidestDensityStep = 0.01;
    private const double NarrowestPressureStep = 1e-13;

    // The highest line may have no length, and so no direction. The lines therefore close in on it, down to this step in ln p.
    private const double LastPressureStep = 1e-10;

    // A value may miss a cell by this share of its natural size, which is well above its rounding error.
    private const double Slack = 1e-9;

    private readonly Column[] columns;

    public TieLineTable(HelmholtzSurface surface, PseudoPureBoundary boundary)
    {
        List<Line> lines = [Solve(boundary.MinPressure * (1 + NarrowestPressureStep))];
        AddUpTo(Solve(boundary.MaxPressure));
        Pressures = [.. lines.Select(line => line.Pressure)];
        TieLine?[] solved = [.. lines.Select(line => line.Ends is { } ends ? new TieLine(surface, ends) : (TieLine?)null)];
        columns = [.. Enum.GetValues<Variable>().Select(variable => new Column(surface, solved, variable))];

        Line Solve(double pressure) =>
            new(pressure, boundary.AtPressure(pressure, out Coexistence ends) == SolverStatus.Solved ? ends : null);

        void AddUpTo(Line next)
        {
            while (AreFarApart(lines[^1], next, boundary.MaxPressure))
            {
                AddUpTo(Solve(Math.Sqrt(lines[^1].Pressure * next.Pressure)));
            }

            lines.Add(next);
        }
    }

    public double[] Pressures { get; }

    public Column this[Variable variable] => columns[(int)variable];

    private static bool AreFarApart(Line lower, Line upper, double maxPressure)
    {
        double pressureStep = Math.Log(upper.Pressure / lower.Pressure);
        if (pressureStep is not (> NarrowestPressureStep and < double.PositiveInfinity))
        {
            return false;
        }

        if (lower.Ends is not { } from || upper.Ends is not { } to)
        {
            bool onlyOneExists = lower.Ends.HasValue != upper.Ends.HasValue;
            return onlyOneExists || pressureStep > WidestPressureStep;
        }

        double liquidStep = Math.Abs(Math.Log(to.LiquidDensity / from.LiquidDensity));
        double vaporStep = Math.Abs(Math.Log(to.VaporDensity / from.VaporDensity) - pressureStep);
        double widest = Math.Min(WidestPressureStep, (2 * Math.Log(maxPressure / upper.Pressure)) + LastPressureStep);
        return pressureStep > widest || Math.Max(liquidStep, vaporStep) > WidestDensityStep;
    }

    private readonly record struct Line(double Pressure, Coexistence? Ends);

    /// <summary>One variable at the ends of each line. It is NaN where the equation has no such line.</summary>
    internal sealed class Column
    {
        private readonly double[] lowest;
        private readonly double[] highest;

        public Column(HelmholtzSurface surface, TieLine?[] lines, Variable variable)
        {
            Liquid = [.. lines.Select(line => line is { } ends ? surface.ValueOf(variable, ends.Liquid) : double.NaN)];
            Vapor = [.. lines.Select(line => line is { } ends ? surface.ValueOf(variable, ends.Vapor) : double.NaN)];
            lowest = new double[lines.Length - 1];
            highest = new double[lines.Length - 1];
            for (int i = 0; i < lowest.Length; i++)
            {
                // An end can turn round between two lines, as the vapour's enthalpy does, but by less than it moves in the next cells.
                int before = Math.Max(i - 1, 0);
                int after = Math.Min(i + 2, lines.Length - 1);
                double liquidMargin = Margin(Liquid, before, i, after);
                double vaporMargin = Margin(Vapor, before, i, after);
                lowest[i] = Math.Min(Math.Min(Liquid[i], Liquid[i + 1]) - liquidMargin, Math.Min(Vapor[i], Vapor[i + 1]) - vaporMargin);
                highest[i] = Math.Max(Math.Max(Liquid[i], Liquid[i + 1]) + liquidMargin, Math.Max(Vapor[i], Vapor[i + 1]) + vaporMargin);
            }
        }

        public double[] Liquid { get; }

        public double[] Vapor { get; }

        /// <summary>Whether a state between one line and the next can have a value.</summary>
        public bool MayHold(int cell, double value) => value >= lowest[cell] && value <= highest[cell];

        private static double Margin(double[] values, int before, int cell, int after)
        {
            double movement = double.MaxNumber(Math.Abs(values[cell] - values[before]), Math.Abs(values[after] - values[cell + 1]));
            return double.MaxNumber(movement, 0) + (Slack * Math.Abs(values[cell]));
        }
    }
}
