using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Completes a fluid for an FLD file: afterwards it holds all that the format requires, and nothing that it cannot hold.</summary>
internal static class FldConversion
{
    /// <summary>Codes end in one letter or digit, which bounds the equations and ideal-gas blocks that a file can tell apart.</summary>
    private const string CodeEndings = "Q123456789ABCDEFGIJLMNOPRTUVWXYZ";

    /// <summary>Completes a fluid. If the report gains an error, the result is not to be written.</summary>
    public static Fluid Complete(Fluid fluid, bool isVersion9, ICollection<Diagnostic> report)
    {
        if (fluid.Equations.Count == 0)
        {
            report.Add(ConversionNotes.Refused("", $"An FLD file needs an equation of state, and this fluid has correlations alone."));
            return fluid;
        }

        List<(int Index, EquationOfState Equation)> held = [.. Express(fluid, isVersion9, report)];
        if (held is not [(0, _), ..])
        {
            return fluid;
        }

        ReferenceState? reference = fluid.ReferenceState ?? FldReferenceState.Choose(fluid, report);
        ValueList<EquationOfState> equations = WithCodes(
            held.Select(each => FldConstantsCompletion.Complete(fluid, each.Index, FldReferenceState.Apply(fluid, each.Index, each.Equation, reference, report), isVersion9, report)));
        Fluid completed = fluid with
        {
            Identity = FldIdentity.Express(fluid.Identity, isVersion9, report),
            Equations = equations,
            ReferenceState = reference,
            Stated = FldConstantsCompletion.Header(fluid.Stated, equations[0], report),
            Kept = Keep(fluid.Kept, "", isVersion9, report),
        };
        completed = CorrelationConversion.ToFld(completed, isVersion9, report);
        return completed with { Correlations = FldAncillaries.Express(completed, report) };
    }

    /// <summary>
    /// Prepares an edit for saving over the FLD file that gave <paramref name="original"/>: terms take the order of the rows, and a new
    /// equation gets a code. Nothing is derived.
    /// </summary>
    public static Fluid Arrange(Fluid edited, Fluid original)
    {
        // A BWR block can stay only as long as its terms do.
        bool IsBwrAsRead(EquationOfState equation) => equation is MultiparameterEquation { Code: "BWR" } sum && original.Equations.Any(
            each => each is MultiparameterEquation { Code: "BWR" } read && read.Terms.Equals(sum.Terms)
                && (read.GasConstant, read.ReducingTemperature, read.ReducingDensity) == (sum.GasConstant, sum.ReducingTemperature, sum.ReducingDensity));

        return edited with
        {
            Equations =
            [
                .. edited.Equations.Zip(WithCodes(edited.Equations), (own, coded) =>
                    original.Equations.Contains(own) || IsBwrAsRead(own) ? own : FldEquationForms.InRowOrder(coded)),
            ],
        };
    }

    /// <summary>The kept content that came from an FLD file. Each other piece is reported.</summary>
    public static ValueList<KeptContent> Keep(ValueList<KeptContent> kept, string owner, bool isVersion9, ICollection<Diagnostic> report)
    {
        bool Fits(KeptContent content) => content.Origin == KeptOrigin.Fld && !(isVersion9 && content.Name.StartsWith("AUX PX", StringComparison.Ordinal));

        foreach ((int i, KeptContent content) in kept.Index().Where(each => !Fits(each.Item)))
        {
            report.Add(ConversionNotes.Lost($"{owner}kept[{i}]", $"{Wording.Quote(content.Name)} has no place in this FLD file."));
        }

        return [.. kept.Where(Fits)];
    }

    private static IEnumerable<(int Index, EquationOfState Equation)> Express(Fluid fluid, bool isVersion9, ICollection<Diagnostic> report)
    {
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index())
        {
            string path = $"equations[{i}]";
            if ((i < CodeEndings.Length ? FldEquationForms.Obstacle(equation, isVersion9) : "the format has run out of codes for equations") is not { } obstacle)
            {
                yield return (i, FldEquationForms.Express(equation, path, report) with { Kept = Keep(equation.Kept, path + ".", isVersion9, report) });
            }
            else if (i > 0)
            {
                report.Add(ConversionNotes.Lost(path, $"Equation {i} was left out: {obstacle}."));
            }
            else
            {
                report.Add(ConversionNotes.Refused(path, $"The equation cannot be written as FLD: {obstacle}."));
                yield break;
            }
        }
    }

    // A sum of terms needs a code that begins with FE, and no two equations may share one.
    private static ValueList<EquationOfState> WithCodes(IEnumerable<EquationOfState> equations)
    {
        EquationOfState[] all = [.. equations];
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        bool[] keeps = [.. all.Select(each => each.Code is ['F', 'E', char last] && char.IsAsciiLetterOrDigit(last) && last != 'H' && taken.Add(each.Code))];
        return
        [
            .. all.Select((each, i) => each switch
            {
                PengRobinsonEquation => each with { Code = "PRT" },
                MultiparameterEquation when !keeps[i] => each with { Code = CodeEndings.Skip(i == 0 ? 0 : 1).Append('Q').Select(last => $"FE{last}").First(taken.Add) },
                _ => each,
            }),
        ];
    }
}
