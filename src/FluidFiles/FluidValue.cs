namespace FluidFiles;

/// <summary>One value of a fluid, under its path.</summary>
public sealed record FluidValue
{
    internal FluidValue(string path, string text, double? number)
    {
        Path = path;
        Text = text;
        Number = number;
    }

    /// <summary>The keys and positions that lead to the value in a native file, such as <c>equations[0].terms[3].n</c>.</summary>
    public string Path { get; }

    /// <summary>The value as a native file in SI units has it, without quotes.</summary>
    public string Text { get; }

    /// <summary>The value in SI molar units. Null for text, a choice or a flag.</summary>
    public double? Number { get; }

    /// <summary>Formats the value as <c>path=text</c>.</summary>
    public override string ToString() => $"{Path}={Text}";
}
