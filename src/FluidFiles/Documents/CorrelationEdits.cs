using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>Edits of single numbers in transport models and boundary lines, for <see cref="DocumentEditor"/>.</summary>
/// <remarks>
/// A token there often serves several fields: the models of an FLD file share their critical enhancement, and σ also scales the second
/// virial term. Replacing the token changes them all, as an edit by hand would, and a warning names those that were not asked for.
/// </remarks>
internal static class CorrelationEdits
{
    private static readonly DiagnosticKind SharedNumber = new("FF4575", Severity.Warning,
        "An edited number of a correlation stands once in the file and serves several values, so the others have changed with it.");

    /// <summary>Whether two fluids differ in nothing but numbers that each have a token in the text of the first.</summary>
    public static bool DifferOnlyInTokens(ParsedFluid original, Fluid edited)
    {
        List<Field> before = FieldWalker.Flatten(original.Fluid);
        List<Field> after = FieldWalker.Flatten(edited);
        return before.Count == after.Count && before.Zip(after).All(pair => pair.First == pair.Second || HasToken(pair.First, pair.Second));

        bool HasToken(Field old, Field changed) =>
            old.Path == changed.Path && changed.Value is double && original.Map.Find(old.Path)?.Format is not null;
    }

    /// <summary>The paths that changed without being asked for; null if the text lacks a value that was asked for.</summary>
    /// <param name="original">The fluid before the edit.</param>
    /// <param name="edited">The fluid that was asked for.</param>
    /// <param name="read">The fluid that the text holds with the tokens replaced.</param>
    public static List<string>? FindSideEffects(Fluid original, Fluid edited, Fluid read)
    {
        List<string>? differing = FieldChanges.DifferingPaths(read, edited);
        return differing is null || FieldChanges.ChangedPaths(original, edited).Overlaps(differing) ? null : differing;
    }

    public static Diagnostic ChangedToo(List<string> paths)
    {
        Diagnostic note =
            SharedNumber.Create($"The edited number serves other values too, which changed with it: {string.Join(", ", paths)}.");
        return note with { Subject = paths[0] };
    }
}
