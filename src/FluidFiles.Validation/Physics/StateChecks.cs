using System.Diagnostics;
using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks each value of a stored state against the equation.</summary>
internal sealed class StateChecks
{
    // The reducing point of a published equation is this near its critical point: R40's is 0.56 % off in T and 5.9 % in density.
    private const double NominalTemperatureDeviation = 0.01;
    private const double NominalDensityDeviation = 0.1;
    private const double NominalPressureDeviation = 0.005;

    // In Pa. A pressure that was computed from a cold liquid's density has rounding errors of this size.
    private const double LiquidPressureNoise = 1e-6;

    // However low the vapour pressure, a larger relative deviation is not put down to that noise.
    private const double LargestRelativeNoise = 2;

    private readonly EquationUnderTest tested;
    private readonly StoredState state;
    private readonly List<CheckResult> results = [];

    private StateChecks(EquationUnderTest tested, StoredState state)
    {
        this.tested = tested;
        this.state = state;
    }

    private StatedState Stated => state.Values;

    public static List<CheckResult> Run(EquationUnderTest tested, StoredState state)
    {
        StateChecks checks = new(tested, state);
        Action check = state.Role switch
        {
            StateRole.Anchor => checks.CheckAnchor,
            StateRole.Reducing => checks.CheckReducing,
            StateRole.Critical => checks.CheckCritical,
            StateRole.TrueCritical => checks.CheckTrueCritical,
            StateRole.Liquid or StateRole.Vapor => checks.CheckSaturated,
            _ => throw new UnreachableException($"A state in the role {state.Role} has no check."),
        };
        bool isSinglePhase = state.Role is StateRole.Anchor or StateRole.Reducing;
        bool isCheckable = isSinglePhase ? state.Values is { Temperature: > 0, Density: > 0 } : tested.DescribesLiquid;
        if (isCheckable)
        {
            check();
        }

        bool isExact = state.Role is StateRole.Anchor or StateRole.TrueCritical;
        return checks.results.ConvertAll(result => result with
        {
            IsExact = isExact,
            IsDerived = result.IsDerived || isExact,
            Basis = result.Basis ?? checks.BasisOfState(),
        });
    }

    // A critical value that repeats the reducing one is nominal: it is the authors' choice, which their fit did not quite meet.
    private static bool Repeats(double? stated, double? reducing) =>
        stated is { } value && reducing is { } chosen && Math.Abs((value / chosen) - 1) < Tolerances.CriticalTemperature / 10;

    // Whether a value is within a relative deviation of the equation's, and is not that value with another power of ten.
    private static bool IsNear(double? stated, double own, double deviation) =>
        stated is > 0 and double value && Math.Abs((value / own) - 1) < deviation && NumberWording.FactorHint(value, own).Length == 0;

    // A cubic equation is built from its critical point, so it meets that whatever its other numbers are.
    // The vapour at the triple point is an ideal gas at the liquid's pressure, and adds nothing to that.
    private CheckBasis? BasisOfState() => state.Role switch
    {
        StateRole.Anchor => CheckBasis.Anchor,
        StateRole.Reducing or StateRole.Critical or StateRole.TrueCritical =>
            tested.Equation is PengRobinsonEquation ? null : CheckBasis.CriticalPoint,
        StateRole.Liquid => CheckBasis.TriplePoint,
        StateRole.Vapor => null,
    };

    private void CheckAnchor()
    {
        Point point = AtStatedPosition();
        Add(Pressure(StatedFaults.Anchor, Tolerances.Anchor), [point.Pressure]);
        CheckCaloric(StatedFaults.Anchor, Tolerances.Anchor, point, point);
    }

    private void CheckReducing()
    {
        Point point = AtStatedPosition();
        bool isNominal = IsNear(Stated.Pressure, point.Pressure, NominalPressureDeviation);
        Add(Pressure(StatedFaults.Stored, Tolerances.CriticalPressure), [point.Pressure, tested.Critical.Pressure], isNominal);
        CheckCaloric(StatedFaults.Stored, Tolerances.CaloricAtReducingPoint, point, AtOwnCriticalPoint());
    }

    private void CheckTrueCritical()
    {
        Point own = AtOwnCriticalPoint();
        Add(CriticalTemperature(Tolerances.TrueCriticalTemperature), [own.Temperature]);
        Add(Density(StatedFaults.Critical, Tolerances.TrueCriticalDensity), [own.Density]);
    }

