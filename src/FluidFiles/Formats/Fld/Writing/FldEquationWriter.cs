using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes an EOS block.</summary>
internal static class FldEquationWriter
{
    /// <param name="equation">The equation.</param>
    /// <param name="recommended">Whether it is the fluid's first.</param>
    /// <param name="pointer">The code of its ideal-gas block.</param>
    /// <param name="text">Takes the lines.</param>
    public static void Write(EquationOfState equation, bool recommended, string pointer, FldText text)
    {
        switch (equation)
        {
            case MultiparameterEquation multiparameter:
                Open(equation, recommended, equation.Code is { } code && FldEquationReader.IsHelmholtz(code) ? code : "FEQ", pointer, text);
                WriteConstants(equation, text);
                FldTermWriter.Write(multiparameter.Terms, text);
                break;
            case PengRobinsonEquation cubic:
                Open(equation, recommended, FldEquationReader.Cubic, pointer, text);
                WriteCubic(cubic, text);
                break;
            case UnknownEquation:
                foreach ((int i, KeptContent block) in equation.Kept.Where(kept => kept.Origin == KeptOrigin.Fld).Index())
                {
                    text.Kept(block, i == 0 ? recommended : null);
                }

                break;
            default:
                throw new ArgumentException($"An FLD file has no block for an equation of the kind '{equation.Kind}'.", nameof(equation));
        }
    }

    private static void Open(EquationOfState equation, bool recommended, string code, string pointer, FldText text)
    {
        string? tag = equation.Stated.TrueCritical is { Temperature: { } temperature, Density: { } density }
            ? $":TRUECRITICALPOINT: {FldUnits.Format(temperature)}  {FldUnits.Format(density, Quantity.Density)}  !T [K], rho [mol/L]"
            : null;
        text.Open(recommended ? "#EOS" : "@EOS", "Equation of state", code, equation.Citation, tag);
        text.Range(equation.Range);
        text.Value(pointer, "Pointer to Cp0 model");
        text.Value(equation.MolarMass, "Molar mass [g/mol]", Quantity.MolarMass);
    }

    private static void WriteConstants(EquationOfState equation, FldText text)
    {
        StatedValues stated = equation.Stated;
        text.Value(stated.TripleLiquid?.Temperature, "Triple point temperature [K]");
        text.Value(stated.TripleLiquid?.Pressure, "Pressure at triple point [kPa]", Quantity.Pressure);
        text.Value(stated.TripleLiquid?.Density, "Density at triple point [mol/L]", Quantity.Density);
        text.Value(stated.NormalBoilingTemperature, "Normal boiling point temperature [K]");
        FldHeaderWriter.WriteAcentricFactor(stated, text);
        text.Values(
            "Tc [K], pc [kPa], rhoc [mol/L]",
            (stated.Critical?.Temperature, Quantity.Temperature),
            (stated.Critical?.Pressure, Quantity.Pressure),
            (stated.Critical?.Density, Quantity.Density));
        text.Values(
            "Reducing parameters [K, mol/L]",
            (equation.ReducingTemperature, Quantity.Temperature),
            (equation.ReducingDensity, Quantity.Density));
        text.Value(equation.GasConstant, "Gas constant [J/(mol K)]");
    }

    private static void WriteCubic(PengRobinsonEquation equation, FldText text)
    {
        text.Value(equation.AcentricFactor, "Acentric factor");
        text.Value(equation.ReducingTemperature, "Critical temperature [K]");
        text.Value(equation.CriticalPressure, "Critical pressure [kPa]", Quantity.Pressure);
        text.Value(equation.ReducingDensity, "Critical density [mol/L]", Quantity.Density);
        text.Value(equation.GasConstant, "Gas constant [J/(mol K)]");
        text.Counts("Number of parameters", 1);
        text.Value(equation.VolumeTranslation, "Volume translation [L/mol]", Quantity.Volume);
    }
}
