namespace FluidFiles.Cli.Output;

/// <summary>The values of <c>--format</c>.</summary>
internal enum OutputFormat
{
    Table,
    Csv,
    Json,
}
