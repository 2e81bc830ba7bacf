using FluidFiles.Model;

namespace FluidFiles;

/// <summary>An equation whose residual Helmholtz energy αr is a sum of fitted terms.</summary>
public sealed record MultiparameterEquation : EquationOfState
{
    /// <summary>The terms of αr, in the file's order.</summary>
    public ValueList<ResidualTerm> Terms { get; init; } = [];

    internal override string Kind => "multiparameter";

    internal override EquationOfState MapResidual(IFieldMapper fields) => this with { Terms = fields.Parts("terms", Terms) };
}
