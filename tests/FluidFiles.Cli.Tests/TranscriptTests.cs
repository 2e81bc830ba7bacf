namespace FluidFiles.Cli.Tests;

/// <summary>Each command's output and exit status, as a user sees them.</summary>
public sealed class TranscriptTests : IDisposable
{
    private readonly Shell shell = new();

    [Fact]
    public Task Usage() => Transcript(
        "fluidfiles --help",
        "fluidfiles",
        "fluidfiles evl C4F10",
        "fluidfiles info",
        "fluidfiles info C4F10 --fromat csv",
        "fluidfiles info C4F10 --format xml",
        "fluidfiles info ''");

    [Fact]
    public Task Info() => Transcript(
        "fluidfiles info C4F10",
        "fluidfiles info F4H5-tait --format csv",
        "fluidfiles info - --format json < fixtures/R1216-span-wagner.fluid.json",
        "fluidfiles info C4F1O",
        "fluidfiles info fixtures");

    [Fact]
    public Task Convert()
    {
        shell.Edit("fixtures/R1243ZF.FLD", "in/broken.FLD", "0.701348", "0.7O1348");
        shell.Write("in/good.fld", shell.Read("fixtures/R1243ZF.FLD"));
        return Transcript(
            "fluidfiles convert R1243ZF out.json",
            "fluidfiles convert R1243ZF out.json",
            "fluidfiles convert out.json out.json --force",
            "fluidfiles convert R1243ZF out.txt",
            "fluidfiles convert R1243ZF out.FLD --eos 1",
            "fluidfiles convert R1243ZF missing/out.FLD",
            "fluidfiles convert F4H5-saft-vr out.FLD",
            "fluidfiles convert in out",
            "fluidfiles convert in out --to fld");
    }

    [Fact]
    public Task Eval() => Transcript(
        "fluidfiles eval C4F10 --T 360 --rho 5.2mol/dm3",
        "fluidfiles eval R1243ZF --T 0C --Q 0 --mass --props h,s,phase --format json",
        "fluidfiles eval C4F10 --p 2bar --h 9000",
        "fluidfiles eval C4F10 --T 225 --rho 0 --props 'p/MPa,h/(kJ/mol),s' --format csv",
        "fluidfiles eval C4F10 --T 300 --rho 500 --homogeneous --props p,phase --format csv",
        "fluidfiles eval F4H5-tait --T 298 --p 500atm --mass",
        "fluidfiles eval R1216-span-wagner --T 300 --p 1bar --props rho,cp --format csv",
        "fluidfiles eval C4F10 --T 300 --p 1bar --props viscosity --format csv",
        "fluidfiles eval C4F10 --T -5 --p 1bar",
        "fluidfiles eval C4F10 --T 300 --h 0",
        "fluidfiles eval C4F10 --T 300 --p 1mpa",
        "fluidfiles eval C4F10 --T 300 --p 1bar --homogeneous",
        "fluidfiles eval C4F10 --T 300 --p 1bar --props viscocity");

    [Fact]
    public Task EvalStates()
    {
        shell.Write(
            "states.csv",
            "Run 7;;\r\nT (°C);p/MPa;note\r\n25,5;0,1;gas\r\n;;\r\nwarm;0,1;\r\n25,5;1.500;\r\n25,5;50;high\r\n-300;1;\r\n");
        shell.Write("misspelt.csv", "T,presure\n300,1\n");
        return Transcript(
            "fluidfiles eval C4F10 --states states.csv --props T,p,rho,phase --format csv",
            "fluidfiles eval C4F10 --states - --props rho,w < states.csv",
            "fluidfiles eval C4F10 --states misspelt.csv",
            "fluidfiles eval C4F10 --states absent.csv",
            "fluidfiles eval - --states - < states.csv");
    }

    [Fact]
    public Task Sat()
    {
        shell.Write("temperatures.csv", "T\n250\n400\n300\n");
        return Transcript(
            "fluidfiles sat R1243ZF --T 0C --mass",
            "fluidfiles sat R1243ZF --p 1atm --props T,rhoL,rhoV --format json",
            "fluidfiles sat C4F10 --states temperatures.csv --format csv",
            "fluidfiles sat R1216-wagner --T 303.3 --props T,p",
            "fluidfiles sat C4F10 --T 300 --p 1bar");
    }

    [Fact]
    public Task Validate()
    {
        shell.Edit("fixtures/R1243ZF.FLD", "cas.FLD", "677-21-4", "677-21-5");
        shell.Edit("fixtures/R1243ZF.FLD", "minus.FLD", "-0.8537", "−0.8537");
        shell.Edit("fixtures/checks/R1243ZF.csv", "misprinted.csv", "648.467", "648.476");
        return Transcript(
            "fluidfiles validate C4F10 fixtures/C4F10.json --strict",
            "fluidfiles validate C4F10 --format json",
            "fluidfiles validate cas.FLD",
            "fluidfiles validate cas.FLD --strict --format csv",
            "fluidfiles validate minus.FLD absent.FLD --format json",
            "fluidfiles validate minus.FLD --fix",
            "fluidfiles validate minus.FLD --check-values misprinted.csv",
            "fluidfiles validate - --fix");
    }

    [Fact]
    public Task Diff()
    {
        shell.Edit("fixtures/R1243ZF.FLD", "slip.FLD", "-0.07971", "-0.07917");
        return Transcript(
            "fluidfiles diff R1243ZF fixtures/R1243ZF.FLD",
            "fluidfiles diff R1243ZF slip.FLD",
            "fluidfiles diff R1243ZF slip.FLD --format csv",
            "fluidfiles diff R1243ZF slip.FLD --format json",
            "fluidfiles diff R1243ZF absent.FLD");
    }

    [Fact]
    public Task Compare()
    {
        shell.Write("data.csv", "T/K,p/MPa,source\n253.26,0.1497,cold\n258.26,0.1841,cold\n273.24,0.3268,warm\n");
        return Transcript(
            "fluidfiles compare R1216-wagner data.csv",
            "fluidfiles compare R1216-wagner data.csv --format csv",
            "fluidfiles compare R1216-wagner data.csv --format json",
            "fluidfiles compare R1216-wagner fixtures/data/coquelet-table-1.csv --summary --format csv --plot out.svg",
            "fluidfiles compare R1216-wagner fixtures/C4F10.json");
    }

    [Fact]
    public Task Plot()
    {
        shell.Write("drawing.svg", "<svg/>");
        return Transcript(
            "fluidfiles plot C4F10 virial --output out.svg",
            "fluidfiles plot C5F12 virial --output out.svg",
            "fluidfiles plot C4F10 virial --output drawing.svg",
            "fluidfiles plot C4F10 virial --output out.png",
            "fluidfiles plot C4F10 virials",
            "fluidfiles plot C4F10 grueneisen --output other.svg",
            "fluidfiles plot R1216-span-wagner cp --output other.svg");
    }

    [Fact]
    public Task New() => Transcript(
        "fluidfiles new start.fluid.json",
        "fluidfiles new start.fluid.json",
        "fluidfiles new start.txt",
        "fluidfiles validate start.fluid.json");

    public void Dispose() => shell.Dispose();

    private SettingsTask Transcript(params string[] lines)
    {
        Array.ForEach(lines, line => shell.Run(line));
        return Verify(shell.Transcript).UseDirectory("Transcripts");
    }
}
