using BenchmarkDotNet.Running;
using FluidFiles.Benchmarks;
using FluidFiles.TestSupport;

if (args is ["--converted"])
{
    ConvertedFlashes.Print(Console.Out);
    return 0;
}

if (args is not ["--ratios" or "--pairs"])
{
    BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args);
    return 0;
}

if (!File.Exists(Environment.GetEnvironmentVariable(CoolPropLibrary.Variable)))
{
    Console.Error.WriteLine($"{args[0]} times CoolProp too: set {CoolPropLibrary.Variable} to the path of its shared library.");
    return 2;
}

Action<TextWriter> print = args[0] == "--pairs" ? PairRatios.Print : Ratios.Print;
print(Console.Out);
return 0;
