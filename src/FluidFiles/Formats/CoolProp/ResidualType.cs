using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>One value of <c>type</c> in <c>alphar</c>. <see cref="ResidualTypes"/> lists them.</summary>
internal sealed record ResidualType
{
    public required string Name { get; init; }

    /// <summary>Adds the terms of a block to the reader.</summary>
    public required Action<ResidualReader, JsonObjectReader> Read { get; init; }

    /// <summary>Whether a term can be written as this type.</summary>
    public required Func<ResidualTerm, bool> Holds { get; init; }

    /// <summary>Writes terms that this type holds as one block or, where a block has room for only one term, as a block each.</summary>
    public required Func<IReadOnlyList<ResidualTerm>, JsonObject[]> Write { get; init; }

    public SecondBlock SecondBlock { get; init; }

    /// <summary>The versions of CoolProp from 6.4 on that refuse this type, as the subject of a sentence; null if all know it.</summary>
    public string? UnknownToCoolProp { get; init; }

    /// <summary>Which of teqp and Clapeyron.jl refuses this type; null if both know it.</summary>
    public string? UnknownToOthers { get; init; }

    /// <summary>Why CoolProp would misread an equation's terms of this type, as the end of a sentence; null if it would not.</summary>
    public Func<IReadOnlyList<ResidualTerm>, string?> WhyUnsupported { get; init; } = _ => null;

    /// <summary>A type with one array for each field of the term, under the name that the field has in the model.</summary>
    public static ResidualType OfColumns<T>(string name, string[] keys, Func<double[], T> fromRow, Func<T, double[]> toRow)
        where T : ResidualTerm => new()
        {
            Name = name,
            Read = (reader, block) => reader.ReadRows(block, keys, fromRow),
            Holds = term => term is T,
            Write = terms => [TermBlocks.Write(name, keys, terms.Cast<T>().Select(toRow))],
        };
}
