namespace FluidFiles.Validation.Tests;

/// <summary>A study of fluid files from outside the corpus, which shows as skipped unless their folder is named.</summary>
public sealed class UnseenFluidsFactAttribute : FactAttribute
{
    private const string Variable = "FASTCHEBPURE_FLUIDS";

    public UnseenFluidsFactAttribute() =>
        Skip = Folder.Length > 0 ? new OutsideFactAttribute(Needs.Corpus).Skip : $"{Variable} is not set.";

    public static string Folder => $"{Environment.GetEnvironmentVariable(Variable)}";
}
