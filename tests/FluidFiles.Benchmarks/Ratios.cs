using System.Globalization;

namespace FluidFiles.Benchmarks;

/// <summary>
/// Times FluidFiles and CoolProp in turn, on one thread and on the same files and states, and keeps the best round of each.
/// </summary>
internal static class Ratios
{
    private const int Rows = 1000;
    private const int Passes = 4;
    private const double Agreement = 1e-6;

    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(300);

    private static readonly (string Label, string CoolPropName)[] Fluids =
        [("C4F10", "n-Perfluorobutane"), ("R1243zf", "R1243zf"), ("water", "Water")];

    public static void Print(TextWriter output)
    {
        List<CoolPropBatch> rivals = [];
        Race[] cases = [.. Fluids.SelectMany(fluid => CasesOf(fluid.Label, fluid.CoolPropName, rivals)), .. TransportRatios.Cases(rivals)];

        // Each case comes up several times, so that the compiler has settled and no busy spell spoils all of its rounds.
        for (int pass = 0; pass < Passes; pass++)
        {
            Array.ForEach(cases, each => each.Run(Slice));
        }

        output.WriteLine("case,fluidfiles_ns,coolprop_ns");
        foreach (Race each in cases)
        {
            output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{each.Name},{each.Ours:F1},{each.Theirs:F1}"));
        }

        rivals.ForEach(rival => rival.Dispose());
    }

    private static Race[] CasesOf(string label, string name, List<CoolPropBatch> rivals)
    {
        string json = CoolPropBatch.JsonOf(name);
        using CoolPropFluid judge = CoolPropFluid.BuiltIn(name);
        Workload w = new(Load(json), Rows, state => Agrees(judge, state));
        (CoolPropBatch free, CoolPropBatch imposed) = (new(name), new(name, "phase_gas"));
        rivals.AddRange(free, imposed);
        string[] five = ["P", "Hmolar", "Smolar", "Cpmolar", "speed_of_sound"];

        // The three spare outputs are the input, which CoolProp need not compute.
        string[] two = ["P", "Dmolar", "T", "T", "T"];
        int n = w.Temperatures.Length;
        CoolPropBatch.AllowOverwriting();
        return
        [
            new($"{label}/T-rho", n, w.TemperatureDensity, free.Prepare("DmolarT_INPUTS", w.Densities, w.Temperatures, five)),
            new($"{label}/T-rho-batch", n, w.Batch, imposed.Prepare("DmolarT_INPUTS", w.Densities, w.Temperatures, five)),
            new($"{label}/T-p", n, w.TemperaturePressure, free.Prepare("PT_INPUTS", w.Pressures, w.Temperatures, five)),
            new($"{label}/p-h", n, w.PressureEnthalpy, free.Prepare("HmolarP_INPUTS", w.Enthalpies, w.Pressures, five)),
            new($"{label}/saturation", n, w.Saturation, free.Prepare("QT_INPUTS", new double[n], w.BoilingTemperatures, two)),
            new($"{label}/load-json", 1, () => Load(json).AtTemperatureAndDensity(w.Temperatures[0], w.Densities[0]).Pressure, () =>
            {
                CoolPropLibrary.AddFluids(json);
                using CoolPropFluid loaded = CoolPropFluid.BuiltIn(name);
                return loaded.Update("DmolarT_INPUTS", w.Densities[0], w.Temperatures[0])["P"];
            }),
        ];
    }

    public static Evaluator Load(string json) => Files.Sound(FluidFile.Parse(json)).Fluid.CreateEvaluator();

    // A state that CoolProp refuses would be timed as the cost of an exception.
    private static bool Agrees(CoolPropFluid judge, State state)
    {
        try
        {
            return IsNear(judge.AtTemperatureAndPressure(state.Temperature, state.Pressure)["Dmolar"], state.Density)
                && IsNear(judge.Update("HmolarP_INPUTS", state.Enthalpy, state.Pressure)["T"], state.Temperature)
                && IsNear(judge.Update("DmolarT_INPUTS", state.Density, state.Temperature)["speed_of_sound"], state.SpeedOfSound);
        }
        catch (CoolPropException)
        {
            return false;
        }
    }

    public static bool IsNear(double theirs, double ours) => Math.Abs(theirs - ours) <= Agreement * ours;
}
