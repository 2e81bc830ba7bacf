using FluidFiles.Diagnostics;

namespace FluidFiles.Cli.Output;

/// <summary>Words the library's diagnostics for users of the tool. Every diagnostic goes through here before it is printed.</summary>
internal static class ToolWording
{
    /// <summary>The diagnostic with the tool's flag wherever the library names one of its options.</summary>
    public static Diagnostic WithFlags(this Diagnostic diagnostic) => diagnostic.NamingOptions(FlagOf);

    private static string FlagOf(RemedyOption option) => option switch
    {
        RemedyOption.IdealGasFrom => "--ideal-gas-from",
        RemedyOption.Approximate => "--approximate",
        RemedyOption.Normalize => "--normalize",
        RemedyOption.Overwrite => "--force",
    };
}
