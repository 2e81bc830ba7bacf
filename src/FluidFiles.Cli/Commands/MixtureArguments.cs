using System.CommandLine;
using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles.Cli.Commands;

/// <summary>The options that make a mixture of a command's file: components joined by <c>+</c>, or a blend's name or file.</summary>
internal sealed class MixtureArguments
{
    /// <summary>The line of the help.</summary>
    public const string Note = "FILE may be a mixture: R32+R125 with --moles or --masses, a blend such as R410A, or a .MIX file.";

    private const char Joiner = '+';
    private const string EstimateFlag = "--estimate-pairs";

    // The code of the error that names a missing pair.
    private const string PairMissing = "FF7501";

    private readonly Option<string> moles = new("--moles") { HelpName = "LIST", Description = "The mole fractions of A+B+C." };
    private readonly Option<string> masses = new("--masses") { HelpName = "LIST", Description = "Its mass fractions." };

    private readonly Option<string> pairs = new("--pairs")
    {
        HelpName = "PATH",
        Description = "A mixture's pairs: an HMX.BNC, a native file, or a folder with CoolProp's mixture files.",
    };

    private readonly Option<bool> estimate = new(EstimateFlag)
    {
        Description = "Estimate a pair that has no parameters, with a warning.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Choice<MixtureGasConstant> gasConstant;

    public MixtureArguments(Command command)
    {
        command.Add(moles);
        command.Add(masses);
        command.Add(pairs);
        const string Description = "A mixture's gas constant. [default: that of the pair file's program]";
        gasConstant = new Choice<MixtureGasConstant>(command, "--gas-constant", Description, "mean", "codata");
        command.Add(estimate);
    }

    /// <summary>Refuses options that choose among the models of a pure fluid.</summary>
    public static void RefuseOptions(Invocation run, params string[] names)
    {
        if (names.FirstOrDefault(run.HasOption) is { } given)
        {
            throw new UsageException(ToolFaults.Misused($"{given} is for a pure fluid, and not for a mixture."));
        }
    }

    /// <summary>The mixture that an argument stands for; null if it stands for a pure fluid.</summary>
    /// <param name="run">The command line.</param>
    /// <param name="argument">The file.</param>
    /// <param name="needsFractions">False gives components without fractions equal ones, for a command that sets its own.</param>
    public Mixture? Load(Invocation run, string argument, bool needsFractions = true)
    {
        MixtureDocument? pairFile = run.Get(pairs) is { } path ? run.LoadMixture(path) : null;
        MixtureLibrary library = new(run.Library, pairFile) { OnWarning = warning => run.Reporter.Report(warning) };
        Option<string>? fractions = FractionsOption(run);
        Mixture mixture;
        if (IsJoined(argument) && (fractions is not null || !IsFluid(run, argument)))
        {
            mixture = Mix(run, library, argument.Split(Joiner, StringSplitOptions.TrimEntries), fractions, needsFractions);
        }
        else if (fractions is not null)
        {
            throw new UsageException(ToolFaults.Misused($"{fractions.Name} needs components that are joined by +, such as R32+R125."));
        }
        else if (argument != Terminal.Dash && library.IsMixture(argument))
        {
            mixture = library.Load(argument);
        }
        else
        {
            RefuseForFluid(run);
            return null;
        }

        RefuseOptions(run, "--eos");
        return gasConstant.Get(run) is { } convention ? mixture with { GasConstant = convention } : mixture;
    }

    /// <summary>Whether the argument names components, and no fractions go with them.</summary>
    public bool LacksFractions(Invocation run, string argument) => FractionsOption(run) is null && IsJoined(argument);

    /// <summary>Makes the evaluator, and prints the reasons to doubt it.</summary>
    public MixtureEvaluator CreateEvaluator(Invocation run, Mixture mixture, ReferenceState? reference = null)
    {
        ReportGrossFaults(run, mixture);
        try
        {
            MixtureOptions options = new() { EstimateMissingPairs = run.Get(estimate), ReferenceState = reference };
            MixtureEvaluator evaluator = mixture.CreateEvaluator(options);
            run.Reporter.Report(evaluator.Warnings.Select(warning => warning with { File = mixture.Name }));
            return evaluator;
        }
        catch (EvaluationException failure) when (failure.Diagnostic.Code == PairMissing)
        {
            string remedy = $"Name a file that has them with {pairs.Name}, or give {EstimateFlag} for a rough estimate.";
            throw new EvaluationException(failure.Diagnostic with { Message = $"{failure.Message} {remedy}", File = mixture.Name });
        }
    }

    // A mixture keeps no texts of its components, so the message names the fluid in place of a line.
    private static void ReportGrossFaults(Invocation run, Mixture mixture)
    {
        foreach (Fluid component in mixture.Components)
        {
            string owner = $"The component {Wording.Quote(component.Identity.Name)} is faulty.";
            foreach (Diagnostic fault in component.FindGrossFaults())
            {
                run.Reporter.Report(fault with { File = mixture.Name, Message = $"{owner} {fault.Message}" });
            }
        }
    }

    private static bool IsJoined(string argument) => argument.Contains(Joiner, StringComparison.Ordinal) && !Path.Exists(argument);

    // The name of a fluid may hold a plus sign.
    private static bool IsFluid(Invocation run, string name) => run.Library.Find(name) is not null;

    private static double ParseFraction(Option option, string text)
    {
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double fraction) && double.IsFinite(fraction)
            ? fraction
            : throw new UsageException(
                ToolFaults.Misused($"{option.Name} takes numbers with commas between them, such as 0.7,0.3, not {Wording.Quote(text)}."));
    }

    private Option<string>? FractionsOption(Invocation run) => (run.Get(moles), run.Get(masses)) switch
    {
        (null, null) => null,
        (not null, null) => moles,
        (null, not null) => masses,
        (not null, not null) => throw new UsageException(ToolFaults.Misused($"Give either {moles.Name} or {masses.Name}, not both.")),
    };

    private Mixture Mix(Invocation run, MixtureLibrary library, string[] components, Option<string>? option, bool needsFractions)
    {
        if (components.Contains(""))
        {
            throw new UsageException(ToolFaults.Misused($"A component's name is missing beside a +. Write them as R32+R125."));
        }

        if (option is null && needsFractions)
        {
            throw new UsageException(ToolFaults.Misused($"A mixture needs its fractions: give {moles.Name} or {masses.Name}."));
        }

        double[] fractions = option is not null && run.Get(option) is { } list
            ? [.. list.Split(',').Select(text => ParseFraction(option, text))]
            : [.. components.Select(_ => 1.0 / components.Length)];
        try
        {
            return library.Mix(components, fractions, option == masses ? FractionBasis.Mass : FractionBasis.Mole);
        }
        catch (FluidFileException faulty) when (faulty.Diagnostics is [{ File: null } first, ..])
        {
            // A fault that is in no file is in the command line.
            throw new UsageException(first);
        }
    }

    private void RefuseForFluid(Invocation run)
    {
        string[] names = [pairs.Name, "--gas-constant", EstimateFlag];
        if (names.FirstOrDefault(run.HasOption) is { } given)
        {
            throw new UsageException(ToolFaults.Misused($"{given} is for a mixture, such as R32+R125 or a blend, and not for a fluid."));
        }
    }
}
