using System.Globalization;
using FluidFiles.Diagnostics;
using FluidFiles.Model;
using Sprache;

namespace FluidFiles.Formats.Fld;

/// <summary>
/// Reads and writes a VS7 block: lines such as <c>$RF RED SUM:4 SUM:2 /</c>, then the rows that their tokens consume in turn.
/// </summary>
internal static class FldPrograms
{
    private const string Dilute = "DG";
    private const string SecondVirial = "VV";
    private const string Residual = "RF";
    private const string Coefficients = "CF";

    // A program without RED works in K, mol/L and µPa s.
    private static readonly StackProgram Unreduced = new() { Scale = 1e-6, ReducingDensity = 1000 };

    private static readonly Parser<string> Gap = Parse.WhiteSpace.AtLeastOnce().Text();

    private static readonly Parser<int> Count = Parse.Char(':')
        .Then(_ => Parse.Char(char.IsAsciiDigit, "digit").Repeat(1, 3).Text())
        .Select(digits => int.Parse(digits, CultureInfo.InvariantCulture));

    private static readonly Parser<Token> Step =
        Parse.String("SUMDTHRD").Then(_ => Count).Select(rows => new Token(StackOperation.SumOfThirds, rows))
            .Or(Parse.String("SUM").Then(_ => Count).Select(rows => new Token(StackOperation.Sum, rows)))
            .Or(Parse.Char('/').Return(new Token(StackOperation.Divide, 0)));

    private static readonly Parser<Line> Program =
        from name in Parse.Char('$').Then(_ => Parse.Letter.Repeat(2).Text())
        from reducing in Gap.Then(_ => Parse.String("RED")).Optional()
        from steps in Gap.Then(_ => Step).Many()
        select new Line(name, reducing.IsDefined, [.. steps]);

    public static ProgramViscosity? Read(BlockReader block)
    {
        block.GiveUpIf(
            block.Pointer("pointer to the collision integral").Code != BlockReader.None, "its programs use a collision integral");
        List<Line> lines = [];
        while (block.Rest.FirstOrDefault() is ['$', ..] text)
        {
            block.Cursor.Line("program");
            if (text == "$" + Coefficients)
            {
                break;
            }

            IResult<Line> parsed = Program.TryParse(text[..Math.Min(text.Length, Limits.FldRowLength)]);
            if (!parsed.WasSuccessful || parsed.Remainder.Position < text.Length)
            {
                return block.GiveUp<ProgramViscosity>(
                    $"its program is not understood from {Wording.Quote(text.AsSpan(parsed.Remainder.Position).Trim())} on");
            }

            lines.Add(parsed.Value);
        }

        string[] names = [.. lines.Select(line => line.Name)];
        if (names is not ([Dilute] or [Dilute, SecondVirial or Residual] or [Dilute, SecondVirial, Residual]))
        {
            return block.GiveUp<ProgramViscosity>("it has other programs than $DG, $VV and $RF");
        }

        ProgramViscosity model = new()
        {
            Property = CorrelatedProperty.Viscosity,
            Dilute = ReadRows(block, lines[0], "dilute"),
            SecondVirial = lines.Find(line => line.Name == SecondVirial) is { } virial ? ReadRows(block, virial, "secondVirial") : null,
            Residual = lines.Find(line => line.Name == Residual) is { } residual ? ReadRows(block, residual, "residual") : null,
        };
        block.ExpectNoEnhancement();
        return model;
    }

    public static void Write(ProgramViscosity model, FldText text)
    {
        (string Name, StackProgram? Program)[] parts =
            [(Dilute, model.Dilute), (SecondVirial, model.SecondVirial), (Residual, model.Residual)];
        List<string[]> rows = [];
        text.Value(BlockReader.None, "Pointer to the collision integral");
        foreach ((string name, StackProgram? part) in parts)
        {
            if (part is not null)
            {
                bool isReduced = name != Dilute || part with { Steps = [] } != Unreduced;
                text.Line($"${name}{(isReduced ? " RED" : "")} {string.Join(' ', part.Steps.Select(Format))}");
                string density = FldUnits.Format(part.ReducingDensity, Quantity.Density);
                rows.AddRange(isReduced ? [Cells(Decimals.Shift(part.Scale, -Shift(name)), part.ReducingTemperature, density)] : []);
                rows.AddRange(part.Steps.SelectMany(step => step.Terms).Select(term => Cells(term.N, term.T, Decimals.Format(term.D))));
            }
        }

        text.Line("$" + Coefficients);
        text.Rows("The rows of each token in turn: n, t, d for a sum; scale, Tr, Dr for RED", rows);
        text.Enhancement(null);
    }

    // From L/mol or µPa s to SI.
    private static int Shift(string program) => program == SecondVirial ? FldUnits.Shift(Quantity.Volume) : BlockReader.Micro;

    private static string[] Cells(double first, double second, string third) =>
        [Decimals.Format(first), Decimals.Format(second), third, "0", "0"];

    private static string Format(ProgramStep step) => step.Operation switch
    {
        StackOperation.Divide => "/",
        StackOperation.Sum => $"SUM:{Decimals.Format(step.Terms.Count)}",
        StackOperation.SumOfThirds => $"SUMDTHRD:{Decimals.Format(step.Terms.Count)}",
    };

    private static StackProgram ReadRows(BlockReader block, Line line, string path)
    {
        block.GiveUpIf(!line.IsReduced && line.Name != Dilute, $"its ${line.Name} has no RED, and it is not known what reduces it");
        StackProgram program = Unreduced;
        if (line.IsReduced)
        {
            FldRow reducing = Checked(block.Row(5, "reducing values"));
            program = new StackProgram
            {
                Scale = reducing.Bind(0, $"{path}.scale", Shift(line.Name)),
                ReducingTemperature = reducing.Bind(1, $"{path}.reducingTemperature"),
                ReducingDensity = reducing.Bind(2, $"{path}.reducingDensity", Quantity.Density),
            };
        }

        program = program with
        {
            Steps = [.. line.Steps.Select((token, i) =>
                new ProgramStep(token.Operation,
                    block.Rows(token.Rows, 5, $"{path}.steps[{i}].terms", (row, term) => BlockReader.Term(Checked(row), term))))],
        };
        block.GiveUpIf(!program.IsBalanced, $"its ${line.Name} does not leave exactly one value");
        return program;

        FldRow Checked(FldRow row)
        {
            block.GiveUpIf(row[3] != 0 || row[4] != 0, "it uses a fourth or fifth column, whose meaning is not known");
            return row;
        }
    }

    private sealed record Token(StackOperation Operation, int Rows);

    private sealed record Line(string Name, bool IsReduced, ValueList<Token> Steps);
}
