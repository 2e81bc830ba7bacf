using System.Runtime.CompilerServices;
using FluidFiles.Evaluation;
using Lanes = FluidFiles.Evaluation.Numerics.VectorLanes;

namespace FluidFiles.Fitting;

/// <summary>
/// αr = Σ n τ^t δ^d exp(−g δ^l − η (δ − ε)² − β (τ − γ)²) with numbers that can be changed, and its derivatives by those numbers. The
/// vectors run across the terms.
/// </summary>
/// <remarks>At δ = 0 the derivatives by δ are the plain ones, as in <see cref="Jet.ZeroDensity"/>.</remarks>
internal sealed class TermKernel
{
    // The numbers are stored in rows, one for each of these and then for d, l and g, with a column for each term.
    private const int N = 0;
    private const int T = 1;
    private const int Beta = 2;
    private const int Gamma = 3;
    private const int Eta = 4;
    private const int Epsilon = 5;
    private const int D = 6;
    private const int L = 7;
    private const int G = 8;

    private static readonly string[] AdjustableNames = ["n", "t", "beta", "gamma", "eta", "epsilon"];

    private readonly int width;

    /// <param name="terms">Terms that it <see cref="Holds"/>.</param>
    public TermKernel(IReadOnlyList<ResidualTerm> terms)
    {
        width = (terms.Count + Lanes.Count - 1) / Lanes.Count * Lanes.Count;
        Numbers = new double[(G + 1) * width];
        foreach ((int column, ResidualTerm term) in terms.Index())
        {
            double[] numbers = term switch
            {
                PowerTerm x => [x.N, x.T, 0, 0, 0, 0, x.D, x.L, x.L == 0 ? 0 : x.G],
                GaussianTerm x => [x.N, x.T, x.Beta, x.Gamma, x.Eta, x.Epsilon, x.D, 0, 0],
                _ => throw EvaluationFaults.NoFormula("fitted term", term.Kind),
            };
            foreach ((int row, double number) in numbers.Index())
            {
                Numbers[(row * width) + column] = number;
            }
        }
    }

    /// <summary>The numbers of all terms, at the positions that <see cref="SlotOf"/> gives.</summary>
    public double[] Numbers { get; }

    /// <summary>Whether a term has this form, with the whole powers of δ that give it virial coefficients.</summary>
    public static bool Holds(ResidualTerm term) => term switch
    {
        PowerTerm x => x.D >= 1 && double.IsInteger(x.D) && double.IsInteger(x.L),
        GaussianTerm x => x.D >= 1 && double.IsInteger(x.D),
        _ => false,
    };

    /// <summary>Whether there is a derivative by the number of this name.</summary>
    public static bool CanAdjust(string name) => AdjustableNames.Contains(name);

    public int SlotOf(int term, string name) => (Array.IndexOf(AdjustableNames, name) * width) + term;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Jet Derivatives(double tau, double delta)
    {
        Place at = new(tau, delta);
        Lanes a00 = 0, a10 = 0, a01 = 0, a20 = 0, a11 = 0, a02 = 0, a30 = 0, a21 = 0, a12 = 0, a03 = 0;
        for (int column = 0; column < width; column += Lanes.Count)
        {
            Factors(column, Load(N, column), at, out Series f, out Series g);
            a00 += f.D0 * g.D0;
            a10 += f.D1 * g.D0;
            a01 += f.D0 * g.D1;
            a20 += f.D2 * g.D0;
            a11 += f.D1 * g.D1;
            a02 += f.D0 * g.D2;
            a30 += f.D3 * g.D0;
            a21 += f.D2 * g.D1;
            a12 += f.D1 * g.D2;
            a03 += f.D0 * g.D3;
        }

        return new Jet(
            Lanes.Sum(a00), Lanes.Sum(a10), Lanes.Sum(a01), Lanes.Sum(a20), Lanes.Sum(a11), Lanes.Sum(a02),
            Lanes.Sum(a30), Lanes.Sum(a21), Lanes.Sum(a12), Lanes.Sum(a03));
    }

