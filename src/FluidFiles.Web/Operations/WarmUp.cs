using System.Text;

namespace FluidFiles.Web.Operations;

/// <summary>
/// Checks a file of each format while the user is still looking for theirs. The browser's runtime compiles code when it is first used,
/// and again when it has been used often, so a first check takes several times as long as a later one.
/// </summary>
internal static class WarmUp
{
    private const string Fld = "C4F10";
    private const string Native = "Propane";
    private const string Coefficient = "equations[0].terms[0].n";

    public static CheckResult Run(Job job)
    {
        // A wrong sign sets off the search for a typo.
        EditedFile sound = Opening.OpenShipped(Fld);
        FluidDocument document = sound.Load().Document;
        Fluid mistyped = document.Fluid.WithValue(Coefficient, -(document.Fluid.FindValue(Coefficient)?.Number ?? 0));
        using MemoryStream bytes = new();
        FluidFile.Write(document.WithFluid(mistyped), bytes, new SaveOptions());

        Check(sound with { Text = Encoding.UTF8.GetString(bytes.ToArray()) });
        Check(Opening.OpenStartingFile(FluidFormat.CoolProp));
        return Check(Opening.OpenShipped(Native));

        CheckResult Check(EditedFile file) => Checking.Check(new CheckRequest(file, CheckValues: ""), job);
    }
}
