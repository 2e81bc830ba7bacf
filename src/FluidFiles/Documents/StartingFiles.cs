namespace FluidFiles.Documents;

/// <summary>Loads the commented files that a user fills in from a paper. They are embedded from <c>Documents/Templates</c>.</summary>
internal static class StartingFiles
{
    public static string Load(string name)
    {
        Stream stream = typeof(StartingFiles).Assembly.GetManifestResourceStream($"templates/{name}")
            ?? throw new InvalidOperationException($"The template {name} is not embedded.");
        using StreamReader reader = new(stream);
        return reader.ReadToEnd();
    }

    public static string LoadFld(bool isVersion9)
    {
        string text = Load("refprop.FLD");
        if (!isVersion9)
        {
            return text;
        }

        // These four lines are all that differs between the two layouts of the template.
        return text
            .Replace("10.0                 !Version", "9.1                  !Version", StringComparison.Ordinal)
            .Replace("0 0  0 0  0 0  0 0     !Counts", "0 0                    !Counts", StringComparison.Ordinal)
            .Replace("FEQ    !", "FEQ  ", StringComparison.Ordinal)
            .Replace("CPP    !Ideal", "CPP  Ideal", StringComparison.Ordinal);
    }
}
