namespace FluidFiles.Web.Operations;

/// <summary>What to convert, and how. The fluid is a position in a list of fluids, or null for the whole file.</summary>
internal sealed record ConvertRequest(
    EditedFile File, int? Fluid, FluidFormat Format, bool Normalize, bool Approximate, EditedFile? IdealGasFrom);

/// <param name="Bytes">The converted file.</param>
/// <param name="Extension">The extension for its name.</param>
/// <param name="Report">A warning for each loss, and a note for each thing that was derived or restated.</param>
/// <param name="Cautions">What is wrong with the source, and so with the result.</param>
internal sealed record ConvertResult(byte[] Bytes, string Extension, IReadOnlyList<Finding> Report, IReadOnlyList<Finding> Cautions);

/// <summary>Writes the file in the editor in another format.</summary>
internal static class Converting
{
    public static ConvertResult Convert(ConvertRequest request)
    {
        LoadedFile file = request.File.Load();
        SaveOptions options = new()
        {
            Format = request.Format,
            Normalize = request.Normalize,
            Approximate = request.Approximate,
            IdealGasFrom = request.IdealGasFrom?.Load(Place.Elsewhere).Document.Fluid,
        };
        using MemoryStream bytes = new();
        Fluid? only = request.Fluid is { } position ? file.FluidOf(new Subject(position, Equation: 0)) : null;
        IReadOnlyList<Diagnostic> report =
            file.OrRefuse(() => only is null ? FluidFile.Write(file.Document, bytes, options) : FluidFile.Write(only, bytes, options));
        IEnumerable<int> written = request.Fluid is { } one ? [one] : Enumerable.Range(0, file.Document.Fluids.Count);
        IEnumerable<Finding> grossFaults = written.SelectMany(fluid => file.GrossFaultsOf(new Subject(fluid, Equation: 0)));
        Finding[] cautions = [.. file.OnEncoding, .. grossFaults];
        return new ConvertResult(bytes.ToArray(), ExtensionOf(request.Format), [.. report.Select(file.ToFinding)], cautions);
    }

    public static string ExtensionOf(FluidFormat format) => format switch
    {
        FluidFormat.Fld or FluidFormat.Fld9 => ".FLD",
        FluidFormat.CoolProp => ".json",
        FluidFormat.Native => ".fluid.json",
    };
}
