using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;
using FluidFiles.Model;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// One phase of a fixed composition obeys the same relations as a pure fluid. This makes an equation of state of it, so that
/// <see cref="State"/> and the table of properties serve mixtures too.
/// </summary>
internal static class FixedComposition
{
    // Messages print the limits of the range.
    private const int LimitDecimals = 3;

    /// <summary>The evaluator of one composition. It is good for homogeneous states only: its own phase diagram means nothing.</summary>
    /// <param name="model">The model.</param>
    /// <param name="x">The mole fractions.</param>
    /// <param name="shift">What is added to the enthalpy and the entropy that the components' reference states give.</param>
    public static Evaluator CreateEvaluator(MultiFluidModel model, double[] x, Offsets shift)
    {
        (double X, Evaluator Pure)[] present = [.. x.Zip(model.Components).Where(each => each.First > 0)];
        double r = model.GasConstant;
        double temperature = model.ReducingTemperature.At(x);
        double density = 1 / model.ReducingVolume.At(x);
        double enthalpy = shift.Enthalpy + present.Sum(each => each.X * each.Pure.Offsets.Enthalpy);
        double entropy = shift.Entropy + present.Sum(each => each.X * each.Pure.Offsets.Entropy);
        bool hasIdealGas = present.All(each => each.Pure.Equation.IdealGas is not null);

        // This holds only the constants: the terms are in the two models of the surface.
        UnknownEquation equation = new()
        {
            MolarMass = present.Sum(each => each.X * each.Pure.Equation.MolarMass),
            GasConstant = r,
            ReducingTemperature = temperature,
            ReducingDensity = density,
            IdealGas = hasIdealGas ? new IdealGas { Constants = new(-entropy / r, enthalpy / (r * temperature)) } : null,
            Range = new ValidityRange
            {
                MinTemperature = Mean(present, range => range.MinTemperature),
                MaxTemperature = Mean(present, range => range.MaxTemperature),
                MaxPressure = Mean(present, range => range.MaxPressure),
            },
        };
        Fluid fluid = new() { Identity = new() { Name = "mixture" }, Equations = [equation] };
        HelmholtzSurface surface = new(equation, new Residual(model, x), hasIdealGas ? new Ideal(equation, present) : null);
        return new Evaluator(fluid, surface, KernelFactory.Widest);
    }

    // No mixture file states a range, so each limit is the components' mean. It is unknown if one of theirs is.
    private static double? Mean((double X, Evaluator Pure)[] present, Func<ValidityRange, double?> limit)
    {
        double? sum = 0;
        foreach ((double x, Evaluator pure) in present)
        {
            sum += x * limit(pure.Equation.Range);
        }

        return sum is { } mean ? Math.Round(mean, LimitDecimals) : null;
    }

    private sealed class Residual : ResidualModel
    {
        private readonly (double Weight, ResidualModel Model)[] parts;

        public Residual(MultiFluidModel model, double[] x)
        {
            double[] weights = new double[model.Parts.Length];
            model.Weigh(x, weights);
            parts = [.. weights.Zip(model.Parts).Where(each => each.First != 0)];
            MaxDelta = parts.Min(each => each.Model.MaxDelta);
        }

        public override double MaxDelta { get; }

        public override Jet Alpha(in Jet tau, in Jet delta)
        {
            Jet sum = default;
            foreach ((double weight, ResidualModel model) in parts)
            {
                sum += weight * model.Alpha(tau, delta);
            }

            return sum;
        }

        public override Jet Derivatives(in Coordinates<Scalar> at)
        {
            Jet sum = default;
            foreach ((double weight, ResidualModel model) in parts)
            {
                sum += weight * model.Derivatives(at);
            }

            return sum;
        }

        public override Jet MainDerivatives(in Coordinates<Scalar> at)
        {
            Jet sum = default;
            foreach ((double weight, ResidualModel model) in parts)
            {
                sum += weight * model.MainDerivatives(at);
            }

            return sum;
        }
    }

    /// <summary>
    /// α0 = Σ x_i [(R_i/R) α0_i(T_i/T, 1) + ln(x_i ρ v_i)], where T_i and v_i are the component's reducing values. The logarithm is not
    /// scaled by R_i/R, because the pressure is not: only then is (∂s/∂v) at constant T equal to (∂p/∂T) at constant v.
    /// </summary>
    private sealed class Ideal(EquationOfState mixture, (double X, Evaluator Pure)[] present) : IdealGasModel
    {
        private readonly Share[] shares = [.. present.Select(each => new Share(each.X, each.Pure.Surface, mixture))];

        private readonly double mixing =
            present.Sum(each => each.X * Math.Log(each.X * mixture.ReducingDensity / each.Pure.Surface.ReducingDensity));

        public override IdealDerivatives At(in Coordinates<Scalar> at)
        {
            double a00 = mixing + at.LogDelta.Value;
            double a10 = 0;
            double a20 = 0;
            double a30 = 0;
            foreach (ref readonly Share share in shares.AsSpan())
            {
                Coordinates<Scalar> own = new(at.Tau * share.TauRatio, 1, at.LogTau + share.LogTauRatio, 0);
                IdealDerivatives pure = share.Surface.Ideal(own);
                a00 += share.Weight * pure.A00;
                a10 += share.Weight * pure.A10;
                a20 += share.Weight * pure.A20;
                a30 += share.Weight * pure.A30;
            }

            return new IdealDerivatives(a00, a10, a20, a30);
        }

        private readonly struct Share(double x, HelmholtzSurface surface, EquationOfState mixture)
        {
            public readonly HelmholtzSurface Surface = surface;
            public readonly double Weight = x * surface.GasConstant / mixture.GasConstant;
            public readonly double TauRatio = surface.ReducingTemperature / mixture.ReducingTemperature;
            public readonly double LogTauRatio = Math.Log(surface.ReducingTemperature / mixture.ReducingTemperature);
        }
    }
}
