using FluidFiles.Evaluation;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>A variant that is put together from kept parts has the values of one that is evaluated anew.</summary>
public class FixedStatesTests
{
    [Theory]
    [InlineData("C4F10.FLD")]
    [InlineData("Water.fluid.json")]
    [InlineData("R1216-peng-robinson.fluid.json")]
    public void Sample_EachNumberChangedInTurn_AgreesWithAnEvaluator(string fixture)
    {
        Fluid fluid = Sample.Of(fixture).Load().Fluid;
        EquationOfState equation = fluid.Equations[0];
        FixedStates states = new(EquationUnderTest.Of(fluid, 0)!);
        foreach (double delta in (double[])[0, 0.1, 1.05, 2])
        {
            states.Add(1.02 * equation.ReducingTemperature, delta * equation.ReducingDensity);
        }

        foreach (Field field in CandidateTokens.NumericFields(equation, "equations[0]"))
        {
            AssertAgrees(states, FieldSetter.Replace(fluid, field.Path, old => 1.01 * (double)old));
        }
    }

    [Fact]
    public void Sample_TermsAddedRemovedOrSwapped_AgreesWithAnEvaluator()
    {
        Fluid fluid = Sample.Of("C4F10.FLD").Load().Fluid;
        MultiparameterEquation equation = (MultiparameterEquation)fluid.Equations[0];
        FixedStates states = new(EquationUnderTest.Of(fluid, 0)!);
        states.Add(300, 6400);
        ValueList<ResidualTerm> terms = equation.Terms;
        ValueList<ResidualTerm>[] variants =
            [[.. terms, new PowerTerm(0.1, 2, 3, 1)], [.. terms.SkipLast(1)], terms.SetItem(0, terms[5]).SetItem(7, terms[1])];

        Assert.All(variants, variant => AssertAgrees(states, fluid with { Equations = [equation with { Terms = variant }] }));
    }

    private static void AssertAgrees(FixedStates states, Fluid variant)
    {
        SampledEquation sampled = states.Sample(variant.Equations[0])!;
        HelmholtzSurface surface = variant.CreateEvaluator().Surface;
        for (int i = 0; i < states.Count; i++)
        {
            Point expected = surface.At(states[i].Temperature, states[i].Density);
            AssertNear(expected.Pressure, sampled.Pressure(i));
            AssertNear(expected.Enthalpy, sampled.At(i).Enthalpy);
            AssertNear(expected.ReducedCv, sampled.At(i).ReducedCv);
        }
    }

    private static void AssertNear(double expected, double actual) =>
        Assert.True(expected.Equals(actual) || Math.Abs(actual - expected) <= 1e-10 * Math.Abs(expected), $"{actual} is not {expected}.");
}
