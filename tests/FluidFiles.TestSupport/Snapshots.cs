using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.TestSupport;

/// <summary>Makes written files fit to be compared on any processor.</summary>
public static partial class Snapshots
{
    /// <summary>Rounds numbers of 14 digits and more, which a solver made and whose last digits depend on the vector width, to 8.</summary>
    public static string WithSolvedDigitsRounded(string text) => Number().Replace(text.ReplaceLineEndings("\n"), match =>
        match.Groups["digits"].Value.Replace(".", "", StringComparison.Ordinal).Trim('0').Length >= 14
            ? Decimals.Format(Decimals.Round(Decimals.Parse(match.Value), 8)) + "~"
            : match.Value);

    [GeneratedRegex(@"(?<digits>\d+\.\d+)([eE][-+]?\d+)?")]
    private static partial Regex Number();
}
