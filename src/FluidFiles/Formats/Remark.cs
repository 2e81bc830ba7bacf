namespace FluidFiles.Formats;

/// <summary>A comment that says something about a fluid, and is no part of its model.</summary>
/// <param name="Place">What it stands beside, in words that still mean something in another file.</param>
/// <param name="Text">The comment.</param>
internal sealed record Remark(string Place, string Text);
