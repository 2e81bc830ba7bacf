using BenchmarkDotNet.Running;
using FluidFiles.Benchmarks;
using FluidFiles.TestSupport;

if (args is ["--converted"])
{
    ConvertedFlashes.Print(Console.Out);
    return 0;
}

if (args is not ["--ratios"])
{
    BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args);
    return 0;
}

if (!File.Exists(Environment.GetEnvironmentVariable(CoolPropLibrary.Variable)))
{
    Console.Error.WriteLine($"--ratios times CoolProp too: set {CoolPropLibrary.Variable} to the path of its shared library.");
    return 2;
}

Ratios.Print(Console.Out);
return 0;
