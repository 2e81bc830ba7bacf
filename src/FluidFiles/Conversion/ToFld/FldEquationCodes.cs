using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// Gives each equation the code under which an FLD file can hold it. A sum of terms needs one of its own that begins with FE.
/// </summary>
internal static class FldEquationCodes
{
    private const string Main = "FEQ";

    // FEQ is for the main equation. FEH is TREND's hard-sphere form, and FEK and FES name families of equations.
    private const string Endings = "Q123456789ABCDEFGIJLMNOPRTUVWXYZ";

    /// <summary>How many equations a file can tell apart.</summary>
    public static int Capacity => Endings.Length;

    /// <summary>As <see cref="Assign"/>, but a main sum of terms is FEQ, the only such code that NIST's converter takes there.</summary>
    public static ValueList<EquationOfState> AssignWithMainAsFeq(IReadOnlyList<EquationOfState> equations, ICollection<Diagnostic> report)
    {
        if (equations[0] is not MultiparameterEquation { Code: not Main and var code } main)
        {
            return Assign(equations);
        }

        ValueList<EquationOfState> coded = Assign([main with { Code = Main }, .. equations.Skip(1)]);
        if (code is not null)
        {
            report.Add(ConversionNotes.Restated("equations[0].code", $"The main equation {Wording.Quote(code)} has the code {Main}."));
        }

        foreach (int i in Enumerable.Range(1, equations.Count - 1).Where(i => equations[i].Code == Main))
        {
            report.Add(ConversionNotes.Restated(
                "equations[0].code",
                $"The alternative {Main} has the code {coded[i].Code}. A TRN block that names this file's {Main} gets the main equation."));
        }

        return coded;
    }

    /// <summary>The equations, with their own codes where those will do.</summary>
    public static ValueList<EquationOfState> Assign(IReadOnlyList<EquationOfState> equations)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        bool[] keepsOwn = new bool[equations.Count];
        foreach ((int i, EquationOfState equation) in equations.Index())
        {
            if (equation.Code is { } code && Fits(code))
            {
                keepsOwn[i] = taken.Add(code);
            }
        }

        EquationOfState[] coded = [.. equations];
        foreach ((int i, EquationOfState equation) in equations.Index())
        {
            if (equation is PengRobinsonEquation)
            {
                coded[i] = equation with { Code = FldEquationReader.Cubic };
            }
            else if (equation is MultiparameterEquation && !keepsOwn[i])
            {
                IEnumerable<string> candidates = Endings.Skip(i == 0 ? 0 : 1).Select(last => $"FE{last}");
                string code = candidates.FirstOrDefault(each => !taken.Contains(each), Main);
                taken.Add(code);
                coded[i] = equation with { Code = code };
            }
        }

        return [.. coded];
    }

    private static bool Fits(string code) => code is ['F', 'E', not 'H' and char last] && char.IsAsciiLetterOrDigit(last);
}
