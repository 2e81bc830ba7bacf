using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// Gives each equation the code under which an FLD file can hold it. A sum of terms needs one of its own that begins with FE.
/// </summary>
internal static class FldEquationCodes
{
    /// <summary>The code of an equation that was read from its pressure form.</summary>
    public const string Bwr = "BWR";

    // FEQ is for the main equation. FEH is TREND's hard-sphere form, and FEK and FES name families of equations.
    private const string Endings = "Q123456789ABCDEFGIJLMNOPRTUVWXYZ";

    /// <summary>How many equations a file can tell apart.</summary>
    public static int Capacity => Endings.Length;

    /// <summary>The equations, with their own codes where those will do.</summary>
    public static ValueList<EquationOfState> Assign(IReadOnlyList<EquationOfState> equations)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        bool[] keepsOwn = [.. equations.Select(each => each.Code is { } code && Fits(code) && taken.Add(code))];

        string Free(bool isMain) => Endings.Skip(isMain ? 0 : 1).Select(last => $"FE{last}").FirstOrDefault(taken.Add, "FEQ");

        return
        [
            .. equations.Select((each, i) => each switch
            {
                PengRobinsonEquation => each with { Code = "PRT" },
                MultiparameterEquation when !keepsOwn[i] => each with { Code = Free(isMain: i == 0) },
                _ => each,
            }),
        ];
    }

    private static bool Fits(string code) => code is ['F', 'E', not 'H' and char last] && char.IsAsciiLetterOrDigit(last);
}
