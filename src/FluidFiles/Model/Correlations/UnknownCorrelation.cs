namespace FluidFiles.Model;

/// <summary>
/// A correlation that is built into another program or is not understood. It holds its place among the alternatives, its text is in
/// <see cref="Correlation.Kept"/>, and evaluating it is an error that names it.
/// </summary>
internal sealed record UnknownCorrelation : Correlation
{
    internal override string Kind => "unknown";

    internal override Correlation MapFormula(IFieldMapper fields) => this;
}
