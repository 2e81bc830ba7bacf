namespace FluidFiles.Model;

/// <summary>The conductivity that Chung, Ajlan, Lee and Starling (1988) predict for a fluid that does not associate.</summary>
internal sealed record ChungConductivity : Correlation
{
    public ChungConstants Constants { get; init; } = new(0, 0, 0, 0, 0);

    public CriticalEnhancement? Enhancement { get; init; }

    internal override string Kind => "chungConductivity";

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.ThermalConductivity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Constants = fields.Part("constants", Constants),
        Enhancement = fields.OptionalPart("enhancement", Enhancement),
    };
}
