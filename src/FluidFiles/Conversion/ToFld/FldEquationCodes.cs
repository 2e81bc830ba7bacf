using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// Gives each equation the code under which an FLD file can hold it. A sum of terms needs one of its own that begins with FE.
/// </summary>
internal static class FldEquationCodes
{
    // FEQ is for the main equation. FEH is TREND's hard-sphere form, and FEK and FES name families of equations.
    private const string Endings = "Q123456789ABCDEFGIJLMNOPRTUVWXYZ";

    /// <summary>How many equations a file can tell apart.</summary>
    public static int Capacity => Endings.Length;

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
                string code = candidates.FirstOrDefault(each => !taken.Contains(each), "FEQ");
                taken.Add(code);
                coded[i] = equation with { Code = code };
            }
        }

        return [.. coded];
    }

    private static bool Fits(string code) => code is ['F', 'E', not 'H' and char last] && char.IsAsciiLetterOrDigit(last);
}
