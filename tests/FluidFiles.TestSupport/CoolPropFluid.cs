using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace FluidFiles.TestSupport;

/// <summary>A fluid in CoolProp itself, and its current state. Tests that use it need <see cref="Needs.CoolProp"/>.</summary>
public sealed class CoolPropFluid : IDisposable
{
    private readonly CLong state;

    private CoolPropFluid(string name) => state = CoolPropLibrary.Create(name);

    /// <summary>
    /// A property of the current state under CoolProp's name: P, Dmolar, Hmolar, Cpmolar, viscosity, T_critical and so on.
    /// </summary>
    public double this[string key] => CoolPropLibrary.Output(state, key);

    public static CoolPropFluid BuiltIn(string name) => new(name);

    /// <summary>Loads a fluid file under new names, so that no built-in fluid can answer in its place and none is replaced.</summary>
    public static CoolPropFluid Load(string json)
    {
        string name = $"F{Guid.NewGuid():N}";
        JsonNode fluid = JsonNode.Parse(json) ?? throw new ArgumentException("The file is null.", nameof(json));

        // Only what is there is replaced: a file that lacks one of these must still be refused.
        foreach (string key in (string[])["NAME", "CAS", "ALIASES"])
        {
            if (fluid["INFO"] is { } info && info[key] is { } value)
            {
                info[key] = value is JsonArray ? new JsonArray() : name;
            }
        }

        CoolPropLibrary.AddFluids($"[{fluid.ToJsonString()}]");
        return new CoolPropFluid(name);
    }

    /// <summary>Evaluates the equation at a temperature and a density, with no phase split.</summary>
    public CoolPropFluid Homogeneous(double temperature, double density) => Update("DmolarT_INPUTS", density, temperature, "phase_gas");

    public CoolPropFluid AtTemperatureAndPressure(double temperature, double pressure) => Update("PT_INPUTS", pressure, temperature);

    public CoolPropFluid AtTemperatureAndQuality(double temperature, double quality) => Update("QT_INPUTS", quality, temperature);

    /// <summary>Moves to the state of any of CoolProp's input pairs, such as <c>HmolarP_INPUTS</c>.</summary>
    public CoolPropFluid Update(string pair, double first, double second, string? phase = null)
    {
        CoolPropLibrary.ImposePhase(state, phase);
        CoolPropLibrary.Update(state, pair, first, second);
        return this;
    }

    public void Dispose() => CoolPropLibrary.Free(state);
}
