using System.Runtime.InteropServices;
using System.Text;

namespace FluidFiles.Benchmarks;

/// <summary>CoolProp at its fastest: one native call for a whole array of states, with five outputs.</summary>
internal sealed unsafe class CoolPropBatch : IDisposable
{
    private const int Outputs = 5;
    private const int LongestJson = 4 << 20;

    private readonly CLong state;

    public CoolPropBatch(string fluid, string? phase = null)
    {
        state = CoolPropLibrary.Create(fluid);
        CoolPropLibrary.ImposePhase(state, phase);
    }

    /// <summary>The file of a built-in fluid, as CoolProp holds it: an array of one.</summary>
    public static string JsonOf(string fluid)
    {
        byte[] buffer = new byte[LongestJson];
        fixed (byte* name = CoolPropLibrary.Terminated(fluid), key = "JSON"u8, text = buffer)
        {
            var get = (delegate* unmanaged<byte*, byte*, byte*, int, CLong>)CoolPropLibrary.Export("get_fluid_param_string");
            return get(name, key, text, buffer.Length).Value == 1
                ? Encoding.UTF8.GetString(buffer, 0, Array.IndexOf(buffer, (byte)0))
                : throw new CoolPropException($"CoolProp has no JSON of {fluid}.");
        }
    }

    /// <summary>Lets a fluid be loaded again under the name that it already has.</summary>
    public static void AllowOverwriting()
    {
        fixed (byte* key = "OVERWRITE_FLUIDS"u8)
        {
            ((delegate* unmanaged<byte*, byte, void>)CoolPropLibrary.Export("set_config_bool"))(key, 1);
        }
    }

    /// <summary>Prepares a call, which returns the first output of the last state.</summary>
    public Func<double> Prepare(string pair, double[] first, double[] second, params string[] outputs)
    {
        CLong pairIndex = CoolPropLibrary.Index("get_input_pair_index", pair);
        CLong[] keys = [.. outputs.Select(output => CoolPropLibrary.Index("get_param_index", output))];
        double[] results = new double[Outputs * first.Length];
        byte[] message = new byte[2000];
        nint function = CoolPropLibrary.Export("AbstractState_update_and_5_out");
        return () =>
        {
            (CLong error, int n) = (default, first.Length);
            fixed (double* a = first, b = second, r = results)
            fixed (CLong* wanted = keys)
            fixed (byte* text = message)
            {
                var update = (delegate* unmanaged<
                    CLong, CLong, double*, double*, CLong, CLong*,
                    double*, double*, double*, double*, double*, CLong*, byte*, CLong, void>)function;
                update(
                    state, pairIndex, a, b, new CLong(n), wanted,
                    r, r + n, r + (2 * n), r + (3 * n), r + (4 * n), &error, text, new CLong(message.Length));
                return error.Value == 0 ? results[n - 1] : throw new CoolPropException(Marshal.PtrToStringUTF8((nint)text) ?? "");
            }
        };
    }

    public void Dispose() => CoolPropLibrary.Free(state);
}
