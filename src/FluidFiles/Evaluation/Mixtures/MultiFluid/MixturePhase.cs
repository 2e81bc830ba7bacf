using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// The residual part of one phase, with its derivatives by the amounts of the components. It is the working storage of a solver, and
/// belongs to one thread. Call <see cref="SetComposition"/>, <see cref="Evaluate"/> and <see cref="Differentiate"/> in that order.
/// </summary>
internal sealed class MixturePhase(MultiFluidModel model)
{
    private readonly double[] weights = new double[model.Parts.Length];
    private readonly Jet[] parts = new Jet[model.Parts.Length];
    private readonly double[] hessian = new double[model.Count * model.Count];
    private Jet residual;

    public MultiFluidModel Model => model;

    /// <summary>The mole fractions.</summary>
    public double[] X { get; } = new double[model.Count];

    /// <summary>μ_i = ∂(n αr)/∂n_i at constant T and V. The fugacity is x_i ρRT exp(μ_i).</summary>
    public double[] Potential { get; } = new double[model.Count];

    /// <summary>τ ∂μ_i/∂τ.</summary>
    public double[] PotentialByTau { get; } = new double[model.Count];

    /// <summary>∂p/∂ρ_i over RT, where ρ_i = x_i ρ.</summary>
    public double[] PressureSlope { get; } = new double[model.Count];

    public double ReducingTemperature { get; private set; }

    public double ReducingDensity { get; private set; }

    public double Temperature { get; private set; }

    public double Density { get; private set; }

    /// <summary>τ at the last evaluation, which a new composition leaves alone.</summary>
    public double Tau { get; private set; }

    /// <summary>δ at the last evaluation, which a new composition leaves alone.</summary>
    public double Delta { get; private set; }

    public ref readonly Jet Residual => ref residual;

    public double Compressibility => 1 + residual.A01;

    public double Stiffness => HelmholtzSurface.Stiffness(residual);

    /// <summary>n ∂μ_i/∂n_j at constant T and V.</summary>
    public double Hessian(int i, int j) => hessian[(i * X.Length) + j];

    /// <summary>n ∂ ln f_i/∂n_j at constant T and p, without the term 1/x_i of the diagonal.</summary>
    public double IsobaricHessian(int i, int j) => Hessian(i, j) - (PressureSlope[i] * PressureSlope[j] / Stiffness);

    /// <summary>ln(f_i/RT).</summary>
    public double LogFugacity(int i) => Math.Log(X[i] * Density) + Potential[i];

    /// <summary>Takes amounts in any unit, and returns their sum.</summary>
    public double SetComposition(ReadOnlySpan<double> amounts)
    {
        double sum = 0;
        foreach (double amount in amounts)
        {
            sum += amount;
        }

        for (int i = 0; i < X.Length; i++)
        {
            X[i] = amounts[i] / sum;
        }

        model.Weigh(X, weights);
        ReducingTemperature = model.ReducingTemperature.At(X);
        ReducingDensity = 1 / model.ReducingVolume.At(X);
        return sum;
    }

    public void Evaluate(double temperature, double density)
    {
        Temperature = temperature;
        Density = density;
        Tau = ReducingTemperature / temperature;
        Delta = density / ReducingDensity;
        Coordinates<Scalar> at = new(Tau, Delta);
        ResidualModel[] models = model.Parts;
        Jet sum = default;
        for (int k = 0; k < models.Length; k++)
        {
            parts[k] = models[k].MainDerivatives(at);
            sum += weights[k] * parts[k];
        }

        residual = sum;
    }

