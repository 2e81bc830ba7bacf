namespace FluidFiles;

/// <summary>Where the properties of many states are to be written. Set the columns that are wanted, each as long as the inputs.</summary>
public readonly ref struct PropertyColumns
{
    /// <inheritdoc cref="StateProperty.Temperature"/>
    public Span<double> Temperature { get; init; }

    /// <inheritdoc cref="StateProperty.Density"/>
    public Span<double> Density { get; init; }

    /// <inheritdoc cref="StateProperty.Pressure"/>
    public Span<double> Pressure { get; init; }

    /// <inheritdoc cref="StateProperty.Enthalpy"/>
    public Span<double> Enthalpy { get; init; }

    /// <inheritdoc cref="StateProperty.Entropy"/>
    public Span<double> Entropy { get; init; }

    /// <inheritdoc cref="StateProperty.InternalEnergy"/>
    public Span<double> InternalEnergy { get; init; }

    /// <inheritdoc cref="StateProperty.Quality"/>
    public Span<double> Quality { get; init; }

    /// <inheritdoc cref="StateProperty.IsochoricHeatCapacity"/>
    public Span<double> IsochoricHeatCapacity { get; init; }

    /// <inheritdoc cref="StateProperty.IsobaricHeatCapacity"/>
    public Span<double> IsobaricHeatCapacity { get; init; }

    /// <inheritdoc cref="StateProperty.SpeedOfSound"/>
    public Span<double> SpeedOfSound { get; init; }

    /// <summary>The phase, which is <see cref="FluidFiles.Phase.Undetermined"/> in a row that has no state.</summary>
    public Span<Phase> Phase { get; init; }

    /// <inheritdoc cref="State.IsExtrapolated"/>
    public Span<bool> IsExtrapolated { get; init; }

    /// <summary>The properties that have a column.</summary>
    internal static ReadOnlySpan<StateProperty> Properties =>
    [
        StateProperty.Pressure, StateProperty.Enthalpy, StateProperty.Entropy,
        StateProperty.IsochoricHeatCapacity, StateProperty.IsobaricHeatCapacity, StateProperty.SpeedOfSound,
        StateProperty.Temperature, StateProperty.Density, StateProperty.InternalEnergy, StateProperty.Quality,
    ];

    internal Span<double> this[StateProperty property] => property switch
    {
        StateProperty.Pressure => Pressure,
        StateProperty.Enthalpy => Enthalpy,
        StateProperty.Entropy => Entropy,
        StateProperty.IsochoricHeatCapacity => IsochoricHeatCapacity,
        StateProperty.IsobaricHeatCapacity => IsobaricHeatCapacity,
        StateProperty.SpeedOfSound => SpeedOfSound,
        StateProperty.Temperature => Temperature,
        StateProperty.Density => Density,
        StateProperty.InternalEnergy => InternalEnergy,
        StateProperty.Quality => Quality,
        _ => throw new ArgumentOutOfRangeException(nameof(property), property, "The property has no column."),
    };
}
