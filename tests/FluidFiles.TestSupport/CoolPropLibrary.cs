using System.Runtime.InteropServices;
using System.Text;

namespace FluidFiles.TestSupport;

/// <summary>The C interface of CoolProp's shared library. Its tables are not safe for threads, so every call holds one lock.</summary>
public static unsafe class CoolPropLibrary
{
    public const string Variable = "COOLPROP_LIBRARY";

    private const int MessageBytes = 2000;

    private static readonly Lock Gate = new();

    private static readonly Lazy<nint> Library = new(() =>
        NativeLibrary.Load(Environment.GetEnvironmentVariable(Variable) ?? throw new InvalidOperationException($"{Variable} is not set.")));

    private delegate T Call<T>(CLong* error, byte* message, CLong length);

    /// <summary>The address of an exported function.</summary>
    public static nint Export(string name) => NativeLibrary.GetExport(Library.Value, name);

    public static void AddFluids(string json) => Checked((error, message, length) =>
    {
        fixed (byte* backend = "HEOS"u8, text = Terminated(json))
        {
            ((delegate* unmanaged<byte*, byte*, CLong*, byte*, CLong, void>)Export("add_fluids_as_JSON"))(
                backend, text, error, message, length);
            return 0;
        }
    });

    public static CLong Create(string fluid) => Checked((error, message, length) =>
    {
        fixed (byte* backend = "HEOS"u8, name = Terminated(fluid))
        {
            return ((delegate* unmanaged<byte*, byte*, CLong*, byte*, CLong, CLong>)Export("AbstractState_factory"))(
                backend, name, error, message, length);
        }
    });

    public static void Free(CLong state) => Act("AbstractState_free", state);

    public static void ImposePhase(CLong state, string? phase)
    {
        if (phase is null)
        {
            Act("AbstractState_unspecify_phase", state);
            return;
        }

        Checked((error, message, length) =>
        {
            fixed (byte* name = Terminated(phase))
            {
                ((delegate* unmanaged<CLong, byte*, CLong*, byte*, CLong, void>)Export("AbstractState_specify_phase"))(
                    state, name, error, message, length);
                return 0;
            }
        });
    }

    public static void Update(CLong state, string pair, double first, double second) => Checked((error, message, length) =>
    {
        ((delegate* unmanaged<CLong, CLong, double, double, CLong*, byte*, CLong, void>)Export("AbstractState_update"))(
            state, Index("get_input_pair_index", pair), first, second, error, message, length);
        return 0;
    });

    public static double Output(CLong state, string key) => Checked((error, message, length) =>
        ((delegate* unmanaged<CLong, CLong, CLong*, byte*, CLong, double>)Export("AbstractState_keyed_output"))(
            state, Index("get_param_index", key), error, message, length));

    private static void Act(string function, CLong state) => Checked((error, message, length) =>
    {
        ((delegate* unmanaged<CLong, CLong*, byte*, CLong, void>)Export(function))(state, error, message, length);
        return 0;
    });

    public static CLong Index(string function, string name)
    {
        fixed (byte* text = Terminated(name))
        {
            CLong index = ((delegate* unmanaged<byte*, CLong>)Export(function))(text);
            return index.Value >= 0 ? index : throw new ArgumentException($"CoolProp does not know '{name}'.", nameof(name));
        }
    }

    private static T Checked<T>(Call<T> call)
    {
        CLong error = default;
        byte* message = stackalloc byte[MessageBytes];
        lock (Gate)
        {
            T result = call(&error, message, new CLong(MessageBytes));
            return error.Value == 0 ? result : throw new CoolPropException(Marshal.PtrToStringUTF8((nint)message) ?? "");
        }
    }

    public static byte[] Terminated(string text) => Encoding.UTF8.GetBytes(text + '\0');
}

/// <summary>An error that CoolProp reported.</summary>
public sealed class CoolPropException(string message) : Exception(message);
