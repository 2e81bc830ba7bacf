using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes the ideal-gas blocks of a file's equations, each under a code of its own.</summary>
/// <param name="taken">The codes of AUX blocks that the file has already.</param>
internal sealed class FldIdealGasWriter(IEnumerable<string> taken)
{
    /// <summary>The pointer to no block.</summary>
    public const string None = "NUL";

    /// <summary>The last characters of the codes, in the order in which they are given out.</summary>
    private const string Suffixes = "P123456789ABCDEFGHIJKLMNOQRSTUVWXYZ";

    private readonly HashSet<string> codes = new(taken, StringComparer.OrdinalIgnoreCase);

    /// <summary>Reserves a code for a heat capacity, whose restatement's code is free as well.</summary>
    public string NextCode()
    {
        // The main equation keeps CPP where it can, since other programs look for it; a leftover PH0 is still its restatement.
        bool IsFree(string code) => !codes.Contains(code) && (code == "CPP" || !FldIdealGasReader.Restatements(code).Any(codes.Contains));

        string code = Suffixes.Select(suffix => $"CP{suffix}").FirstOrDefault(IsFree, "CPP");
        codes.Add(code);
        return code;
    }

    /// <summary>Writes an equation's heat capacity and, if it has one, its restatement.</summary>
    public static void Write(EquationOfState equation, string code, bool recommended, FldText text)
    {
        if (equation.IdealGas is not { } idealGas)
        {
            return;
        }

        string opener = recommended ? "#AUX" : "@AUX";
        HeatCapacityTerm[] powers = [.. idealGas.Terms.OfType<HeatCapacityTerm>()];
        PlanckEinsteinTerm[] vibrations = [.. idealGas.Terms.OfType<PlanckEinsteinTerm>()];
        text.Open(opener, "Auxiliary function for Cp0", code, idealGas.Citation);
        text.Range(new ValidityRange());
        text.Values("Reducing parameters for T [K], Cp0 [J/(mol K)]", (1, Quantity.Temperature), (equation.GasConstant, Quantity.Entropy));
        text.Counts("Terms: polynomial, exponential, cosh, sinh", powers.Length, vibrations.Length, 0, 0, 0, 0, 0);
        text.Rows("c, t in c*T^t", powers.Select(term => new[] { term.C, term.T }));
        text.Rows("n, theta [K] of a Planck-Einstein term", vibrations.Select(term => new[] { term.N, term.Theta }));
        if (equation.RestatedIdealGas is { } restated && FldIdealGasReader.Restatements(code) is [string px, string ph])
        {
            // PX is new in version 10, and its powers are known only for T, T² and T³.
            bool inKelvin = !text.IsVersion9 && restated.Terms.OfType<HeatCapacityTerm>().All(term => term.T is 0 or 1 or 2 or 3);
            text.Open(opener, "Auxiliary function for the ideal-gas Helmholtz energy", inKelvin ? px : ph, restated.Citation);
            WriteHelmholtz(restated, equation.ReducingTemperature, inKelvin, text);
        }
    }

    private static void WriteHelmholtz(IdealGas idealGas, double reducing, bool inKelvin, FldText text)
    {
        HeatCapacityTerm[] all = [.. idealGas.Terms.OfType<HeatCapacityTerm>()];
        HeatCapacityTerm[] powers = [.. all.Where(term => term.T != 0)];
        PlanckEinsteinTerm[] vibrations = [.. idealGas.Terms.OfType<PlanckEinsteinTerm>()];
        if (!inKelvin)
        {
            text.Range(new ValidityRange());
        }

        text.Counts("Terms: logarithmic, power, exponential, cosh, sinh", 1, 2 + powers.Length, vibrations.Length, 0, 0, 0, 0, 0);
        text.Rows("a, t in a*ln(tau^t)", [[all.Where(term => term.T == 0).Select(term => term.C).Aggregate(-1.0, Decimals.Add), 1]]);
        text.Rows("a, t in a*tau^t", [[idealGas.Constants?.A1 ?? 0, 0], [idealGas.Constants?.A2 ?? 0, 1]]);
        text.Rows(
            inKelvin ? "c, -k for c*T^k in Cp0/R" : "a, t in a*tau^t",
            powers.Select(term => new[] { inKelvin ? term.C : TauPowers.ToCoefficient(term.C, -term.T, reducing), -term.T }));
        text.Rows(
            inKelvin ? "a, theta [K] in a*ln(1-exp(-theta/T))" : "a, t in a*ln(1-exp(t*tau))",
            vibrations.Select(term => new[] { term.N, inKelvin ? term.Theta : -TauPowers.ToReducedTheta(term.Theta, reducing) }));
    }
}
