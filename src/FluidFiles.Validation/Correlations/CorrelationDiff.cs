using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;
using FluidFiles.Validation.Diff;

namespace FluidFiles.Validation.Correlations;

/// <summary>Compares the correlations of two fluids by their values, since each format scales and arranges the terms its own way.</summary>
/// <remarks>
/// Each model is evaluated with its own fluid's equation and constants. Both get the first fluid's viscosity, so that a difference in
/// that is not counted again in the conductivity.
/// </remarks>
internal sealed class CorrelationDiff
{
    // In W/(m K). A critical enhancement is compared on top of this typical conductivity, so that a negligible one makes no difference.
    private const double BackgroundConductivity = 0.05;

    // As T/Tc: where two curves of saturation are compared.
    private static readonly double[] ReducedTemperatures = [0.5, 0.6, 0.7, 0.8, 0.9, 0.97];

    // The fields of a corresponding-states model that Parts evaluates, that name its reference, or on which no value depends.
    private static readonly string[] AccountedFor =
    [
        "potential", "shapeFactor", "internalFactor", "enhancement", "referenceFluid", "referenceEquation", "referenceModel",
        "code", "citation", "range", "kept",
    ];

    private readonly Fluid left;
    private readonly Fluid right;
    private readonly bool commonOnly;
    private readonly Lazy<List<Point>> states;
    private readonly Lazy<Correlation> viscosity;

    public CorrelationDiff(Fluid left, Fluid right, DiffOptions options)
    {
        this.left = left;
        this.right = right;
        commonOnly = options.CommonOnly;
        states = new(() => StableStates(options.Cancellation));
        viscosity = new(SharedViscosity);
    }

    /// <summary>Where each fluid's reference fluids are sought; null to compare without them.</summary>
    public (IFluidResolver Left, IFluidResolver Right)? Neighbours { get; init; }

    /// <inheritdoc cref="Deviation(int, int)"/>
    public static double? Deviation(Fluid left, int leftIndex, Fluid right, int rightIndex) =>
        new CorrelationDiff(left, right, new DiffOptions()).Deviation(leftIndex, rightIndex);

    /// <summary>
    /// The largest difference over the larger value: zero within rounding, one if only one of the two has a value somewhere, and null
    /// if they cannot be compared by value.
    /// </summary>
    public double? Deviation(int leftIndex, int rightIndex)
    {
        Correlation first = left.Correlations[leftIndex];
        Correlation second = right.Correlations[rightIndex];
        if (!IsEvaluable(first) || !IsEvaluable(second))
        {
            return null;
        }

        double? largest = null;
        foreach ((double one, double other) in Values(first, second))
        {
            bool counts = commonOnly ? double.IsFinite(one + other) : double.IsFinite(one) || double.IsFinite(other);
            if (counts)
            {
                largest = Math.Max(largest ?? 0, DiffLog.Deviation(one, other));
            }
        }

        return largest <= DiffLog.Tolerance ? 0 : largest;
    }

    private static bool IsEvaluable(Correlation model) =>
        model is not UnknownCorrelation && (!model.Property.IsTransportOrBoundary() || ModelChoice.FindDefect(model) is null);

    // CoolProp's format names no model or equation of the reference fluid, so an absent code matches any.
    private static bool HaveSameReference(CorrespondingStates first, CorrespondingStates second)
    {
        return first.ReferenceName.Equals(second.ReferenceName, StringComparison.OrdinalIgnoreCase)
            && Match(first.ReferenceModel, second.ReferenceModel)
            && Match(first.ReferenceEquation, second.ReferenceEquation);

        static bool Match(string? code, string? other) => code is null || other is null || code == other;
    }

