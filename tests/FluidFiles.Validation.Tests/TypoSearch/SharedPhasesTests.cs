using FluidFiles.Model;
using FluidFiles.Validation.Physics;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>A variant that may take over the phases of its original has exactly the values of one that is prepared anew.</summary>
public class SharedPhasesTests
{
    [Theory]
    [InlineData("C4F10.FLD")]
    [InlineData("C4F10.json")]
    public void ForVariant_EachNumberChangedInTurn_AgreesWithAnEvaluator(string fixture)
    {
        const double Temperature = 300;
        Fluid fluid = Sample.Of(fixture).Load().Fluid;
        EquationUnderTest original = EquationUnderTest.Of(fluid, 0)!;
        double liquid = original.Saturation(Temperature).LiquidDensity;

        foreach (Field field in CandidateTokens.NumericFields(fluid.Equations[0], "equations[0]"))
        {
            Fluid variant = FieldSetter.Replace(fluid, field.Path, old => 1.0001 * (double)old);
            EquationUnderTest fresh = EquationUnderTest.Of(variant, 0)!;

            EquationUnderTest shared = original.ForVariant(variant)!;

            Assert.Equal(fresh.Saturation(Temperature), shared.Saturation(Temperature));
            Assert.Equal(fresh.Evaluator.Offsets, shared.Offsets);
            Assert.Equal(fresh.At(Temperature, liquid).Enthalpy, shared.At(Temperature, liquid).Enthalpy);
        }
    }
}
