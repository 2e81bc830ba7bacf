namespace FluidFiles.Validation.CheckTables;

/// <summary>A check value that is linear in the coefficients of an equation, in SI molar units.</summary>
/// <param name="Temperature">The temperature of its state.</param>
/// <param name="Density">The density of its state.</param>
/// <param name="IsPressure">Whether it is the pressure. If not, it is the isochoric heat capacity.</param>
/// <param name="Printed">The value.</param>
/// <param name="LastDigit">One unit in its last digit.</param>
internal sealed record LinearValue(double Temperature, double Density, bool IsPressure, double Printed, double LastDigit);
