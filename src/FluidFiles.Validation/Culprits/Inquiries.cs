using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Culprits;

/// <summary>The three places where a slip can hide behind other failures.</summary>
internal static class Inquiries
{
    // A curve's samples are far from independent, and a published fit is seldom the best one, so its repairs need more evidence.
    private const double CurveEvidence = 4;
    private const double CurveCostFactor = 2;

    // A curve that was poor before the slip is restored if it comes this many times nearer, and this near.
    private const double CurveImprovement = 5;
    private const double PoorCurve = 0.1;

    /// <summary>The coefficients, exponents and constants of an equation and of its ideal gas.</summary>
    public static Inquiry IntoEquation(Dossier file, Specimen specimen, Examination examination) =>
        new(Suspects.OfEquation(file, specimen.Index), examination.Run) { Screen = new Probes(specimen, examination).Measure };

    /// <summary>The temperature and the density of a stored state, either of which makes all its other values look wrong.</summary>
    /// <returns>Null if any value of the state holds, which clears those two.</returns>
    public static Inquiry? IntoState(Dossier file, Specimen specimen, StoredState state)
    {
        List<Witness> Judge(Fluid variant) =>
            [.. StoredState.Of(specimen with { Fluid = variant }).Where(each => each.Path == state.Path)
                .SelectMany(each => StateChecks.Run(specimen, each))];

        List<Witness> own = Judge(file.Fluid);
        IEnumerable<Field> position =
            Suspects.Numbers(state.Values, state.Path).Where(field => field.Quantity is Quantity.Temperature or Quantity.Density);
        return own.Count > 1 && own.TrueForAll(each => each.Verdict != Verdict.Holds) && own.Exists(each => each.Verdict == Verdict.Fails)
            ? new Inquiry(Suspects.Of(file, position), Judge)
            {
                Restores = (_, after) => after.TrueForAll(each => each.Verdict != Verdict.Fails),
            }
            : null;
    }

    /// <summary>The numbers of one ancillary curve.</summary>
    /// <remarks>
    /// If the equation may be a little off itself, a last digit of the curve could make up for that, so only gross slips count.
    /// </remarks>
    public static Inquiry IntoAncillary(Dossier file, AncillaryCheck check, bool isEquationCleared)
    {
        IEnumerable<Field> fields = Suspects.Numbers<Correlation>(check.CurveIn(file.Fluid) with { Range = new() }, check.Path);
        return new Inquiry(Suspects.Of(file, fields), variant => [check.Judge(check.CurveIn(variant))])
        {
            Weigh = variant => check.Misfits(check.CurveIn(variant)),
            Needed = slip => isEquationCleared || slip.Cost < Slip.WrongDigit.Cost
                ? CurveEvidence + (CurveCostFactor * slip.Cost)
                : double.PositiveInfinity,
            Restores = (before, after) =>
                after[0].Misfit < Math.Min(before[0].Misfit / CurveImprovement, PoorCurve / AncillaryCheck.Resolution),
        };
    }
}
