using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>The states of an equation, for <c>eval</c>.</summary>
internal sealed class StateCalculator(Evaluator evaluator, InputPair pair, bool homogeneous, TransportChoice transport) : Calculator
{
    private State state;

    public static IReadOnlyList<PropertyName> Properties { get; } =
        [.. PropertyName.All.Where(name => name.OfState is not null), .. Names(TableProperty.Viscosity, TableProperty.Conductivity)];

    public override double? MolarMass => evaluator.Equation.MolarMass;

    public override IReadOnlyList<PropertyName> Offered => Properties;

    /// <summary>T to Z; and Q, which follows them, where it is an input.</summary>
    public override IEnumerable<PropertyName> Usual =>
        Properties.TakeWhile(name => name.Property <= (IsQualityGiven ? TableProperty.Quality : TableProperty.CompressibilityFactor));

    public override bool HasPhase => true;

    public override Phase Phase => state.Phase;

    private bool IsQualityGiven => pair is InputPair.TemperatureQuality or InputPair.PressureQuality;

    public override Diagnostic? Solve(ReadOnlySpan<double> inputs)
    {
        Diagnostic? reason;
        bool found = homogeneous
            ? evaluator.TryHomogeneous(inputs[0], inputs[1], out state, out reason)
            : evaluator.TryAt(pair, inputs[0], inputs[1], out state, out reason);
        return found ? state.Warning : reason;
    }

    public override Answer Get(PropertyName name) => name.OfState is { } property ? Answer.Of(state, property) : transport.Get(name, state);
}
