using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace FluidFiles.Web.Tests.Harness;

/// <summary>The plainest web server: it serves a folder under a subfolder of a loopback address, with no header but the type.</summary>
public sealed class StaticHost : IDisposable
{
    private const string Subfolder = "/some/sub-folder/";

    private static readonly Dictionary<string, string> Types = new(StringComparer.Ordinal)
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
        [".svg"] = "image/svg+xml",
        [".wasm"] = "application/wasm",
    };

    private readonly HttpListener listener = new();
    private readonly Dictionary<string, string> files;

    public StaticHost(string folder)
    {
        files = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .ToDictionary(path => Subfolder + Path.GetRelativePath(folder, path).Replace('\\', '/'));
        string origin = $"http://127.0.0.1:{FreePort()}";
        Address = origin + Subfolder;
        listener.Prefixes.Add(origin + "/");
        listener.Start();
        _ = Task.Run(Listen);
    }

    public string Address { get; }

    /// <summary>Each request for anything but one of the files, as it stands and with nothing appended.</summary>
    public ConcurrentQueue<string> OtherRequests { get; } = [];

    public void Dispose() => listener.Close();

    private static int FreePort()
    {
        using TcpListener probe = new(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private async Task Listen()
    {
        while (listener.IsListening)
        {
            HttpListenerContext context = await listener.GetContextAsync();
            _ = Task.Run(() => Answer(context.Request, context.Response));
        }
    }

    private void Answer(HttpListenerRequest request, HttpListenerResponse response)
    {
        string address = request.RawUrl == Subfolder ? Subfolder + "index.html" : $"{request.RawUrl}";
        if (request.HttpMethod != "GET" || !files.TryGetValue(address, out string? path))
        {
            OtherRequests.Enqueue($"{request.HttpMethod} {address}");
            response.StatusCode = (int)HttpStatusCode.NotFound;
            response.Close();
            return;
        }

        byte[] content = File.ReadAllBytes(path);
        response.ContentType = Types.GetValueOrDefault(Path.GetExtension(path), "application/octet-stream");
        response.ContentLength64 = content.Length;
        response.Close(content, willBlock: true);
    }
}