    // Null if there is none, or if its file is faulty.
    private static Fluid? ReferenceOf(CorrespondingStates model, IFluidResolver folder)
    {
        try
        {
            return folder.Find(model.ReferenceFluid);
        }
        catch (Exception error) when (error is FluidFileException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static IEnumerable<Field> OtherFields(Correlation model) =>
        FieldWalker.Flatten(model).Where(field => !AccountedFor.Contains(field.Path.Split('.', '[')[0]));

    private static double? EndOf(Correlation curve) => curve switch
    {
        Ancillary ancillary => ancillary.ReducingTemperature,
        ScalingLawDensity law => law.CriticalTemperature,
        _ => curve.Range.MaxTemperature,
    };

    private static IEnumerable<(double, double)> OnSaturationCurves(Correlation first, Correlation second)
    {
        double? end = new[] { EndOf(first), EndOf(second) }.Min();
        IEnumerable<double> temperatures = end is { } top ? ReducedTemperatures.Select(reduced => reduced * top) : [];
        return temperatures.Select(at => (CorrelationValues.OnCurve(first, at), CorrelationValues.OnCurve(second, at)));
    }

    private IEnumerable<(double First, double Second)> Values(Correlation first, Correlation second)
    {
        CorrelatedProperty property = first.Property;
        if (property.IsSaturationPressure() || property.IsSaturatedDensity())
        {
            return OnSaturationCurves(first, second);
        }

        if (first is SurfaceTension or SolidBoundary && second is SurfaceTension or SolidBoundary)
        {
            return OnBoundaries(first, second);
        }

        if (first is CorrespondingStates firstMapping && second is CorrespondingStates secondMapping)
        {
            bool areAlike = HaveSameReference(firstMapping, secondMapping) && OtherFields(first).SequenceEqual(OtherFields(second));
            List<Position> positions = areAlike ? Positions(first, second) : [];
            return Parts(left, firstMapping, positions)
                .Zip(Parts(right, secondMapping, positions))
                .Concat(ThroughReferences(firstMapping, secondMapping, positions));
        }

        if (!property.IsTransportOrBoundary() || first is CorrespondingStates || second is CorrespondingStates)
        {
            return [];
        }

        TransportEvaluator one = EvaluatorOf(left, first);
        TransportEvaluator other = EvaluatorOf(right, second);
        return Positions(first, second).Select(at => (CorrelationValues.At(one, property, at), CorrelationValues.At(other, property, at)));
    }

    // Equal parts give other values if the name of the reference fluid leads each file to another fluid.
    private IEnumerable<(double, double)> ThroughReferences(CorrespondingStates first, CorrespondingStates second, List<Position> positions)
    {
        if (Neighbours is not { } folders
            || ReferenceOf(first, folders.Left) is not { } leftReference
            || ReferenceOf(second, folders.Right) is not { } rightReference
            || leftReference == rightReference)
        {
            return [];
        }

        TransportEvaluator one = EvaluatorOf(left, first, folders.Left);
        TransportEvaluator other = EvaluatorOf(right, second, folders.Right);
        return positions.Select(at => (CorrelationValues.At(one, first.Property, at), CorrelationValues.At(other, first.Property, at)));
    }

    private IEnumerable<(double, double)> OnBoundaries(Correlation first, Correlation second)
    {
        TransportEvaluator one = EvaluatorOf(left, first);
        TransportEvaluator other = EvaluatorOf(right, second);
        foreach (double at in SampleStates.Temperatures(left, first).Union(SampleStates.Temperatures(right, second)))
        {
            double value = CorrelationValues.AtTemperature(one, first.Property, at);
            yield return (value, CorrelationValues.AtTemperature(other, first.Property, at));
        }
    }

    private List<Point> StableStates(CancellationToken cancellation)
    {
        if (Effects.MainEquationOf(left) is not { } first || Effects.MainEquationOf(right) is not { } second)
        {
            return [];
        }

        DiffStates grid = new(first, second, cancellation);
        return [.. grid.All.Select(grid.StableAt).OfType<Point>()];
    }

    // The states of the equation that both models claim. The usual samples add the dilute gas, and serve a fluid without an equation.
    private List<Position> Positions(Correlation first, Correlation second) =>
    [
        .. SampleStates.States(left, first).Select(state => new Position(state.Temperature, state.Density)),
        .. states.Value
            .Where(state => CorrelationValues.Covers(first, state) && CorrelationValues.Covers(second, state))
            .Select(state => new Position(state.Temperature, state.Density)),
    ];

    // A critical enhancement needs a viscosity. Where the fluid's own cannot be evaluated alone, an estimate stands in.
    private Correlation SharedViscosity()
    {
        if (left.Recommended(CorrelatedProperty.Viscosity) is { } own && own is not CorrespondingStates && IsEvaluable(own))
        {
            return own;
        }

        CriticalConstants critical = CriticalConstants.Stated(left);
        return new ChungViscosity
        {
            Property = CorrelatedProperty.Viscosity,
            CriticalTemperature = critical.Temperature,
            CriticalDensity = critical.Density,
            MolarMass = critical.MolarMass,
        };
    }

    private TransportEvaluator EvaluatorOf(Fluid fluid, Correlation model, IFluidResolver? references = null)
    {
        IEnumerable<Correlation> others = fluid.Correlations.Where(each => each.Property != CorrelatedProperty.Viscosity);
        Fluid withModel = fluid with { Correlations = [model, viscosity.Value, .. others] };
        return withModel.CreateTransportEvaluator(new TransportOptions { ReferenceFluids = references });
    }

    // What the file itself gives of a corresponding-states model: the dilute gas, the shape factor, the factor of the internal motions,
    // and the critical enhancement. Comparing these needs no reference fluid.
    private IEnumerable<double> Parts(Fluid fluid, CorrespondingStates model, List<Position> positions)
    {
        AdditiveConductivity enhanced = new()
        {
            Property = CorrelatedProperty.ThermalConductivity,
            Dilute = new() { Terms = [new(ConductivityRole.Power, BackgroundConductivity)] },
            Enhancement = model.Enhancement,
        };
        TransportEvaluator evaluator = EvaluatorOf(fluid, enhanced);
        foreach (Position position in positions)
        {
            yield return KineticTheory.Viscosity(model.EffectivePotential, 1, position.Temperature);
            yield return model.ShapeAt(position.Temperature, position.Density);
            yield return model.InternalFactor?.At(position.Temperature) ?? 0;
            yield return CorrelationValues.At(evaluator, enhanced.Property, position);
        }
    }
}
