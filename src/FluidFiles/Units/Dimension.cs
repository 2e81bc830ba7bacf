namespace FluidFiles.Units;

/// <summary>The powers of kg, m, s, K and mol in a unit.</summary>
internal readonly record struct Dimension(int Mass = 0, int Length = 0, int Time = 0, int Temperature = 0, int Amount = 0)
{
    /// <summary>The same with kg in place of mol: J/kg for J/mol.</summary>
    public Dimension ByMass => this with { Mass = Mass + Amount, Amount = 0 };

    /// <summary>Multiplies by <paramref name="other"/> raised to <paramref name="power"/>.</summary>
    public Dimension Times(Dimension other, int power) => new(
        Mass + (power * other.Mass),
        Length + (power * other.Length),
        Time + (power * other.Time),
        Temperature + (power * other.Temperature),
        Amount + (power * other.Amount));
}
