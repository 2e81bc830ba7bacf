namespace FluidFiles.Formats.Fld;

/// <summary>One of the groups of rows that the count line of a Helmholtz equation announces.</summary>
/// <param name="Name">What messages and comments call its terms.</param>
/// <param name="Legend">The comment beside its first row.</param>
internal sealed record FldTermGroup(string Name, string Legend);

/// <summary>How one kind of residual term stands in an FLD file. <see cref="FldTermKinds"/> lists them.</summary>
internal abstract record FldTermKind
{
    /// <summary>What messages call the terms.</summary>
    public required string Name { get; init; }

    public required FldTermGroup Group { get; init; }

    /// <summary>Whether a row of <see cref="Group"/> is of this kind.</summary>
    public required Func<FldRow, bool> Matches { get; init; }

    /// <summary>What is added to the group's legend when it holds such a term.</summary>
    public string ExtraLegend { get; init; } = "";

    public bool IsInVersion9 { get; init; } = true;

    /// <summary>Whether a published file shows the row. Writing one that none does is reported.</summary>
    public bool IsLayoutPublished { get; init; } = true;

    public abstract bool Holds(ResidualTerm term);

    /// <summary>Reads a row as the term at <paramref name="path"/>. The count line gives the row's <paramref name="width"/>.</summary>
    public abstract ResidualTerm Read(FldRow row, string path, int width);

    public abstract double[] Write(ResidualTerm term);

    /// <summary>The equal term that reading gives back, where the format has special meanings for some numbers.</summary>
    public abstract ResidualTerm Canonical(ResidualTerm term);
}

/// <inheritdoc/>
internal sealed record FldTermKind<T> : FldTermKind where T : ResidualTerm
{
    public required Func<FldRow, string, int, T> FromRow { get; init; }

    public required Func<T, double[]> ToRow { get; init; }

    public Func<T, ResidualTerm> ToCanonical { get; init; } = term => term;

    public override bool Holds(ResidualTerm term) => term is T;

    public override ResidualTerm Read(FldRow row, string path, int width) => FromRow(row, path, width);

    public override double[] Write(ResidualTerm term) => ToRow((T)term);

    public override ResidualTerm Canonical(ResidualTerm term) => ToCanonical((T)term);
}
