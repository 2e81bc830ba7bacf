using System.Text.Json.Serialization;
using FluidFiles.Validation;
using FluidFiles.Web.Operations;

namespace FluidFiles.Web;

/// <summary>Reads and writes what passes between the page and the library.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals)]
[JsonSerializable(typeof(byte[]))]
[JsonSerializable(typeof(CalculateRequest))]
[JsonSerializable(typeof(CalculateResult))]
[JsonSerializable(typeof(CheckRequest))]
[JsonSerializable(typeof(CheckResult))]
[JsonSerializable(typeof(Choices))]
[JsonSerializable(typeof(ChosenFile))]
[JsonSerializable(typeof(CompareRequest))]
[JsonSerializable(typeof(ConvertRequest))]
[JsonSerializable(typeof(ConvertResult))]
[JsonSerializable(typeof(DescribeRequest))]
[JsonSerializable(typeof(Description))]
[JsonSerializable(typeof(DiffResult))]
[JsonSerializable(typeof(JobProgress))]
[JsonSerializable(typeof(PlotRequest))]
[JsonSerializable(typeof(PlotResult))]
[JsonSerializable(typeof(Refusal))]
internal sealed partial class Messages : JsonSerializerContext;
