using System.Text;
using FluidFiles.Formats;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Tests.Tables;

public sealed class TableReaderTests
{
    private const string Plain = "T/°C,p/MPa\n25.5,1.125\n30,2\n";

    private static readonly double[] Expected = [298.65, 1.125e6, 303.15, 2e6];

    [Theory]
    [InlineData(Plain)]
    [InlineData("T/°C;p/MPa\r\n25,5;1,125\r\n30;2")]
    [InlineData("T/°C;p/MPa\r25.5;1.125\r30;2\r")]
    [InlineData("T (°C)\tP [MPa]\n25,5\t1,125\n30\t2\n")]
    [InlineData("\"T, °C\",\"p / MPa\"\n\"25,5\",\"1,125\"\n30,2\n")]
    [InlineData("Run 3, 5\" cell,\n,\nT/C,p/MPa,\n\n25.5,1.125,\n,,\n# a \"remark\n30,2,\n\n")]
    [InlineData("sep=;\nPressure\nTemperature;Pressure\n(°C);(MPa)\n25,5;1,125\n30;2\n")]
    [InlineData("note,T/C,p/MPa,u(p)/kPa\n\"two\n# lines\",25.5,1.125,1\n5\" pipe, 30 , 2\n")]
    [InlineData("T,p\n25.5C,1.125MPa\n303.15,2e6\n")]
    public void Number_AnyOrdinaryLayout_GivesTheSameValues(string text) => Assert.Equal(Expected, Values(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void Number_AnyEncoding_GivesTheSameValues()
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        Assert.All(encodings, encoding => Assert.Equal(Expected, Values([.. encoding.Preamble, .. encoding.GetBytes(Plain)])));
        Assert.Equal(Expected, Values(Encoding.Unicode.GetBytes(Plain)));
        Assert.Equal(Expected, Values(TextEncoding.Windows1252.Encode(Plain)));
    }

    [Fact]
    public void Number_OneColumnWithDecimalCommas_ReadsFractions() =>
        Assert.Equal([300.5, 301.125], Values("T\n300,5\n301,125\n"u8.ToArray()));

    [Fact]
    public void Number_OneColumnWithTrailingCommas_TakesThemForSeparators() => Assert.Equal([300.0], Values("T/K,\n300,\n"u8.ToArray()));

    [Fact]
    public void MoveNext_RowsFarPastTheSample_KeepsEveryRowAndLine()
    {
        const int Rows = 30_000;
        string text = "T\r\n" + string.Concat(Enumerable.Range(2, Rows).Select(line => $"{line}\r\n"));
        using MemoryStream stream = new(Encoding.UTF8.GetBytes(text));
        using TableReader table = TableReader.Open(stream, "t.csv");
        int count = 0;
        for (; table.MoveNext(); count++)
        {
            Assert.Equal(table.Line, table.Number(table.Columns[0]).OrThrow().ToSI(1));
        }

        Assert.Equal(Rows, count);
    }

    [Theory]
    [InlineData("", "t.csv(1,1): error FF6001")]
    [InlineData("300,1\n", "t.csv(1,1): error FF6001")]
    [InlineData("T,t\n1,2\n", "t.csv(1,3): error FF6001")]
    [InlineData("# c\nT/K,p/MPx\n1,2\n", "t.csv(2,5): error FF6002")]
    [InlineData("T,p\nK,MPx\n1,2\n", "t.csv(1,3): error FF6002")]
    [InlineData("T,p\n\n300,x\n", "t.csv(3,5): error FF6003")]
    [InlineData("T,p\n300,\n", "t.csv(2,5): error FF6003")]
    [InlineData("T,p\n#N/A,1\n", "t.csv(2,1): error FF6003")]
    [InlineData("T;p\n300,5;1.234\n", "t.csv(2,7): error FF6004")]
    [InlineData("T,p\n300.5,\"1,234\"\n", "t.csv(2,7): error FF6004")]
    [InlineData("T,p\n300,1,5\n", "t.csv(2,1): error FF6005")]
    [InlineData("T,p,note\n300,1,\"open\n301,2,\n", "t.csv(2,1): error FF6005")]
    [InlineData("PK\u0003\u0004\u0014\0\0\0", "t.csv(1,1): error FF6007")]
    public void Number_Fault_IsLocated(string text, string start) =>
        Assert.StartsWith(start, Refusal(text), StringComparison.Ordinal);

    [Fact]
    public void Open_LineWithoutEnd_IsRefused() =>
        Assert.StartsWith("t.csv(1,1): error FF0001", Refusal(new string('T', 2_000_000)), StringComparison.Ordinal);

    [Fact]
    public void Number_DamagedTable_IsANumberOrALocatedError()
    {
        const string Sound = "title\n\"T, K\";p/(kJ/m3);rho [mol·dm⁻³];note\n300,5;1e3;1.234,5;\"a\nb\"\n# c\n25C;2 bar;3\n";
        const string Noise = "\"\"\n\r;;,,..\t#/()[]^-−+e019 °K\0\uFEFF\uD800";
        Random random = new(20);
        for (int trial = 0; trial < 2000; trial++)
        {
            StringBuilder text = new(Sound);
            for (int edit = random.Next(1, 6); edit > 0; edit--)
            {
                int at = random.Next(text.Length);
                text.Remove(at, random.Next(2)).Insert(at, Noise[random.Next(Noise.Length)]);
            }

            try
            {
                Assert.All(Values(Encoding.UTF8.GetBytes(text.ToString())), value => Assert.False(double.IsNaN(value)));
            }
            catch (FluidFileException refusal)
            {
                Assert.InRange(refusal.Diagnostics[0].Line ?? 0, 1, 12);
            }
        }
    }

    private static string Refusal(string text) => Assert.Throws<FluidFileException>(() => Values(Encoding.UTF8.GetBytes(text))).Message;

    private static List<double> Values(byte[] bytes)
    {
        using TableReader table = TableReader.Open(new MemoryStream(bytes), "t.csv");
        List<double> values = [];
        while (table.MoveNext())
        {
            values.AddRange(table.Columns.Where(each => each.Property is not null).Select(each => table.Number(each).OrThrow().ToSI(1)));
        }

        return values;
    }
}