    private void CheckCritical()
    {
        EquationOfState equation = tested.Equation;
        Point own = AtOwnCriticalPoint();
        Point atStated = AtStatedPosition();

        // A mixture's critical point is not where its isotherm is flat.
        if (!equation.IsPseudoPure)
        {
            bool isNominalTemperature = Repeats(Stated.Temperature, equation.ReducingTemperature)
                && IsNear(Stated.Temperature, own.Temperature, NominalTemperatureDeviation);
            bool isNominalDensity = Repeats(Stated.Density, equation.ReducingDensity)
                && IsNear(Stated.Density, own.Density, NominalDensityDeviation);
            Add(CriticalTemperature(Tolerances.CriticalTemperature), [own.Temperature], isNominalTemperature);
            Add(Density(StatedFaults.Critical, Tolerances.CriticalDensity), [own.Density], isNominalDensity);
        }

        // Without a reducing pressure to compare with, the pressure is taken as nominal if the temperature or the density is.
        bool isChosenPressure = equation.Stated.Reducing?.Pressure is { } reducingPressure
            ? Repeats(Stated.Pressure, reducingPressure)
            : results.Exists(result => result.IsCommonDiscrepancy && result.IsFailed);
        bool isNominalPressure = isChosenPressure && IsNear(Stated.Pressure, atStated.Pressure, NominalPressureDeviation);
        Add(Pressure(StatedFaults.Critical, Tolerances.CriticalPressure), [own.Pressure, atStated.Pressure], isNominalPressure);
        CheckCaloric(StatedFaults.Stored, Tolerances.Caloric, atStated, own);
    }

    private void CheckSaturated()
    {
        if (Stated.Temperature is not (> 0 and double temperature))
        {
            return;
        }

        Coexistence phases = IntendedSaturation(temperature);
        bool isLiquid = state.Role == StateRole.Liquid;
        double density = isLiquid ? phases.LiquidDensity : phases.VaporDensity;
        if (!tested.Equation.IsPseudoPure || tested.IsMain)
        {
            bool isNoise = IsNear(Stated.Pressure, phases.Pressure, Math.Min(LargestRelativeNoise, LiquidPressureNoise / phases.Pressure));
            Add(Pressure(StatedFaults.Saturated, Tolerances.VaporPressure), [phases.Pressure, phases.DewPressure], isNoise);
            Add(Density(StatedFaults.Saturated, isLiquid ? Tolerances.LiquidDensity : Tolerances.VaporPressure), [density]);
        }

        CheckCaloric(StatedFaults.Stored, Tolerances.Caloric, AtStatedPosition(), tested.At(temperature, density));
    }

    // Where an equation ends above the triple point, an FLD file may give the state at that end under the triple point's name.
    private Coexistence IntendedSaturation(double temperature)
    {
        Coexistence atStated = tested.Saturation(temperature);
        if (tested.Equation is not { Stated.ColdestLiquid: null, Range.MinTemperature: { } lowest } || lowest <= temperature)
        {
            return atStated;
        }

        Coexistence atLowest = tested.Saturation(lowest);
        bool fitsBetter = Stated.Pressure is { } pressure
            && Math.Abs(Math.Log(atLowest.Pressure / pressure)) < Math.Abs(Math.Log(atStated.Pressure / pressure));
        return fitsBetter || double.IsNaN(atStated.Pressure) ? atLowest : atStated;
    }

    // A state may have been computed at its stated temperature and density, or at those that the equation has for it.
    private void CheckCaloric(DiagnosticKind kind, double tolerance, Point first, Point second)
    {
        if (tested.Equation.IdealGas is null)
        {
            return;
        }

        double r = tested.Equation.GasConstant;
        double temperature = Stated.Temperature is > 0 and double stated ? stated : tested.Equation.ReducingTemperature;
        if (Stated.Enthalpy is { } enthalpy)
        {
            StatedNumber number = Number(kind, "h", "enthalpy", enthalpy, Quantity.Energy, tolerance);
            AddCaloric(number with { Scale = r * temperature }, first.Enthalpy, second.Enthalpy);
        }

        if (Stated.Entropy is { } entropy)
        {
            StatedNumber number = Number(kind, "s", "entropy", entropy, Quantity.Entropy, tolerance);
            AddCaloric(number with { Scale = r }, first.Entropy, second.Entropy);
        }
    }

    private Point AtOwnCriticalPoint() => tested.At(tested.Critical.Temperature, tested.Critical.Density);

    private Point AtStatedPosition() => tested.At(Stated.Temperature ?? double.NaN, Stated.Density ?? double.NaN);

    // These three are null for a negative value too, which LimitChecks reports.
    private StatedNumber? CriticalTemperature(double tolerance) => Stated.Temperature is > 0 and double value
        ? Number(StatedFaults.Critical, "T", "temperature", value, Quantity.Temperature, tolerance)
        : null;

    private StatedNumber? Pressure(DiagnosticKind kind, double tolerance) =>
        Stated.Pressure is > 0 and double value ? Number(kind, "p", "pressure", value, Quantity.Pressure, tolerance) : null;

    private StatedNumber? Density(DiagnosticKind kind, double tolerance) =>
        Stated.Density is > 0 and double value ? Number(kind, "rho", "density", value, Quantity.Density, tolerance) : null;

    private StatedNumber Number(DiagnosticKind kind, string field, string name, double value, Quantity quantity, double tolerance) =>
        new(kind, $"{state.Path}.{field}", $"{name} {state.Name}", value, quantity, tolerance);

    private void AddCaloric(StatedNumber number, double first, double second) =>
        results.Add(CheckResult.Of(number, first, second) with { Basis = CheckBasis.StoredCaloric, IsDerived = true });

    private void Add(StatedNumber? number, ReadOnlySpan<double> computed, bool isCommonDiscrepancy = false)
    {
        if (number is not null)
        {
            results.Add(CheckResult.Of(number, computed) with { IsCommonDiscrepancy = isCommonDiscrepancy });
        }
    }
}
