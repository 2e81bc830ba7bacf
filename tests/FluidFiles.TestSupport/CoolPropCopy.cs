using System.Runtime.InteropServices;

namespace FluidFiles.TestSupport;

/// <summary>
/// A private copy of CoolProp's shared library, whose pairs can be replaced without touching those that other tests compare with.
/// The C interface cannot set pairs or blends, so those calls go to the C++ functions, as GCC's library lays out their strings.
/// </summary>
public sealed unsafe class CoolPropCopy
{
    private const string TakesString = "ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE";

    private readonly nint library;

    /// <param name="scratch">Takes the copy, which stays loaded until the process ends.</param>
    public CoolPropCopy(ScratchFolder scratch)
    {
        string path = scratch.PathOf("libCoolPropCopy.so");
        File.Copy(Environment.GetEnvironmentVariable(CoolPropLibrary.Variable) ?? "", path);
        library = LoadIsolated(path);
    }

    /// <summary>Loads the three files of a folder, if they are there, by the steps of docs/mixture-files.md.</summary>
    public void LoadMixtureFiles(string folder)
    {
        Property("alphar", 400, 1, "HEOS::Methane[0.5]&Ethane[0.5]");
        foreach (string key in (string[])["OVERWRITE_BINARY_INTERACTION", "OVERWRITE_DEPARTURE_FUNCTION"])
        {
            fixed (byte* name = CoolPropLibrary.Terminated(key))
            {
                ((delegate* unmanaged<byte*, byte, void>)NativeLibrary.GetExport(library, "set_config_bool"))(name, 1);
            }
        }

        Load("set_departure_functions", Path.Combine(folder, "mixture_departure_functions.json"));
        Load("set_interaction_parameters", Path.Combine(folder, "mixture_binary_pairs.json"));
        Load("set_predefined_mixtures", Path.Combine(folder, "predefined_mixtures.json"));
    }

    /// <summary>A property of one phase at a temperature and a molar density. It is infinite if CoolProp fails.</summary>
    public double Property(string output, double temperature, double density, string mixture)
    {
        fixed (byte* key = CoolPropLibrary.Terminated(output), t = "T|gas"u8, rho = "Dmolar"u8, name = CoolPropLibrary.Terminated(mixture))
        {
            return ((delegate* unmanaged<byte*, byte*, double, byte*, double, byte*, double>)NativeLibrary.GetExport(library, "PropsSI"))(
                key, t, temperature, rho, density, name);
        }
    }

    // Two copies in one namespace of the linker would share CoolProp's table of backends, and so look in each other's fluids.
    private static nint LoadIsolated(string path)
    {
        const int NewNamespace = -1;
        const int BindNow = 2;
        nint dlmopen = NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), "dlmopen");
        fixed (byte* name = CoolPropLibrary.Terminated(path))
        {
            nint handle = ((delegate* unmanaged<nint, byte*, int, nint>)dlmopen)(NewNamespace, name, BindNow);
            return handle != 0 ? handle : throw new DllNotFoundException($"'{path}' cannot be loaded.");
        }
    }

    private void Load(string function, string path)
    {
        if (!File.Exists(path))
        {
            return;
        }

        byte[] json = CoolPropLibrary.Terminated(File.ReadAllText(path));
        fixed (byte* characters = json)
        {
            // A std::string is the address of its characters, their number, and 16 bytes that begin with its capacity.
            nint* text = stackalloc nint[] { (nint)characters, json.Length - 1, json.Length - 1, 0 };
            nint address = NativeLibrary.GetExport(library, $"_ZN8CoolProp{function.Length}{function}{TakesString}");
            ((delegate* unmanaged<nint*, void>)address)(text);
        }
    }
}
