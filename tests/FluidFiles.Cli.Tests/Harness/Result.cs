using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Cli.Tests.Harness;

/// <summary>What a command printed, and how it ended.</summary>
internal sealed partial record Result(int Status, string Output, string Error)
{
    private const int SteadyDigits = 7;

    /// <summary>The result as a transcript shows it, the same on every platform and for every width of vector.</summary>
    public string Steady()
    {
        string errors = string.Concat(Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => $"! {line}\n"));
        string text = Output.ReplaceLineEndings("\n") + errors;
        return $"{Number().Replace(OperatingSystem.IsWindows() ? text.Replace('\\', '/') : text, Rounded)}[exit {Status}]\n";
    }

    // Longer numbers are cut to seven digits, and keep their place in a table.
    private static string Rounded(Match number)
    {
        if (number.Groups["digits"].Value.Replace(".", "", StringComparison.Ordinal).Trim('0').Length <= SteadyDigits)
        {
            return number.Value;
        }

        string rounded =
            number.Groups["sign"].Value + Decimals.Format(Decimals.Round(Decimals.Parse(number.Groups["size"].Value), SteadyDigits));
        return number.Groups["lead"].Length > 1 ? rounded.PadLeft(number.Length) : number.Groups["lead"].Value + rounded;
    }

    [GeneratedRegex(@"(?<lead> *)(?<sign>-?)(?<size>(?<digits>\d+\.\d+)([eE][-+]?\d+)?)")]
    private static partial Regex Number();
}
