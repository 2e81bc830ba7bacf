namespace FluidFiles.Validation.Tests;

/// <summary>Chooses between the quick and the full size of a study.</summary>
internal static class Effort
{
    public static bool IsThorough => Environment.GetEnvironmentVariable("FLUIDFILES_THOROUGH") == "1";
}
