using FluidFiles.Evaluation;
using FluidFiles.Fitting;
using FluidFiles.Model;

namespace FluidFiles.Tests.Fitting;

/// <summary>The fit's own kernel and solvers against the evaluator's, and its derivatives against differences.</summary>
public sealed class DerivativeTests
{
    // Akasaka's equation has exponentials with a factor g, and Gaussian terms with and without β.
    private static readonly Fluid R1243zf = FluidFile.Load("R1243ZF").Fluid;
    private static readonly MultiparameterEquation Equation = (MultiparameterEquation)R1243zf.Equations[0];

    [Theory]
    [InlineData(1.7, 2.9)]
    [InlineData(0.8, 0.4)]
    [InlineData(1.2, 0)]
    public void Derivatives_OfTheKernel_AreThoseOfTheTermFormulas(double tau, double delta)
    {
        Jet expected = R1243zf.CreateEvaluator().Surface.Model.Alpha(Jet.Tau(tau), delta > 0 ? Jet.Delta(delta) : Jet.ZeroDensity);
        Jet actual = new TermKernel(Equation.Terms).Derivatives(tau, delta);
        Assert.All(Members(expected).Zip(Members(actual)), pair => Assert.Equal(pair.First, pair.Second, 1e-11));

        static double[] Members(Jet a) => [a.A00, a.A10, a.A01, a.A20, a.A11, a.A02, a.A30, a.A21, a.A12, a.A03];
    }

    [Theory]
    [InlineData("w", 300, 5e6)]
    [InlineData("cp", 300, 2e5)]
    [InlineData("joule_thomson", 420, 6e6)]
    [InlineData("kappa_T", 300, 5e6)]
    [InlineData("alpha_p", 300, 5e6)]
    [InlineData("p", 250, null)]
    [InlineData("rho", 375, null)]
    [InlineData("cv", 300, null)]
    [InlineData("Ba", 300, null)]
    [InlineData("D", 300, null)]
    public void Calculate_AProperty_HasTheEvaluatorsValueAndTheSlopesOfDifferences(string symbol, double temperature, double? pressure)
    {
        Parameter[] parameters =
        [
            .. FieldWalker.Flatten<EquationOfState>(Equation).Where(field => field.Value is double)
                .Select(field => new Parameter(field.Path, (double)field.Value)).Where(TrialEquation.CanAdjust),
        ];
        double[] values = [.. parameters.Select(each => each.Start)];
        Conditions at = pressure is null
            ? new(FixedBy.Saturation, temperature, null, null, Phase.Liquid)
            : new(FixedBy.Pressure, temperature, pressure, null, Phase.Undetermined);
        FittedPoint point = FittedPoint.Of(new Measurement(FluidProperty.Named(symbol), 1, at), 1, Equation);
        TrialEquation trial = new(Equation, parameters);
        point.Prepare(trial);

        double[] gradient = new double[values.Length];
        trial.Set(values, isTracing: true);
        Traced value = point.Calculate(trial);
        trial.Differentiate(value, gradient);

        Close.Relative(ByEvaluator(values), value.Value, 1e-9);
        foreach ((int i, Parameter parameter) in parameters.Index()
            .Where(each => each.Index % 3 == 0 || each.Item.Name is "eta" or "gamma"))
        {
            double step = 1e-6 * Math.Max(Math.Abs(values[i]), 0.01);
            double slope = (ByEvaluator(Moved(i, step)) - ByEvaluator(Moved(i, -step))) / (2 * step);
            Close.Relative(slope, gradient[i], 1e-4, parameter.Path, scale: 1e-7 * Math.Abs(value.Value) / step);
        }

        double[] Moved(int position, double step) => [.. values.Select((each, i) => i == position ? each + step : each)];

        double ByEvaluator(double[] numbers)
        {
            Fluid fluid =
                R1243zf with { Equations = [Parameter.Apply<EquationOfState>(Equation, parameters, numbers)], ReferenceState = null };
            PropertyEvaluator properties = fluid.CreatePropertyEvaluator();
            PropertySet state = pressure is { } given
                ? properties.At(InputPair.TemperaturePressure, temperature, given)
                : properties.SaturationAtTemperature(temperature).SaturatedPhase(Phase.Liquid);
            return state.Get(symbol).Value;
        }
    }
}
