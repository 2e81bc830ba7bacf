using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Fitting;

/// <summary>The columns in which molecular simulations report αr and its derivatives: Aij = τ^i δ^j ∂^(i+j)αr/∂τ^i ∂δ^j.</summary>
internal static class SimulatedDerivatives
{
    public static readonly FluidProperty A10 = Column("A10", a => a.A10);
    public static readonly FluidProperty A20 = Column("A20", a => a.A20);

    private static readonly FluidProperty[] Columns =
    [
        Column("A00", a => a.A00),
        A10,
        Column("A01", a => a.A01),
        A20,
        Column("A11", a => a.A11),
        Column("A02", a => a.A02),
    ];

    /// <summary>Null for any other label.</summary>
    public static FluidProperty? Find(string label) => Array.Find(Columns, column => column.Symbol == label);

    private static FluidProperty Column(string symbol, Func<Jet, double> member) => new(symbol, "1", "residual Helmholtz derivative")
    {
        Requires = Requires.OnePhase,
        Formula = (source, in point) => member(source.Surface.Residual(point.Temperature, point.Density)),
    };
}
