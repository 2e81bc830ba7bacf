using System.Collections.Concurrent;

namespace FluidFiles.Tests.Evaluation;

/// <summary>The fluids that the evaluation tests work on, each read once.</summary>
internal static class Fluids
{
    private static readonly ConcurrentDictionary<string, Fluid> Loaded = new();

    public static Fluid C4F10 => Shipped("C4F10.FLD");

    public static Fluid Shipped(string file) => Load(Repository.Fixture(file));

    /// <summary>One of CoolProp's files, such as <c>Water.json</c>.</summary>
    public static Fluid CoolProp(string file) => Load(Corpus.PathOf($"coolprop-8/{file}"));

    public static Fluid Load(string path) => Loaded.GetOrAdd(path, each => FluidFile.Load(each).Fluid);

    /// <summary>C4F10 with its equation changed.</summary>
    public static Fluid Changed(Func<MultiparameterEquation, EquationOfState> change) =>
        C4F10 with { Equations = [change((MultiparameterEquation)C4F10.Equations[0])] };

    /// <summary>C4F10 with a little of every other kind of term, which makes a fluid that exists nowhere.</summary>
    public static Fluid WithEveryTerm => Changed(equation => equation with
    {
        Terms =
        [
            .. equation.Terms,
            new PowerTerm(0.002, 1.3, 4.5, L: 1.5, G: 0.8),
            new PowerTerm(0.003, 3, 0),
            new PowerTerm(-0.003, 3, 0, L: 2, G: 1.1),
            new PowerTerm(0.001, 2, 3, L: 7),
            new DoubleExponentialTerm(0.004, 1.2, 2, 0.9, 2, 0.7, 1.7),
            new GaoBTerm(0.002, 2.5, 1, -2.8, 0.37, 1.1, 0.45, 1.2),
            new NonAnalyticTerm(-0.01, 3.5, 0.85, 0.3, 0.32, 0.2, 2, 5),
            new AssociatingTerm(2, 1.01, 1.5, 0.001, 0.05),
        ],
        IdealGas = new IdealGas
        {
            Terms =
            [
                new HeatCapacityTerm(4, 0),
                new HeatCapacityTerm(0.01, 1) { IntegratedFrom = 300 },
                new HeatCapacityTerm(50, -1) { IntegratedFrom = 250 },
                new PlanckEinsteinTerm(5, 800),
                new GeneralizedPlanckEinsteinTerm(-2, 600, 1, 1),
                new GeneralizedPlanckEinsteinTerm(0.5, -400, 0.67, 1),
            ],
        },
    });

    public static EvaluationException Failure(EvaluationFailure expected, Func<object> attempt)
    {
        EvaluationException thrown = Assert.Throws<EvaluationException>(attempt);
        Assert.Equal(expected, thrown.Failure);
        return thrown;
    }
}
