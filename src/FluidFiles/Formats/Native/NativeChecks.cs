using FluidFiles.Model;
using static FluidFiles.CorrelatedProperty;

namespace FluidFiles.Formats.Native;

/// <summary>Finds the values that are well formed, but with which no number could be computed.</summary>
internal sealed class NativeChecks(NativeReading reading)
{
    private const int MostBlocks = 100;
    private const double ShortestWell = 1.1;
    private const double LongestWell = 1.8;

    public void Check(Fluid fluid)
    {
        Positive("stated.molarMass", fluid.Stated.MolarMass);
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index())
        {
            Check(equation, $"equations[{i}]");
        }

        foreach ((int i, Correlation correlation) in fluid.Correlations.Index())
        {
            Check(correlation, $"correlations[{i}]");
        }
    }

    private void Check(EquationOfState equation, string path)
    {
        if (equation is UnknownEquation)
        {
            return;
        }

        Positive($"{path}.molarMass", equation.MolarMass);
        Positive($"{path}.gasConstant", equation.GasConstant);
        Positive($"{path}.reducingTemperature", equation.ReducingTemperature);
        Positive($"{path}.reducingDensity", equation.ReducingDensity);
        Positive($"{path}.criticalPressure", (equation as PengRobinsonEquation)?.CriticalPressure);
        if (equation is SaftVrEquation saft)
        {
            CheckBlocks(saft.Blocks, $"{path}.blocks");
        }

        foreach ((int i, ResidualTerm term) in ((equation as MultiparameterEquation)?.Terms ?? []).Index())
        {
            if (term is PowerTerm { L: 0, G: not 1 })
            {
                reading.Log.Report(NativeFaults.UnusedFactor(), reading.Map.Nearest($"{path}.terms[{i}].g"));
            }
        }
    }

    private void CheckBlocks(ValueList<SquareWellBlock> blocks, string path)
    {
        NotEmpty(path, blocks.Count);
        ReportIf(blocks.Count > MostBlocks, FileFaults.OverLimit("blocks in one chain", MostBlocks), path);
        foreach ((int i, SquareWellBlock block) in blocks.Index())
        {
            Positive($"{path}[{i}].m", block.Segments);
            Positive($"{path}[{i}].sigma", block.Diameter);
            Positive($"{path}[{i}].epsilon", block.Depth);
            ReportIf(
                block.Range is < ShortestWell or > LongestWell,
                NativeFaults.WellOutsideFit(block.Range, ShortestWell, LongestWell),
                $"{path}[{i}].lambda");
        }
    }

    private void Check(Correlation correlation, string path)
    {
        CorrelatedProperty[] possible = [.. Enum.GetValues<CorrelatedProperty>().Where(correlation.CanGive)];
        ReportIf(!possible.Contains(correlation.Property), NativeFaults.WrongProperty(correlation.Kind, possible), $"{path}.property");
        switch (correlation)
        {
            case FrostKalkwarfPressure curve:
                Positive($"{path}.p0", curve.ReferencePressure);
                break;
            case ScalingLawDensity law:
                Positive($"{path}.criticalTemperature", law.CriticalTemperature);
                Positive($"{path}.criticalDensity", law.CriticalDensity);
                break;
            case DensityPolynomial polynomial:
                Positive($"{path}.temperatureScale", polynomial.TemperatureScale);
                NotEmpty($"{path}.a", polynomial.Coefficients.Count);
                ReportIf(polynomial is { Property: LiquidDensity, Pressure: null }, NativeFaults.NeedsIsobar(), path);
                ReportIf(polynomial is { Property: not LiquidDensity, Pressure: not null }, NativeFaults.SurplusIsobar(), $"{path}.p");
                break;
            case TaitDensity tait:
                NotEmpty($"{path}.B", tait.B.Count);
                NotEmpty($"{path}.rho0", tait.ReferenceDensity.Count);
                break;
        }
    }

    private void Positive(string path, double? value) => ReportIf(value <= 0, FileFaults.NotPositive($"value of {path}", value ?? 0), path);

    private void NotEmpty(string path, int count) => ReportIf(count == 0, NativeFaults.Empty(path), path);

    private void ReportIf(bool isFaulty, Diagnostic fault, string path)
    {
        if (isFaulty)
        {
            reading.Log.Report(fault, reading.Map.Nearest(path));
        }
    }
}
