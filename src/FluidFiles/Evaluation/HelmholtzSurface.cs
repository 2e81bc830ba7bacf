using System.Diagnostics;
using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation;

/// <summary>An equation of state as a function of temperature and density, without regard to phases. It is immutable.</summary>
internal sealed class HelmholtzSurface
{
    // Solvers keep this far from the pole of a model, and look no further than this many reducing densities for one that has none.
    private const double PoleMargin = 1e-9;
    private const double DensestDelta = 100;

    private readonly IdealGasModel? idealGas;

    public HelmholtzSurface(EquationOfState equation, ResidualModel model, KernelFactory kernels)
        : this(equation, model, IdealGasOf(equation, kernels))
    {
    }

    public HelmholtzSurface(EquationOfState equation, ResidualModel model, IdealGasModel? idealGas)
    {
        this.idealGas = idealGas;
        Equation = equation;
        Model = model;
        GasConstant = equation.GasConstant;
        ReducingTemperature = equation.ReducingTemperature;
        ReducingDensity = equation.ReducingDensity;
        MaxDensity = ReducingDensity * Math.Min(DensestDelta, model.MaxDelta * (1 - PoleMargin));
    }

    public EquationOfState Equation { get; }

    public ResidualModel Model { get; }

    public double GasConstant { get; }

    public double ReducingTemperature { get; }

    public double ReducingDensity { get; }

    /// <summary>The density beyond which nothing is searched or computed.</summary>
    public double MaxDensity { get; }

    /// <summary>ρ (∂²p/∂ρ²) at constant T, over RT.</summary>
    public static double Curvature(in Jet residual) => (2 * residual.A01) + (4 * residual.A02) + residual.A03;

    /// <inheritdoc cref="Relations{T}.Stiffness"/>
    public static double Stiffness(in Jet residual) => Relations<Scalar>.Stiffness(residual.A01, residual.A02).Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Coordinates<Scalar> Reduce(double temperature, double density) =>
        new(ReducingTemperature / temperature, density / ReducingDensity);

    /// <summary>All the scaled derivatives of αr, to the third order.</summary>
    public Jet Residual(double temperature, double density) => density == 0 ? default : Model.Derivatives(Reduce(temperature, density));

    /// <inheritdoc cref="ResidualModel.MainDerivatives"/>
    public Jet MainResidual(double temperature, double density) => Model.MainDerivatives(Reduce(temperature, density));

    /// <summary>αr at zero density. Its derivatives by δ are not scaled: A01 is B ρr, A02 is C ρr² and A03 is 2 D ρr³.</summary>
    public Jet Virial(double temperature) => Model.Alpha(Jet.Tau(ReducingTemperature / temperature), Jet.ZeroDensity);

    /// <summary>α0 without its integration constants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IdealDerivatives Ideal(in Coordinates<Scalar> at) => idealGas is null ? IdealDerivatives.Missing : idealGas.At(at);

    public double Pressure(double temperature, double density) => Pressure(temperature, density, Residual(temperature, density));

    /// <summary>The pressure of the homogeneous fluid that has given residual derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Pressure(double temperature, double density, in Jet residual) =>
        density * GasConstant * temperature * Relations<Scalar>.Compressibility(residual.A01).Value;

    /// <summary>The homogeneous fluid, with its phase still to be named.</summary>
    public Point At(double temperature, double density)
    {
        Evaluate(temperature, density, out Point point);
        return point;
    }

    /// <summary>The homogeneous fluid that has given residual derivatives. With none it is the ideal gas.</summary>
    public Point At(double temperature, double density, in Jet residual)
    {
        Combine(temperature, density, Ideal(Reduce(temperature, density)), residual, out Point point);
        return point;
    }

    /// <summary>As <see cref="At(double, double)"/>, written in place: copying a point costs a tenth as much as computing it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate(double temperature, double density, out Point point)
    {
        // The ideal gas has the longer chain of dependent operations, so it starts first and the processor overlaps the two.
        Coordinates<Scalar> at = Reduce(temperature, density);
        IdealDerivatives ideal = Ideal(at);
        Combine(temperature, density, ideal, density == 0 ? default : Model.MainDerivatives(at), out point);
    }