    /// <summary>Adds the derivative of Σ wᵢⱼ Aᵢⱼ by each adjustable number to its slot in a gradient.</summary>
    /// <remarks>
    /// A term is n f(τ) g(δ). Its derivative by t is the term times ln τ, by β the term times −(τ − γ)², and by γ the term times
    /// 2β (τ − γ); likewise for η and ε. Leibniz's rule gives the Aᵢⱼ of these products.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddGradient(double tau, double delta, in Jet w, double[] gradient)
    {
        Place at = new(tau, delta);
        for (int column = 0; column < width; column += Lanes.Count)
        {
            Factors(column, 1, at, out Series f, out Series g);
            Series byTau = f.WeightsOfFactor(WeightsByTau(w, g));
            Series byDelta = g.WeightsOfFactor(WeightsByDelta(w, f));
            Lanes n = Load(N, column);
            Add(gradient, N, column, byTau.D0);
            Add(gradient, T, column, n * ((byTau.D0 * at.LogTau) + byTau.D1 - byTau.D2 + (2 * byTau.D3)));
            AddBell(gradient, Beta, Gamma, column, byTau, tau, tau);
            AddBell(gradient, Eta, Epsilon, column, byDelta, delta, delta > 0 ? delta : 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Series WeightsByTau(in Jet w, in Series g) => new(
        (w.A00 * g.D0) + (w.A01 * g.D1) + (w.A02 * g.D2) + (w.A03 * g.D3),
        (w.A10 * g.D0) + (w.A11 * g.D1) + (w.A12 * g.D2),
        (w.A20 * g.D0) + (w.A21 * g.D1),
        w.A30 * g.D0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Series WeightsByDelta(in Jet w, in Series f) => new(
        (w.A00 * f.D0) + (w.A10 * f.D1) + (w.A20 * f.D2) + (w.A30 * f.D3),
        (w.A01 * f.D0) + (w.A11 * f.D1) + (w.A21 * f.D2),
        (w.A02 * f.D0) + (w.A12 * f.D1),
        w.A03 * f.D0);

    // The plain derivatives of δ^power at δ = 0: k! for k = power, and otherwise zero.
    private static Series PowerAtZero(Lanes power)
    {
        return new Series(0, Where(1, 1), Where(2, 2), Where(3, 6));

        Lanes Where(double order, double factorial) => Lanes.Select(Lanes.LessThan((power - order) * (power - order), 0.25), factorial, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBell(double[] gradient, int sharpness, int centre, int column, in Series weights, double x, double scale)
    {
        Lanes n = Load(N, column);
        Lanes offset = x - Load(centre, column);
        Lanes linear = (weights.D0 * offset) + (weights.D1 * scale);
        Lanes square = (offset * (linear + (weights.D1 * scale))) + (weights.D2 * (2 * scale * scale));
        Add(gradient, sharpness, column, 0 - (n * square));
        Add(gradient, centre, column, 2 * n * Load(sharpness, column) * linear);
    }

    // The factors in τ and in δ of some terms. The whole exponential is put into the first, so that one call gives it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Factors(int column, Lanes coefficient, in Place at, out Series f, out Series g)
    {
        Lanes t = Load(T, column);
        Lanes d = Load(D, column);
        Lanes l = Load(L, column);
        Lanes beta = Load(Beta, column);
        Lanes eta = Load(Eta, column);
        Lanes tauOffset = at.Tau - Load(Gamma, column);
        Lanes deltaOffset = at.Delta - Load(Epsilon, column);
        Lanes exponent = (t * at.LogTau) - (beta * tauOffset * tauOffset) - (eta * deltaOffset * deltaOffset);
        if (at.Delta > 0)
        {
            Lanes decay = Load(G, column) * Lanes.Exp(l * at.LogDelta);
            Lanes first = decay * l;
            Lanes second = first * (l - 1);
            Lanes bell = eta * (2 * at.Delta);
            exponent += (d * at.LogDelta) - decay;
            g = Series.Exp(1, d - first - (bell * deltaOffset), 0 - d - second - (bell * at.Delta), d + d - (second * (l - 2)));
        }
        else
        {
            g = FactorAtZeroDensity(column);
        }

        Lanes slope = beta * (2 * at.Tau);
        f = Series.Exp(coefficient * Lanes.Exp(exponent), t - (slope * tauOffset), 0 - t - (slope * at.Tau), t + t);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Series FactorAtZeroDensity(int column)
    {
        Lanes g = Load(G, column);
        Lanes eta = Load(Eta, column);
        Series decay = PowerAtZero(Load(L, column));
        Lanes first = (2 * eta * Load(Epsilon, column)) - (g * decay.D1);
        return PowerAtZero(Load(D, column)) * Series.Exp(1, first, (-2 * eta) - (g * decay.D2), 0 - (g * decay.D3));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Load(int row, int column) => Lanes.Load(Numbers.AsSpan((row * width) + column));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(double[] gradient, int row, int column, Lanes value)
    {
        Span<double> slots = gradient.AsSpan((row * width) + column);
        Lanes.Store(Lanes.Load(slots) + value, slots);
    }

    private readonly struct Place(double tau, double delta)
    {
        public readonly double Tau = tau;
        public readonly double Delta = delta;
        public readonly double LogTau = Math.Log(tau);
        public readonly double LogDelta = Math.Log(delta);
    }
}
