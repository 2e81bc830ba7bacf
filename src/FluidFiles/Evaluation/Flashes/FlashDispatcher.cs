using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>Sends each pair of inputs to its flash, and translates between the user's enthalpy and entropy and the solvers'.</summary>
internal static class FlashDispatcher
{
    /// <summary>Solves any request but a valid (T, p), which needs no search.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SolverStatus Solve(FlashContext flash, StateInputs request, Offsets offsets, out Point point)
    {
        (StateProperty first, StateProperty second) = request.Properties;
        if (!StateInputs.Allows(first, request.First) || !StateInputs.Allows(second, request.Second))
        {
            point = default;
            return SolverStatus.InvalidInput;
        }

        Target firstTarget = ToTarget(first, request.First, offsets);
        Target secondTarget = ToTarget(second, request.Second, offsets);
        SolverStatus status;
        if (flash.FluidDiagram.Boundary is not PureBoundary)
        {
            status = SearchForOne(flash, request, offsets, out point);
        }
        else if (second == StateProperty.Quality)
        {
            status = Saturated(flash.Diagram, firstTarget, request.Second, out point);
        }
        else
        {
            bool isSolved = QuickFlash.TrySolve(flash, request, firstTarget, secondTarget, out point);
            status = isSolved ? SolverStatus.Solved : SearchForOne(flash, request, offsets, out point);
        }

        offsets.Apply(ref point);
        RestoreInput(ref point, first, request.First);
        RestoreInput(ref point, second, request.Second);
        return status;
    }

    /// <summary>Finds all the solutions of a valid request.</summary>
    public static SolutionSet Search(FlashContext flash, StateInputs request, Offsets offsets)
    {
        SolutionSet found = new(flash.Domain);
        Target first = ToTarget(request.Properties.First, request.First, offsets);
        Target second = ToTarget(request.Properties.Second, request.Second, offsets);
        PhaseDiagram diagram = flash.FluidDiagram;
        if (double.IsNaN(second.Value))
        {
            found.Fail(flash.Surface.Equation.IdealGas is null ? SolverStatus.NoIdealGas : SolverStatus.NoReferenceState);
        }
        else if (diagram.Boundary is not PseudoPureBoundary curves)
        {
            SearchPure(flash, request, first, second, ref found);
        }
        else if (second.Variable == Variable.Quality)
        {
            new PseudoPureFlash(diagram, curves, RoundToTop(diagram, first), second).SolveForQuality(ref found);
        }
        else
        {
            SolutionSet asPure = new(flash.Domain);
            SearchPure(flash, request, first, second, ref asPure);
            new PseudoPureFlash(diagram, curves, first, second).Solve(asPure, ref found);
        }

        return found;
    }

    /// <summary>An input as solvers take it. The value is NaN if it needs a reference state that the equation lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Target ToTarget(StateProperty property, double value, Offsets offsets) => property switch
    {
        StateProperty.Temperature => new(Variable.Temperature, value),
        StateProperty.Pressure => new(Variable.Pressure, value),
        StateProperty.Density => new(Variable.Volume, 1 / value),
        StateProperty.Enthalpy => new(Variable.Enthalpy, value - offsets.Enthalpy),
        StateProperty.Entropy => new(Variable.Entropy, value - offsets.Entropy),
        StateProperty.InternalEnergy => new(Variable.InternalEnergy, value - offsets.Enthalpy),
        StateProperty.Quality => new(Variable.Quality, value),
        _ => throw EvaluationFaults.NoFormula("input", property),
    };

    // The set of solutions is large, so only the calls that need it make room for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SolverStatus SearchForOne(FlashContext flash, StateInputs request, Offsets offsets, out Point point)
    {
        SolutionSet found = Search(flash, request, offsets);
        point = found.Best;
        return found.Status;
    }

    // A density is taken from the request, since its reciprocal has lost the last bit.
    private static void SearchPure(FlashContext flash, StateInputs request, Target first, Target second, ref SolutionSet found)
    {
        if (second.Variable == Variable.Quality)
        {
            SolverStatus status = Saturated(flash.Diagram, first, second.Value, out Point point);
            found.Record(status, point);
        }
        else if (request.Pair == InputPair.TemperatureDensity)
        {
            SolverStatus status = flash.Diagram.AtDensity(request.First, request.Second, out Point point);
            found.Record(status, point);
        }
        else if (first.Variable == Variable.Temperature)
        {
            IsothermFlash.Solve(flash, first.Value, second.Value, ref found);
        }
        else if (first.Variable == Variable.Enthalpy)
        {
            IsentropeFlash.Solve(flash, first.Value, second.Value, ref found);
        }
        else if (request.First == 0 && second.Variable == Variable.Volume)
        {
            found.Fail(request.Second == 0 ? SolverStatus.Ambiguous : SolverStatus.NoSolution);
        }
        else if (first.Variable == Variable.Volume || request.First == 0)
        {
            IsochoreFlash.Solve(flash, request.First, second, ref found);
        }
        else if (double.IsFinite(second.Value))
        {
            IsobarFlash.Solve(flash, first.Value, second, ref found);
        }
    }

    private static SolverStatus Saturated(PhaseDiagram diagram, Target given, double quality, out Point point)
    {
        point = default;
        double value = RoundToTop(diagram, given).Value;
        SolverStatus status = given.Variable == Variable.Temperature
            ? diagram.SaturationAtTemperature(value, out Coexistence ends)
            : diagram.SaturationAtPressure(value, out ends);
        if (status == SolverStatus.Solved)
        {
            point = quality is 0 or 1
                ? TieLine.End(diagram.Surface, ends, quality == 0 ? Phase.Liquid : Phase.Vapor)
                : new TieLine(diagram.Surface, ends).Mix(quality);
        }

        return status;
    }

    private static Target RoundToTop(PhaseDiagram diagram, Target given) => given.Variable == Variable.Temperature
        ? given with { Value = diagram.RoundToTopTemperature(given.Value) }
        : given with { Value = diagram.RoundToTopPressure(given.Value) };

    // The user gets back the very digits that were given.
    private static void RestoreInput(ref Point point, StateProperty property, double value)
    {
        point.Temperature = property == StateProperty.Temperature ? value : point.Temperature;
        point.Quality = property == StateProperty.Quality ? value : point.Quality;
        point.Density = property == StateProperty.Density ? value : point.Density;
        point.Enthalpy = property == StateProperty.Enthalpy ? value : point.Enthalpy;
        point.Entropy = property == StateProperty.Entropy ? value : point.Entropy;
    }
}