    /// <summary>Two states of one temperature and of densities above zero, which share the ideal gas but for its ln δ.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate(double temperature, double density, double otherDensity, out Point point, out Point other)
    {
        Coordinates<Scalar> at = Reduce(temperature, density);
        double otherDelta = otherDensity / ReducingDensity;
        Coordinates<Scalar> otherAt = new(at.Tau, otherDelta, at.LogTau, Math.Log(otherDelta));
        IdealDerivatives ideal = Ideal(new Coordinates<Scalar>(at.Tau, 1, at.LogTau, 0));
        Jet residual = Model.MainDerivatives(at);
        Jet otherResidual = Model.MainDerivatives(otherAt);
        Combine(temperature, density, ideal with { A00 = ideal.A00 + at.LogDelta.Value }, residual, out point);
        Combine(temperature, otherDensity, ideal with { A00 = ideal.A00 + otherAt.LogDelta.Value }, otherResidual, out other);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Combine(double temperature, double density, in IdealDerivatives ideal, in Jet residual, out Point point)
    {
        double rt = GasConstant * temperature;
        double a10 = ideal.A10 + residual.A10;
        point = default;
        point.Temperature = temperature;
        point.Density = density;
        point.Quality = double.NaN;
        point.A00 = residual.A00;
        point.A01 = residual.A01;
        point.A02 = residual.A02;
        point.A11 = residual.A11;
        point.Pressure = density * rt * Relations<Scalar>.Compressibility(residual.A01).Value;
        point.Enthalpy = rt * Relations<Scalar>.Enthalpy(a10, residual.A01).Value;
        point.Entropy = GasConstant * Relations<Scalar>.Entropy(ideal.A00 + residual.A00, a10).Value;
        point.ReducedCv = Relations<Scalar>.Cv(ideal.A20 + residual.A20).Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Gradient GradientOf(Variable variable, in Point point)
    {
        double r = GasConstant;
        double rt = r * point.Temperature;
        double cv = r * point.ReducedCv;
        double thermal = point.ThermalPressure;
        return variable switch
        {
            Variable.Temperature => new(point.Temperature, 1, 0),
            Variable.Pressure => new(point.Pressure, point.Density * r * thermal, point.Density * rt * point.Stiffness),
            Variable.Volume => new(1 / point.Density, 0, -1 / point.Density),
            Variable.Enthalpy => new(point.Enthalpy, cv + (r * thermal), rt * (point.Stiffness - thermal)),
            Variable.Entropy => new(point.Entropy, cv / point.Temperature, -r * thermal),
            Variable.InternalEnergy => new(point.Enthalpy - FlowWork(point), cv, rt * point.A11),
            Variable.Quality => new(point.Quality, double.NaN, double.NaN),
            _ => throw UnknownVariable(variable),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ValueOf(Variable variable, in Point point) => GradientOf(variable, point).Value;

    /// <summary>p/ρ, which is RT at zero density.</summary>
    public double FlowWork(in Point point) => point.Density > 0 ? point.Pressure / point.Density : GasConstant * point.Temperature;

    /// <summary>The natural size of a variable near a state, against which its error is judged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ScaleOf(Variable variable, in Point point) => variable switch
    {
        Variable.Temperature => point.Temperature,
        Variable.Volume => 1 / point.Density,
        Variable.Entropy => GasConstant + Math.Abs(point.Entropy),
        Variable.Enthalpy or Variable.InternalEnergy => (GasConstant * point.Temperature) + Math.Abs(point.Enthalpy),
        Variable.Pressure or Variable.Quality => 1,
        _ => throw UnknownVariable(variable),
    };

    private static IdealGasModel? IdealGasOf(EquationOfState equation, KernelFactory kernels) =>
        equation.IdealGas is { } part ? kernels.IdealGas(new IdealGasTerms(part, equation.ReducingTemperature)) : null;

    private static UnreachableException UnknownVariable(Variable variable) => new($"The variable {variable} has no formula.");
}
