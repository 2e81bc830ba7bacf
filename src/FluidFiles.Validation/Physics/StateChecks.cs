using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds each value of a stored state against the equation.</summary>
internal sealed class StateChecks
{
    // The reducing point of a published equation is this near its critical point: R40's is 0.56 % off in T and 5.9 % in density.
    private const double NominalTemperatureReach = 0.01;
    private const double NominalDensityReach = 0.1;
    private const double NominalPressureReach = 0.005;

    // In Pa. A pressure that was computed from a cold liquid's density has rounding errors of this size.
    private const double LiquidNoise = 1e-6;

    private readonly Specimen specimen;
    private readonly StoredState state;
    private readonly List<Witness> witnesses = [];

    private StateChecks(Specimen specimen, StoredState state) => (this.specimen, this.state) = (specimen, state);

    private StatedState Stated => state.Values;

    public static List<Witness> Run(Specimen specimen, StoredState state)
    {
        StateChecks checks = new(specimen, state);
        switch (state.Role)
        {
            case StateRole.Anchor or StateRole.Reducing:
                checks.CheckHomogeneous();
                break;
            case StateRole.Critical or StateRole.TrueCritical when specimen.DescribesLiquid:
                checks.CheckCritical();
                break;
            case StateRole.Liquid or StateRole.Vapor when specimen.DescribesLiquid:
                checks.CheckSaturated();
                break;
        }

        return checks.witnesses;
    }

    // A critical value that repeats the reducing one is the authors' choice, which their fit did not quite meet.
    private static double? Nominal(double? stated, double? reducing) =>
        (stated, reducing) is (double value, double chosen) && Math.Abs((value / chosen) - 1) < Floors.CriticalTemperature / 10
            ? value
            : null;

    private void CheckHomogeneous()
    {
        if (Stated is not { Temperature: > 0, Density: > 0 })
        {
            return;
        }

        Point point = AtStatedPosition();
        if (state.Role == StateRole.Reducing)
        {
            Add(Pressure(StatedFaults.Stored, Floors.CriticalPressure), point.Pressure, specimen.Critical.Pressure);
            Excuse(Stated.Pressure, point.Pressure, NominalPressureReach);
            CheckCaloric(StatedFaults.Stored, Floors.CaloricAtReducingPoint, point, AtOwnCriticalPoint());
            return;
        }

        Add(Pressure(StatedFaults.Anchor, Floors.Anchor), point.Pressure);
        CheckCaloric(StatedFaults.Anchor, Floors.Anchor, point, point);
        MarkSharp();
    }

    private void CheckCritical()
    {
        (Point own, Point stated) = (AtOwnCriticalPoint(), AtStatedPosition());
        if (state.Role == StateRole.TrueCritical)
        {
            Add(Temperature(Floors.TrueCriticalTemperature), own.Temperature);
            Add(Density(StatedFaults.Critical, Floors.TrueCriticalDensity), own.Density);
            MarkSharp();
            return;
        }

        // A mixture's critical point is not where its isotherm is flat.
        EquationOfState equation = specimen.Equation;
        if (!equation.IsPseudoPure)
        {
            Add(Temperature(Floors.CriticalTemperature), own.Temperature);
            Excuse(Nominal(Stated.Temperature, equation.ReducingTemperature), own.Temperature, NominalTemperatureReach);
            Add(Density(StatedFaults.Critical, Floors.CriticalDensity), own.Density);
            Excuse(Nominal(Stated.Density, equation.ReducingDensity), own.Density, NominalDensityReach);
        }

        bool isNominal = witnesses.Exists(witness => witness is { IsExcusable: true, Verdict: Verdict.Fails });
        Add(Pressure(StatedFaults.Critical, Floors.CriticalPressure), own.Pressure, stated.Pressure);
        Excuse(
            Nominal(Stated.Pressure, equation.Stated.Reducing?.Pressure ?? (isNominal ? Stated.Pressure : null)),
            stated.Pressure,
            NominalPressureReach);
        CheckCaloric(StatedFaults.Stored, Floors.Caloric, stated, own);
    }

