using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Collects the canonical terms and constants that the blocks of <c>alpha0</c> add up to, with their origins.</summary>
internal sealed class IdealGasSum(FieldPlace place, double reducingTemperature, ReadLog log)
{
    private readonly List<IdealGasTerm> terms = [];
    private readonly List<Contribution> a1 = [];
    private readonly List<Contribution> a2 = [];

    public int Count => terms.Count;

    /// <summary>What the powers of T so far add to cp0/R at a temperature in K.</summary>
    public double PowersAt(double temperature)
    {
        double total = 0;
        foreach (IdealGasTerm term in terms)
        {
            total += term is HeatCapacityTerm power ? power.C * Math.Pow(temperature, power.T) : 0;
        }

        return total;
    }

    /// <summary>Adds a term, each of whose <paramref name="fields"/> was computed from one token.</summary>
    public void Add(IdealGasTerm term, params ReadOnlySpan<(string Name, Scaled From)> fields)
    {
        FieldPlace record = place.Item("terms", terms.Count);
        record.Add("", fields[0].From.Token);
        foreach ((string name, Scaled from) in fields)
        {
            from.Place(record, name);
            if (from.Token is { } token && !double.IsFinite(from.Value) && log.ErrorCount == 0)
            {
                log.Report(FileFaults.NotFinite($"term made from {token.Path}"), token.Span);
            }
        }

        terms.Add(term);
    }

    /// <summary>
    /// Adds a ln τ. The first such term also cancels the −ln τ of an ideal gas, so its <paramref name="ofIdealGas"/> is 1.
    /// </summary>
    public void AddLogarithm(Scaled a, double ofIdealGas)
    {
        Scaled c = a.Then(number => Decimals.Add(number, ofIdealGas), total => Decimals.Add(total, -ofIdealGas));
        if (c.Value != 0)
        {
            Add(new HeatCapacityTerm(c.Value, 0), ("c", c));
        }
    }

    /// <summary>Adds n τ^t.</summary>
    public void AddPowerOfTau(Scaled n, Scaled t)
    {
        if (t.Value == 0)
        {
            AddToA1(n.Value, n);
        }
        else if (t.Value == 1)
        {
            AddToA2(n.Value, n);
        }
        else
        {
            Scaled c = n.Then(
                number => TauPowers.ToHeatCapacity(number, t.Value, reducingTemperature).C,
                result => TauPowers.ToCoefficient(result, t.Value, reducingTemperature));
            Add(new HeatCapacityTerm(c.Value, -t.Value), ("c", c), ("t", t.Times(-1)));
        }
    }

    public void AddVibration(Scaled n, Scaled theta) => Add(new PlanckEinsteinTerm(n.Value, theta.Value), ("n", n), ("theta", theta));

    public void AddGeneralized(Scaled n, Scaled theta, Scaled c, Scaled d)
    {
        if ((c.Value, d.Value) is (1, -1))
        {
            AddVibration(n, theta);
        }
        else
        {
            GeneralizedPlanckEinsteinTerm term = new(n.Value, theta.Value, c.Value, d.Value);
            Add(term, ("n", n), ("theta", theta), ("c", c), ("d", d));
        }
    }

    /// <summary>
    /// Adds n ln(1 − e^(−2θ/T)) or −n ln(1 + e^(−2θ/T)): what is left of n ln sinh(θ/T) and −n ln cosh(θ/T) without their linear parts.
    /// </summary>
    public void AddHyperbolic(Scaled n, Scaled theta, bool isCosh) =>
        AddGeneralized(n.Times(isCosh ? -1 : 1), theta.Times(2), Scaled.Fixed(1), Scaled.Fixed(isCosh ? 1 : -1));

    /// <summary>Adds to a1. The first contribution that is a token's own becomes the origin of the sum.</summary>
    public void AddToA1(double value, Scaled? from = null) => a1.Add(new Contribution(value, from));

    /// <inheritdoc cref="AddToA1"/>
    public void AddToA2(double value, Scaled? from = null) => a2.Add(new Contribution(value, from));

    public IdealGas ToIdealGas(string? label) => new()
    {
        Terms = [.. terms],
        Constants = new IntegrationConstants(Total(a1, "a1"), Total(a2, "a2")) { Label = label },
    };

    private static double Sum(List<Contribution> contributions)
    {
        double sum = 0;
        foreach (Contribution contribution in contributions)
        {
            sum = sum == 0 || contribution.Value == 0 ? sum + contribution.Value : Decimals.Add(sum, contribution.Value);
        }

        return sum;
    }

    private double Total(List<Contribution> contributions, string field)
    {
        // A file whose Lead is zero has the real constants in its offset.
        List<Contribution> tokens = contributions.FindAll(contribution => contribution.From is not null);
        if ((tokens.Find(contribution => contribution.Value != 0) ?? tokens.FirstOrDefault()) is { From: { } token } main)
        {
            double others = Sum(contributions.FindAll(contribution => !ReferenceEquals(contribution, main)));
            (token with { Back = total => token.Back(Decimals.Add(total, -others)) }).Place(place.Part("constants"), field);
        }

        return Sum(contributions);
    }

    private sealed record Contribution(double Value, Scaled? From);
}
