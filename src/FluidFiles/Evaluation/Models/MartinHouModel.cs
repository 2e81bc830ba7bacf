using FluidFiles.Model;

namespace FluidFiles.Evaluation.Models;

/// <summary>αr = −ln(1 − bρ) + Σ fᵢ(T) x^(i−1)/((i − 1) RT), with x = 1/(v − b) and fᵢ the numerators of the pressure.</summary>
internal sealed class MartinHouModel(MartinHouEquation equation) : ResidualModel
{
    public override double MaxDelta => equation.Covolume > 0 ? 1 / (equation.Covolume * equation.ReducingDensity) : double.PositiveInfinity;

    // Beyond about 1.5 times the critical density the equation has roots that no fluid has, some of them of lower Gibbs energy.
    public override bool DescribesLiquid => false;

    public override Jet Alpha(in Jet tau, in Jet delta)
    {
        Jet temperature = equation.ReducingTemperature / tau;
        Jet decay = Jet.Exp(-equation.K / tau);
        Jet Numerator(MartinHouNumerator f) => f.A + (f.B * temperature) + (f.C * decay);

        Jet density = equation.ReducingDensity * delta;
        Jet free = 1 - (equation.Covolume * density);
        Jet x = density / free;
        Jet sum = (Numerator(equation.Fourth) / 3) + (x * Numerator(equation.Fifth) / 4);
        sum = Numerator(equation.Second) + (x * ((Numerator(equation.Third) / 2) + (x * sum)));
        return (x * sum / (equation.GasConstant * temperature)) - Jet.Log(free);
    }
}
