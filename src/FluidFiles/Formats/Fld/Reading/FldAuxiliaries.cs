namespace FluidFiles.Formats.Fld;

/// <summary>The AUX blocks of a file: follows pointers to them, and knows which are left over.</summary>
internal sealed class FldAuxiliaries(FldSyntax syntax, ReadLog log)
{
    public const string Kind = "AUX";

    private readonly FldBlock[] blocks = [.. syntax.Blocks.Where(block => block.Kind == Kind)];
    private readonly HashSet<FldBlock> used = [];

    /// <summary>The blocks that nothing has claimed, in the order of the file.</summary>
    public IEnumerable<FldBlock> Unused => blocks.Where(block => !used.Contains(block));

    /// <summary>The codes that a pointer could name, limited to a number that fits in a message.</summary>
    public IEnumerable<string> Codes => blocks.Select(block => block.Code).Distinct().Take(Limits.Equations);

    /// <summary>Claims the block that a pointer names. Among several it is the next one down the file, else the first.</summary>
    public FldBlock? Find(string code, TextSpan pointer)
    {
        FldBlock[] named = [.. blocks.Where(block => block.Code.Equals(code, StringComparison.OrdinalIgnoreCase))];
        FldBlock? found = named.FirstOrDefault(block => block.Span.Start > pointer.Start) ?? named.FirstOrDefault();
        if (found is null)
        {
            return null;
        }

        if (named.Length > 1)
        {
            log.Report(FldFaults.DuplicateCode(code, log.Source.PositionOf(found.CodeSpan.Start).Line), pointer);
        }

        Claim(found);
        return found;
    }

    /// <summary>Like <see cref="Find"/>, but a missing block is an error that lists the codes which exist.</summary>
    public FldBlock? Require(string code, TextSpan pointer)
    {
        FldBlock? found = Find(code, pointer);
        if (found is null)
        {
            log.Report(FldFaults.NoSuchBlock(code, Codes), pointer);
        }

        return found;
    }

    public void Claim(FldBlock block) => used.Add(block);
}
