namespace FluidFiles.Web;

/// <summary>One equation of one of a file's fluids, by their positions in the model.</summary>
internal sealed record Subject(int Fluid, int Equation);

/// <summary>A file that could be read.</summary>
/// <param name="Document">Its content.</param>
/// <param name="OnEncoding">A warning if its text no longer fits its encoding.</param>
internal sealed record LoadedFile(FluidDocument Document, IReadOnlyList<Finding> OnEncoding)
{
    /// <summary>The fluid of a subject. An edit may have removed it since it was chosen.</summary>
    public Fluid FluidOf(Subject subject)
    {
        Fluid? fluid = Document.Fluids.ElementAtOrDefault(subject.Fluid);
        return fluid is not null && subject.Equation < Math.Max(1, fluid.Equations.Count)
            ? fluid
            : throw RefusalException.Of("The file no longer has the equation that was chosen.");
    }

    /// <summary>The warnings that go with any number from an equation which is grossly at odds with its file.</summary>
    public IEnumerable<Finding> GrossFaultsOf(Subject subject) => FluidOf(subject).FindGrossFaults(subject.Equation).Select(ToFinding);

    public Finding ToFinding(Diagnostic diagnostic) =>
        Finding.Of(diagnostic, diagnostic.File == Document.Name ? Place.Editor : Place.Elsewhere);

    /// <summary>Calls the library, and turns its objections to the content into a refusal.</summary>
    public T OrRefuse<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (FluidFileException content)
        {
            throw new RefusalException([.. content.Diagnostics.Select(ToFinding)]);
        }
        catch (EvaluationException evaluation)
        {
            throw new RefusalException(ToFinding(evaluation.Diagnostic));
        }
    }
}
