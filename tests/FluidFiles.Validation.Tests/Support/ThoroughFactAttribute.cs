namespace FluidFiles.Validation.Tests;

/// <summary>A study of the whole corpus, which shows as skipped unless it is asked for.</summary>
public sealed class ThoroughFactAttribute : FactAttribute
{
    public ThoroughFactAttribute() =>
        Skip = Effort.IsThorough ? new OutsideFactAttribute(Needs.Corpus).Skip : "Set FLUIDFILES_THOROUGH=1 to run the full study.";
}