    /// <summary>
    /// Computes the derivatives by the amounts. n αr depends on n_i directly, and through ln τ and ln δ. The reducing functions are
    /// homogeneous of degree 2 in x, so n ∂ ln Y/∂n_i is Y_i/Y − 2, and n² ∂² ln Y/∂n_i∂n_j is Y_ij/Y − Y_i Y_j/Y² + 2.
    /// </summary>
    public void Differentiate()
    {
        int n = X.Length;
        ref readonly Jet a = ref residual;
        Span<double> temperatureSlopes = stackalloc double[n];
        Span<double> volumeSlopes = stackalloc double[n];
        Span<Partial> departures = stackalloc Partial[n];
        Span<Partial> direct = stackalloc Partial[n];
        Array.Clear(hessian);
        model.ReducingTemperature.Differentiate(X, temperatureSlopes, hessian, a.A10 / ReducingTemperature);
        model.ReducingVolume.Differentiate(X, volumeSlopes, hessian, a.A01 * ReducingDensity);
        Partial departure = DifferentiateDepartures(departures);
        double byTauTwice = a.A20 + a.A10;
        double byDeltaTwice = a.A02 + a.A01;
        for (int i = 0; i < n; i++)
        {
            direct[i] = Partial.Of(parts[i], 1) + departures[i] - departure;

            // From here on these are n ∂ ln τ/∂n_i and n ∂ ln δ/∂n_i.
            temperatureSlopes[i] = (temperatureSlopes[i] / ReducingTemperature) - 2;
            volumeSlopes[i] = (volumeSlopes[i] * ReducingDensity) - 1;
            double t = temperatureSlopes[i];
            double d = volumeSlopes[i];
            Potential[i] = direct[i].A00 + (a.A10 * t) + (a.A01 * d);
            PotentialByTau[i] = direct[i].A10 + (byTauTwice * t) + (a.A11 * d);
            PressureSlope[i] = 1 + direct[i].A01 + (a.A11 * t) + (byDeltaTwice * d);
        }

        for (int i = 0; i < n; i++)
        {
            double ti = temperatureSlopes[i];
            double di = volumeSlopes[i];
            for (int j = i; j < n; j++)
            {
                double tj = temperatureSlopes[j];
                double dj = volumeSlopes[j];
                double explicitPart = (2 * departure.A00) - departures[i].A00 - departures[j].A00;
                double chainOfI = (PotentialByTau[i] * tj) + ((PressureSlope[i] - 1) * dj);
                double chainOfJ = (direct[j].A10 * ti) + (direct[j].A01 * di);
                double reducing = (a.A10 * (2 - ((ti + 2) * (tj + 2)))) + (a.A01 * (1 - ((di + 1) * (dj + 1))));
                hessian[(i * n) + j] += explicitPart + chainOfI + chainOfJ + reducing;
                hessian[(j * n) + i] = hessian[(i * n) + j];
            }
        }
    }

    // Returns the sum of the departure terms, gives its derivative by each x_i, and adds its second derivatives to the Hessian.
    private Partial DifferentiateDepartures(Span<Partial> slopes)
    {
        slopes.Clear();
        Partial sum = default;
        foreach (ref readonly MultiFluidModel.Departure pair in model.Departures.AsSpan())
        {
            ref readonly Jet function = ref parts[pair.Part];
            slopes[pair.I] += Partial.Of(function, pair.Weight * X[pair.J]);
            slopes[pair.J] += Partial.Of(function, pair.Weight * X[pair.I]);
            sum += Partial.Of(function, pair.Weight * X[pair.I] * X[pair.J]);
            hessian[(pair.I * X.Length) + pair.J] += pair.Weight * function.A00;
        }

        return sum;
    }

    /// <summary>The first order of a <see cref="Jet"/>.</summary>
    private readonly record struct Partial(double A00, double A10, double A01)
    {
        public static Partial Of(in Jet jet, double factor) => new(factor * jet.A00, factor * jet.A10, factor * jet.A01);

        public static Partial operator +(Partial f, Partial g) => new(f.A00 + g.A00, f.A10 + g.A10, f.A01 + g.A01);

        public static Partial operator -(Partial f, Partial g) => new(f.A00 - g.A00, f.A10 - g.A10, f.A01 - g.A01);
    }
}
