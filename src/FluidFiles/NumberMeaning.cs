namespace FluidFiles;

/// <summary>What a number in the text of a file is. The wording may change between releases.</summary>
public sealed record NumberMeaning
{
    internal NumberMeaning(TextSpan span, string name, string part)
    {
        Span = span;
        Name = name;
        Part = part;
    }

    /// <summary>The number's characters in <see cref="ReadResult.Text"/>.</summary>
    public TextSpan Span { get; }

    /// <summary>The number in words, such as <c>η of term 11</c>. Terms are counted from 1.</summary>
    public string Name { get; internal init; }

    /// <summary>What it belongs to, such as <c>equation of state FEQ</c>.</summary>
    public string Part { get; }

    /// <summary>The value of the model that follows from it, which may be another number; null if none, as for a count of terms.</summary>
    public FluidValue? Value { get; internal init; }

    /// <summary>The SI molar unit of that value; null for a pure number, or where the unit follows from exponents.</summary>
    public string? Unit { get; internal init; }
}
