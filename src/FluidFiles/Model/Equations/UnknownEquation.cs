namespace FluidFiles.Model;

/// <summary>
/// An equation of a kind that is not understood. It holds its place among the others, its text is in
/// <see cref="EquationOfState.Kept"/>, its constants are the fluid's, and evaluating it is an error that names its code.
/// </summary>
internal sealed record UnknownEquation : EquationOfState
{
    internal override string Kind => "unknown";

    internal override EquationOfState MapResidual(IFieldMapper fields) => this;
}
