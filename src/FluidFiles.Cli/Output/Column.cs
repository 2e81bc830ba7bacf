using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.Output;

/// <summary>A column of results.</summary>
/// <param name="Name">The key in JSON.</param>
/// <param name="Unit">Its unit, <c>1</c> for a pure number; null for text, a count or a column of mixed units.</param>
internal sealed record Column(string Name, string? Unit = null)
{
    /// <summary>The significant digits shown to a person. CSV and JSON have them all.</summary>
    public int Digits { get; init; } = 10;

    /// <summary><c>name/unit</c>.</summary>
    public string Header => Unit is null ? Name : TableColumn.Format(Name, Unit);

    /// <summary>The header for a person, who needs no unit on a pure number.</summary>
    public string Title => Unit == "1" ? Name : Header;
}
