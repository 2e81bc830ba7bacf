using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using FluidFiles.Web.Operations;

[assembly: SupportedOSPlatform("browser")]

namespace FluidFiles.Web;

/// <summary>The way from a worker's script into the library. <c>Scripts/library/messages.ts</c> is its other side.</summary>
internal static partial class Program
{
    /// <summary>Runs one operation.</summary>
    /// <param name="operation">Its name.</param>
    /// <param name="request">Its request, as JSON.</param>
    /// <returns>Its result or a <see cref="Refusal"/>, as JSON; null if the page no longer wants one.</returns>
    [JSExport]
    public static string? Run(string operation, string request)
    {
        using Job job = new();
        try
        {
            return Dispatch(operation, request, job);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
        catch (RefusalException refusal)
        {
            return JsonSerializer.Serialize(new Refusal(refusal.Findings), Messages.Default.Refusal);
        }
    }

    // The runtime asks for an entry point, but the worker only ever calls Run.
    private static void Main()
    {
    }

    private static string Dispatch(string operation, string request, Job job)
    {
        Messages json = Messages.Default;
        return operation switch
        {
            "list" => JsonSerializer.Serialize(Choices.List(), json.Choices),
            "warmUp" => JsonSerializer.Serialize(WarmUp.Run(job), json.CheckResult),
            "openFile" => Call(json.ChosenFile, Opening.OpenFile, json.EditedFile),
            "openShipped" => Call(json.String, Opening.OpenShipped, json.EditedFile),
            "openStartingFile" => Call(json.FluidFormat, Opening.OpenStartingFile, json.EditedFile),
            "encode" => Call(json.EditedFile, file => file.Encode(), json.ByteArray),
            "describe" => Call(json.DescribeRequest, Describing.Describe, json.Description),
            "check" => Call(json.CheckRequest, each => Checking.Check(each, job), json.CheckResult),
            "convert" => Call(json.ConvertRequest, Converting.Convert, json.ConvertResult),
            "calculate" => Call(json.CalculateRequest, Calculating.Calculate, json.CalculateResult),
            "plot" => Call(json.PlotRequest, each => Plotting.Plot(each, job), json.PlotResult),
            "compare" => Call(json.CompareRequest, Comparing.Compare, json.DiffResult),
            _ => throw new ArgumentOutOfRangeException(nameof(operation), operation, "There is no such operation."),
        };

        string Call<TRequest, TResult>(JsonTypeInfo<TRequest> requestType, Func<TRequest, TResult> run, JsonTypeInfo<TResult> resultType)
        {
            TRequest read = JsonSerializer.Deserialize(request, requestType) ?? throw new JsonException("The request is null.");
            return JsonSerializer.Serialize(run(read), resultType);
        }
    }
}
