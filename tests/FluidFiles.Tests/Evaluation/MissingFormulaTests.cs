using FluidFiles.Model;

namespace FluidFiles.Tests.Evaluation;

/// <summary>A kind that the model can hold, but that evaluation was never told of, is refused by name.</summary>
public class MissingFormulaTests
{
    [Fact]
    public void CreateEvaluator_ResidualTermWithoutAFormula_NamesIt()
    {
        Fluid fluid = Fluids.Changed(equation => equation with { Terms = [.. equation.Terms, new NewResidualTerm()] });
        AssertRefused(() => fluid.CreateEvaluator(), "residual term");
    }

    [Fact]
    public void CreateEvaluator_IdealGasTermWithoutAFormula_NamesIt()
    {
        Fluid fluid = Fluids.Changed(equation => equation with { IdealGas = new IdealGas { Terms = [new NewIdealGasTerm()] } });
        AssertRefused(() => fluid.CreateEvaluator(), "ideal-gas term");
    }

    [Fact]
    public void Viscosity_ResidualPartWithoutAFormula_NamesIt()
    {
        Fluid sample = TransportSamples.Load(TransportSamples.Complete).Fluid;
        AdditiveViscosity model = Assert.IsType<AdditiveViscosity>(sample.Recommended(CorrelatedProperty.Viscosity));
        Fluid fluid = sample with { Correlations = [model with { Residual = new NewResidualViscosity() }] };
        State state = fluid.CreateEvaluator().Homogeneous(400, 100);

        AssertRefused(() => fluid.CreateTransportEvaluator().Viscosity(state), "residual viscosity");
    }

    private static void AssertRefused(Func<object> attempt, string what) =>
        Assert.Contains($"{what} of the kind 'new'", Fluids.Failure(EvaluationFailure.Unavailable, attempt).Message);

    private sealed record NewResidualTerm : ResidualTerm
    {
        internal override string Kind => "new";

        internal override ResidualTerm Map(IFieldMapper fields) => this;
    }

    private sealed record NewIdealGasTerm : IdealGasTerm
    {
        internal override string Kind => "new";

        internal override IdealGasTerm Map(IFieldMapper fields) => this;
    }

    private sealed record NewResidualViscosity : ResidualViscosity
    {
        public override string Kind => "new";

        public override ResidualViscosity Map(IFieldMapper fields) => this;
    }
}
