using FluidFiles.Units;

namespace FluidFiles.Fitting;

/// <summary>The numbers of a measurement as its file gives them, each with its unit. Null where the file has no such number.</summary>
internal readonly record struct TypedNumbers(ParsedValue? Temperature, ParsedValue? Pressure, ParsedValue? Measured);
