using BenchmarkDotNet.Running;
using FluidFiles.Benchmarks;

if (args is ["--converted"])
{
    ConvertedFlashes.Print(Console.Out);
    return 0;
}

if (args is ["--page"])
{
    await PageTimes.Print(Console.Out);
    return 0;
}

if (args is not ["--ratios" or "--pairs" or "--mixtures"])
{
    BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args);
    return 0;
}

if (!File.Exists(Environment.GetEnvironmentVariable(CoolPropLibrary.Variable)))
{
    Console.Error.WriteLine($"{args[0]} times CoolProp too: set {CoolPropLibrary.Variable} to the path of its shared library.");
    return 2;
}

Dictionary<string, Action<TextWriter>> modes = new()
{
    ["--ratios"] = Ratios.Print,
    ["--pairs"] = PairRatios.Print,
    ["--mixtures"] = MixtureRatios.Print,
};
modes[args[0]](Console.Out);
return 0;
