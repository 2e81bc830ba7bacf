using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>Sends each pair of inputs to its flash, and translates between the user's enthalpy and entropy and the solvers'.</summary>
internal static class FlashDispatcher
{
    /// <summary>Solves any request but a valid (T, ρ) or (T, p), which need no search.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SolverStatus Solve(FlashContext flash, StateInputs request, Offsets offsets, out Point point)
    {
        (StateProperty first, StateProperty second) = request.Properties;
        if (!StateInputs.Allows(first, request.First) || !StateInputs.Allows(second, request.Second))
        {
            point = default;
            return SolverStatus.InvalidInput;
        }

        SolverStatus status;
        if (second == StateProperty.Quality)
        {
            status = Saturated(flash.Diagram, request, out point);
        }
        else
        {
            SolutionSet found = Search(flash, request, offsets);
            status = found.Status;
            point = found.Best;
        }

        offsets.Apply(ref point);
        RestoreInput(ref point, first, request.First);
        RestoreInput(ref point, second, request.Second);
        return status;
    }

    /// <summary>Solves a valid request that needs a search.</summary>
    public static SolutionSet Search(FlashContext flash, StateInputs request, Offsets offsets)
    {
        SolutionSet found = new(flash.Domain);
        (StateProperty held, StateProperty sought) = request.Properties;
        Target target = sought switch
        {
            StateProperty.Density => new(Variable.Volume, 1 / request.Second),
            StateProperty.Enthalpy => new(Variable.Enthalpy, request.Second - offsets.Enthalpy),
            StateProperty.Entropy => new(Variable.Entropy, request.Second - offsets.Entropy),
            StateProperty.InternalEnergy => new(Variable.InternalEnergy, request.Second - offsets.Enthalpy),
            _ => throw EvaluationFaults.NoFormula("pair of inputs", request.Pair),
        };
        if (sought != StateProperty.Density && !offsets.Exist)
        {
            found.Fail(flash.Surface.Equation.IdealGas is null ? SolverStatus.NoIdealGas : SolverStatus.NoReferenceState);
        }
        else if (held == StateProperty.Temperature)
        {
            IsothermFlash.Solve(flash, request.First, target.Value, ref found);
        }
        else if (held == StateProperty.Enthalpy)
        {
            IsentropeFlash.Solve(flash, request.First - offsets.Enthalpy, target.Value, ref found);
        }
        else if (request.First == 0 && sought == StateProperty.Density)
        {
            found.Fail(request.Second == 0 ? SolverStatus.Ambiguous : SolverStatus.NoSolution);
        }
        else if (held == StateProperty.Density || request.First == 0)
        {
            IsochoreFlash.Solve(flash, request.First, target, ref found);
        }
        else if (double.IsFinite(target.Value))
        {
            IsobarFlash.Solve(flash, request.First, target, ref found);
        }

        return found;
    }

    private static SolverStatus Saturated(PhaseDiagram diagram, StateInputs request, out Point point)
    {
        point = default;
        bool isothermal = request.Pair == InputPair.TemperatureQuality;
        SolverStatus status = isothermal
            ? diagram.SaturationAtTemperature(request.First, out Coexistence ends)
            : diagram.SaturationAtPressure(request.First, out ends);
        if (status != SolverStatus.Solved || diagram.Boundary is not { } boundary)
        {
            return status;
        }

        if (request.Second is 0 or 1)
        {
            point = TieLine.End(diagram.Surface, ends, request.Second == 0 ? Phase.Liquid : Phase.Vapor);
            return status;
        }

        status = new TieLine(diagram.Surface, ends).SolveTwoPhase(boundary, Variable.Quality, request.Second, out point);
        point.Quality = request.Second;
        return status;
    }

    // The user gets back the very digits that were given.
    private static void RestoreInput(ref Point point, StateProperty property, double value)
    {
        point.Density = property == StateProperty.Density ? value : point.Density;
        point.Enthalpy = property == StateProperty.Enthalpy ? value : point.Enthalpy;
        point.Entropy = property == StateProperty.Entropy ? value : point.Entropy;
    }
}