    private void CheckSaturated()
    {
        if (Stated.Temperature is not (> 0 and double temperature))
        {
            return;
        }

        // Where an equation ends above the triple point, an FLD file may give the state at that end under the triple point's name.
        Coexistence ends = specimen.Saturation(temperature);
        if (specimen.Equation is { Stated.ColdestLiquid: null, Range.MinTemperature: { } lowest } && lowest > temperature
            && specimen.Saturation(lowest) is var end
            && (double.IsNaN(ends.Pressure)
            || Math.Abs(Math.Log(end.Pressure / Stated.Pressure ?? 1)) < Math.Abs(Math.Log(ends.Pressure / Stated.Pressure ?? 1))))
        {
            ends = end;
        }

        bool isLiquid = state.Role == StateRole.Liquid;
        double density = isLiquid ? ends.LiquidDensity : ends.VaporDensity;
        if (!specimen.Equation.IsPseudoPure || specimen.IsMain)
        {
            Add(Pressure(StatedFaults.Saturated, Floors.VaporPressure), ends.Pressure, ends.DewPressure);
            Excuse(Stated.Pressure, ends.Pressure, Math.Min(2, LiquidNoise / ends.Pressure));
            Add(Density(StatedFaults.Saturated, isLiquid ? Floors.LiquidDensity : Floors.VaporPressure), density);
        }

        CheckCaloric(StatedFaults.Stored, Floors.Caloric, AtStatedPosition(), specimen.At(temperature, density));
    }

    // A state may have been computed at its stated temperature and density, or at those that the equation has for it.
    private void CheckCaloric(DiagnosticKind kind, double floor, Point first, Point second)
    {
        if (specimen.Equation.IdealGas is null || (Stated.Enthalpy ?? Stated.Entropy) is null)
        {
            return;
        }

        double r = specimen.Equation.GasConstant;
        double temperature = Stated.Temperature is > 0 and double stated ? stated : specimen.Equation.ReducingTemperature;
        Add(Make(kind, "h", "enthalpy", Stated.Enthalpy, Quantity.Energy, floor, r * temperature), first.Enthalpy, second.Enthalpy);
        Add(Make(kind, "s", "entropy", Stated.Entropy, Quantity.Entropy, floor, r), first.Entropy, second.Entropy);
    }

    // Marks the witness that was added last, if its value is within reach of the equation's.
    private void Excuse(double? stated, double own, double reach)
    {
        if (stated > 0 && Math.Abs((stated.Value / own) - 1) < reach && Phrases.Factor(stated.Value, own).Length == 0)
        {
            witnesses[^1] = witnesses[^1] with { IsExcusable = true };
        }
    }

    private Point AtOwnCriticalPoint() => specimen.At(specimen.Critical.Temperature, specimen.Critical.Density);

    private Point AtStatedPosition() => specimen.At(Stated.Temperature ?? double.NaN, Stated.Density ?? double.NaN);

    private Claim? Temperature(double floor) =>
        Make(StatedFaults.Critical, "T", "temperature", Stated.Temperature, Quantity.Temperature, floor);

    private Claim? Pressure(DiagnosticKind kind, double floor) => Make(kind, "p", "pressure", Stated.Pressure, Quantity.Pressure, floor);

    private Claim? Density(DiagnosticKind kind, double floor) => Make(kind, "rho", "density", Stated.Density, Quantity.Density, floor);

    // A negative temperature, pressure or density is reported as such, by LimitChecks.
    private Claim? Make(
        DiagnosticKind kind, string field, string name, double? stated, Quantity quantity, double floor, double? scale = null) =>
        stated is { } value && (value > 0 || scale is not null)
            ? new Claim(kind, $"{state.Path}.{field}", $"{name} {state.Name}", value, quantity, floor) { Scale = scale }
            : null;

    private void Add(Claim? claim, params ReadOnlySpan<double> computed)
    {
        if (claim is not null)
        {
            witnesses.Add(Witness.Of(claim, computed));
        }
    }

    private void MarkSharp()
    {
        for (int i = 0; i < witnesses.Count; i++)
        {
            witnesses[i] = witnesses[i] with { IsSharp = true };
        }
    }
}
