namespace FluidFiles;

/// <summary>What a <see cref="CurveEvaluator"/> gives.</summary>
/// <param name="Value">In SI molar units.</param>
/// <param name="IsExtrapolated">Whether the input lies outside the range that the correlation states.</param>
public readonly record struct CurveValue(double Value, bool IsExtrapolated);
