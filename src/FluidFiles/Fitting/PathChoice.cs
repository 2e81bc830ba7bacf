using System.Text.RegularExpressions;

namespace FluidFiles.Fitting;

/// <summary>The user's choice of what varies. In a pattern, <c>[*]</c> stands for any position in a list.</summary>
/// <param name="Vary">
/// If there are any, they take the place of the usual choice. The path of a number selects it; that of a part, its usual choice.
/// </param>
/// <param name="Fix">Paths of numbers or of whole parts that stay as they are.</param>
internal sealed record PathChoice(IReadOnlyList<string> Vary, IReadOnlyList<string> Fix)
{
    /// <summary>Whether a pattern names a path, or a part that holds it.</summary>
    public static bool Covers(string pattern, string path) => Matches(pattern, path, @"($|[.\[])");

    /// <summary>Whether a number varies.</summary>
    /// <param name="path">Its path within the fluid.</param>
    /// <param name="isUsual">Whether it would vary if nothing were named.</param>
    public bool Varies(string path, bool isUsual)
    {
        bool isChosen = isUsual && (Vary.Count == 0 || Vary.Any(pattern => Covers(pattern, path)));
        return (isChosen || IsNamed(path)) && !Fix.Any(pattern => Covers(pattern, path));
    }

    /// <summary>Whether a number, or the list of numbers that it is in, was named to vary.</summary>
    public bool IsNamed(string path) => Vary.Any(pattern => Matches(pattern, path, @"(\[[0-9]+\])?$"));

    private static bool Matches(string pattern, string path, string ending) =>
        Regex.IsMatch(path, "^" + Regex.Escape(pattern).Replace(@"\[\*]", @"\[[0-9]+]", StringComparison.Ordinal) + ending);
}
