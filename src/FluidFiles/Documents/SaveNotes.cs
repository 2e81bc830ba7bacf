using FluidFiles.Diagnostics;

namespace FluidFiles.Documents;

/// <summary>The entries of a report that concern the file rather than the fluid.</summary>
internal static class SaveNotes
{
    public static Diagnostic LayoutLost() =>
        ConversionNotes.Lost("", $"The edit could not be made within the file's own text, so its comments and layout were not kept.");

    public static Diagnostic OlderLayoutKept(string format) => ConversionNotes
        .Limited("", $"The file stays in the layout of {format}, which later versions read too, but which has no hash for mixing rules.")
        .WithRemedy(Remedy.WriteInNewLayout);

    public static Diagnostic FluidLeftOut(string name) =>
        ConversionNotes.Lost(
            "identity.name",
            $"The format holds one fluid, so {Wording.Quote(name)} was left out. A folder as the output gets a file for each.");

    public static Diagnostic NoSuchEquation(int position) =>
        ConversionNotes.Refused("", $"The file has no equation at position {position}.");

    public static Diagnostic FluidLacksEquation(string name, int position) =>
        ConversionNotes.Refused("identity.name", $"The fluid {Wording.Quote(name)} has no equation at position {position}.");

    public static Diagnostic CharactersReplaced(string encoding, string characters) =>
        ConversionNotes.Lost("", $"{encoding} has no place for the characters {Wording.Quote(characters)}, which were replaced.");

    public static Diagnostic Unreadable(Diagnostic fault) =>
        ConversionNotes.Refused("", $"The file would not be readable: {fault.Message}");
}
