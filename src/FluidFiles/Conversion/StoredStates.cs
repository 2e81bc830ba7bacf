using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Keeps the states that CoolProp stores beside an equation in step with its edits.</summary>
internal static class StoredStates
{
    /// <summary>
    /// Renews h and s where the ideal gas was edited. Where the pressure was, the states stay with a warning: the equation may be
    /// half-way through a series of edits, and have no critical point to solve for.
    /// </summary>
    public static Fluid FollowEdit(Fluid edited, Fluid original, ICollection<Diagnostic> report)
    {
        foreach ((int i, EquationOfState equation) in edited.Equations.Index())
        {
            // The states themselves show which equation they were computed from, wherever it stood.
            EquationOfState? source = original.Equations.FirstOrDefault(each => each == equation)
                ?? original.Equations.FirstOrDefault(each => each.Stated.Reducing == equation.Stated.Reducing);
            if (equation is not MultiparameterEquation { Stated.Reducing: not null } after || source is not MultiparameterEquation before)
            {
                continue;
            }

            string path = $"equations[{i}].stated";
            if (Fingerprint.OfPressure(after) != Fingerprint.OfPressure(before))
            {
                Diagnostic stale = ConversionNotes.Stale(path, $"Each state stored with equation {i} is from before the edit.");

                // Normalizing looks for an edit only in the main equation.
                report.Add(i == 0 ? stale.WithRemedy(Remedy.RecomputeState) : stale);
            }
            else if (!HaveSameIdealGas(after, before) && after.IdealGas?.Constants is not null)
            {
                edited = TryRenewCaloric(edited, i, report);
            }
        }

        return edited;
    }

    /// <summary>Computes the h and s of an equation's states anew, at their stored temperatures and densities.</summary>
    /// <exception cref="EvaluationException">The equation cannot be evaluated there.</exception>
    public static Fluid RenewCaloric(Fluid fluid, int index, ICollection<Diagnostic> report)
    {
        EquationOfState equation = fluid.Equations[index];
        StateSolver solver = new(fluid, index);
        StatedValues own = Renew(equation.Stated, solver) with
        {
            Reducing = Renew(equation.Stated.Reducing, equation.ReducingTemperature, equation.ReducingDensity, solver),
        };
        Fluid renewed = fluid with
        {
            Equations = fluid.Equations.SetItem(index, equation with { Stated = own }),
            Stated = index == 0 ? Renew(fluid.Stated, solver) : fluid.Stated,
        };
        if (renewed != fluid)
        {
            report.Add(ConversionNotes.Derived(
                $"equations[{index}].stated", $"The h and s of the stored states were computed anew for equation {index}."));
        }

        return renewed;
    }

    private static bool HaveSameIdealGas(EquationOfState left, EquationOfState right) =>
        Equals(left.IdealGas?.Terms, right.IdealGas?.Terms)
        && left.IdealGas?.Constants?.A1 == right.IdealGas?.Constants?.A1
        && left.IdealGas?.Constants?.A2 == right.IdealGas?.Constants?.A2;

    private static Fluid TryRenewCaloric(Fluid fluid, int index, ICollection<Diagnostic> report)
    {
        try
        {
            return RenewCaloric(fluid, index, report);
        }
        catch (EvaluationException failure)
        {
            report.Add(ConversionNotes.Stale(
                $"equations[{index}].stated", $"The stored h and s of equation {index} are stale. {failure.Diagnostic.Message}"));
            return fluid;
        }
    }

    private static StatedValues Renew(StatedValues stated, StateSolver solver)
    {
        return stated with
        {
            Critical = AtItsPlace(stated.Critical),
            TrueCritical = AtItsPlace(stated.TrueCritical),
            TripleLiquid = AtItsPlace(stated.TripleLiquid),
            TripleVapor = AtItsPlace(stated.TripleVapor),
            ColdestLiquid = AtItsPlace(stated.ColdestLiquid),
            ColdestVapor = AtItsPlace(stated.ColdestVapor),
            Anchor = AtItsPlace(stated.Anchor),
            Cricondentherm = AtItsPlace(stated.Cricondentherm),
            Cricondenbar = AtItsPlace(stated.Cricondenbar),
        };

        StatedState? AtItsPlace(StatedState? state) => Renew(state, state?.Temperature ?? 0, state?.Density ?? 0, solver);
    }

    private static StatedState? Renew(StatedState? state, double temperature, double density, StateSolver solver)
    {
        if (state is null or { Enthalpy: null, Entropy: null } || temperature <= 0 || density <= 0)
        {
            return state;
        }

        StatedState actual = solver.At(temperature, density);
        return state with
        {
            Enthalpy = state.Enthalpy is null ? null : actual.Enthalpy,
            Entropy = state.Entropy is null ? null : actual.Entropy,
        };
    }
}
