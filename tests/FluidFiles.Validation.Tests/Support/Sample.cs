using System.Text;

namespace FluidFiles.Validation.Tests;

/// <summary>The text of a fluid file, as a test edits it.</summary>
/// <param name="Text">The text.</param>
/// <param name="EditedLine">The line on which the last edit starts.</param>
internal sealed record Sample(string Text, int EditedLine = 0)
{
    /// <summary>A fixture, a file of the corpus such as <c>fld/R152A.FLD</c>, or <c>native</c> for C4F10 in that format.</summary>
    public static Sample Of(string name) => new(name == "native"
        ? Files.Text(Files.Write(FluidFile.Load(Repository.Fixture("C4F10.FLD")).Fluid, FluidFormat.Native).Bytes)
        : FluidFile.Load(name.Contains('/', StringComparison.Ordinal) ? Corpus.PathOf(name) : Repository.Fixture(name)).Text);

    /// <summary>Replaces the first occurrence of a passage that follows a landmark.</summary>
    public Sample Replace(string passage, string replacement, string after = "")
    {
        int at = IndexOf(passage, after);
        return new Sample(string.Concat(Text.AsSpan(0, at), replacement, Text.AsSpan(at + passage.Length)), LineAt(at));
    }

    /// <summary>Exchanges two passages, of which <paramref name="first"/> stands first.</summary>
    public Sample Swap(string first, string second, string after = "") => Replace(second, first, after).Replace(first, second, after);

    public int LineOf(string passage, string after = "") => LineAt(IndexOf(passage, after));

    public IReadOnlyList<Diagnostic> Validate(ValidationOptions? options = null) =>
        FluidValidator.Validate(new MemoryStream(Encoding.UTF8.GetBytes(Text)), "sample", options);

    public FluidDocument Load() => Files.Sound(FluidFile.Parse(Text));

    /// <summary>Asserts a diagnostic with a code on a line, which is that of the last edit unless one is given.</summary>
    public Diagnostic AssertReports(string code, int? line = null, params string[] phrases)
    {
        IReadOnlyList<Diagnostic> all = Validate();
        Diagnostic? found = all.FirstOrDefault(each => each.Code == code && each.Line == (line ?? EditedLine)
            && phrases.All(phrase => each.Message.Contains(phrase, StringComparison.Ordinal)));
        Assert.True(
            found is not null, $"No {code} on line {line ?? EditedLine} says '{string.Join("', '", phrases)}':\n{string.Join('\n', all)}");
        return found;
    }

    /// <summary>The warnings and errors.</summary>
    public List<Diagnostic> WarningsAndErrors() => [.. Validate().Where(each => each.Severity > Severity.Info)];

    private int IndexOf(string passage, string after)
    {
        int landmark = Text.IndexOf(after, StringComparison.Ordinal);
        int at = landmark < 0 ? -1 : Text.IndexOf(passage, landmark, StringComparison.Ordinal);
        Assert.True(at >= 0, $"The sample holds no '{passage}' after '{after}'.");
        return at;
    }

    private int LineAt(int offset) => Text.AsSpan(0, offset).Count('\n') + 1;
}
