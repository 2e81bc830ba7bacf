using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// The states of a pseudo-pure fluid. Its two-phase states come from fitted curves and not from its equation, so thermodynamics does not
/// make any pair unique. The mixtures and the single phases are therefore sought apart, and all that are found count.
/// </summary>
internal readonly struct PseudoPureFlash(PhaseDiagram diagram, PseudoPureBoundary boundary, Target first, Target second)
{
    private const int NewtonSteps = 20;

    // The rounding error of a pressure that was solved for, as a share of ρRT.
    private const double PressureRounding = 2e-12;

    // Two densities of one temperature and pressure that are this close, relatively, are on one branch of the isotherm.
    private const double SameBranch = 1e-5;

    // Above this share of the highest temperature, inputs can fall between the highest tie line and the single phase above it.
    private const double NearTop = 0.99;

    /// <summary>The states of a quality, and a temperature or a pressure.</summary>
    public void SolveForQuality(ref SolutionSet found)
    {
        bool isSaturated = second.Value is 0 or 1;
        Phase side = second.Value == 0 ? Phase.Liquid : Phase.Vapor;
        bool isIsothermal = first.Variable == Variable.Temperature;
        SolverStatus status = isIsothermal
            ? boundary.AtTemperature(first.Value, out Coexistence ends)
            : boundary.AtPressure(first.Value, out ends);
        if (status != SolverStatus.Solved)
        {
            found.Fail(status);
            if (isSaturated && !isIsothermal && status == SolverStatus.AboveSaturationCurve)
            {
                AddAroundPeak(side, ref found);
            }
        }
        else if (isSaturated)
        {
            found.Add(TieLine.End(diagram.Surface, ends, side));
        }
        else if (isIsothermal)
        {
            bool isNearTop = first.Value > NearTop * boundary.MaxTemperature;
            found.Fail(isNearTop ? SolverStatus.AboveHighestTieLine : SolverStatus.BelowSaturationCurve);
            TieLineSearch.Solve(diagram.Surface, boundary, first, second, ref found);
        }
        else
        {
            found.Add(new TieLine(diagram.Surface, ends).Mix(second.Value));
        }
    }

    /// <summary>The states of any other two inputs but temperature and pressure.</summary>
    /// <param name="asPure">The solutions that the equation would have as a pure fluid.</param>
    /// <param name="found">The solutions.</param>
    public void Solve(in SolutionSet asPure, ref SolutionSet found)
    {
        AddMixtures(ref found);
        for (int i = 0; i < asPure.Count; i++)
        {
            AddSinglePhases(asPure[i], ref found);
        }

        if (found.HasAny)
        {
            return;
        }

        if (!asPure.HasAny)
        {
            found.Fail(asPure.Status);
        }
        else if (asPure.Best.Temperature > NearTop * boundary.MaxTemperature)
        {
            found.Add(InGap(asPure.Best));
        }
        else if (asPure.Best.Temperature < boundary.MinTemperature || asPure.Best.Pressure < boundary.MinPressure)
        {
            found.Fail(SolverStatus.BelowSaturationCurve);
        }
    }

    // A curve that has a peak passes twice through each pressure between that and the pressure at its end.
    private void AddAroundPeak(Phase side, ref SolutionSet found)
    {
        BoundaryCurve curve = side == Phase.Liquid ? boundary.Bubble : boundary.Dew;
        if (!curve.TryFindRising(first.Value, out double colder) || !curve.TryFindFalling(first.Value, out double warmer))
        {
            return;
        }

        foreach (double temperature in (ReadOnlySpan<double>)[colder, warmer])
        {
            if (boundary.OnSide(temperature, first.Value, side, out Point point) == SolverStatus.Solved)
            {
                found.Add(point with { Phase = side, Quality = second.Value });
            }
        }
    }

    private void AddMixtures(ref SolutionSet found)
    {
        if (first.Variable != Variable.Pressure)
        {
            if (first.Variable != Variable.Temperature || first.Value <= boundary.MaxTemperature)
            {
                TieLineSearch.Solve(diagram.Surface, boundary, first, second, ref found);
            }
        }
        else if (boundary.AtPressure(first.Value, out Coexistence ends) == SolverStatus.Solved)
        {
            TieLine line = new(diagram.Surface, ends);
            double quality = line.QualityAt(second.Variable, second.Value);
            if (quality is >= 0 and <= 1)
            {
                found.Add(line.Mix(quality));
            }
        }
    }

    private void AddSinglePhases(in Point asPure, ref SolutionSet found)
    {
        if (asPure.Phase != Phase.TwoPhase)
        {
            AddIfOutsideBoundary(asPure with { Quality = double.NaN }, ref found);
            return;
        }

        // A curve that runs inside the equation's own two-phase region leaves states outside it that are metastable by the equation.
        if (diagram.AsPure.SaturationAtTemperature(asPure.Temperature, out Coexistence ends) != SolverStatus.Solved)
        {
            return;
        }

        foreach (double density in (ReadOnlySpan<double>)[ends.LiquidDensity, ends.VaporDensity])
        {
            if (StateNewton.TrySolve(diagram.Surface, first, second, asPure.Temperature, density, NewtonSteps, out Point point)
                && !point.IsUnstable)
            {
                AddIfOutsideBoundary(point, ref found);
            }
        }
    }

    // The phase of the point is the one in which the equation holds it to be stable, or else undetermined.
    private void AddIfOutsideBoundary(Point point, ref SolutionSet found)
    {
        Phase side = SideOf(point);
        if (side != Phase.Undetermined)
        {
            point.Pressure = first.Variable == Variable.Pressure ? first.Value : point.Pressure;
            diagram.AssignPhase(ref point, side);
            found.Add(point);
        }
    }

    // Undetermined for a homogeneous state that is not the one which the fluid has at that temperature and pressure.
    private Phase SideOf(in Point point)
    {
        if (point.Temperature >= boundary.MaxTemperature)
        {
            return point.Phase;
        }

        if (point.Temperature < boundary.MinTemperature)
        {
            bool isGas = point.Phase == Phase.Vapor && (point.Density == 0 || diagram.IsStableGas(point.Temperature, point.Pressure));
            return isGas ? Phase.Vapor : Phase.Undetermined;
        }

        (double vapor, double liquid) = boundary.PressureLimitsAt(point.Temperature);
        double rounding = PressureRounding * point.Density * diagram.Surface.GasConstant * point.Temperature;
        if (point.Pressure >= liquid - rounding && IsOnBranch(point, Phase.Liquid))
        {
            return Phase.Liquid;
        }

        return point.Pressure <= vapor + rounding && IsOnBranch(point, Phase.Vapor) ? Phase.Vapor : Phase.Undetermined;
    }

    private bool IsOnBranch(in Point point, Phase side)
    {
        bool hasOneBranch = point.Temperature >= diagram.Critical?.Temperature;
        return hasOneBranch || point.Phase == side
            || (boundary.OnSide(point.Temperature, point.Pressure, side, out Point root) == SolverStatus.Solved
                && Math.Abs(root.Density - point.Density) <= SameBranch * point.Density);
    }

    private Point InGap(Point point)
    {
        if (point.Phase != Phase.TwoPhase)
        {
            diagram.AssignPhase(ref point, point.Density > boundary.TopDensity ? Phase.Liquid : Phase.Vapor);
        }

        return point with { IsInGapAtTop = true };
    }
}
