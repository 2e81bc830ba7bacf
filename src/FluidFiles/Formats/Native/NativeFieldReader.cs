using System.Globalization;
using System.Text.Json;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.Native;

/// <summary>Reads each field of a record from the member of the same name. One that cannot be read keeps the prototype's value.</summary>
internal sealed class NativeFieldReader : IFieldMapper
{
    private readonly NativeReading reading;
    private readonly NativeMembers members;
    private readonly UnitScope units;
    private readonly string prefix;

    private NativeFieldReader(NativeReading reading, NativeMembers members, UnitScope units, string path)
    {
        this.reading = reading;
        this.members = members;
        this.units = units;
        prefix = path.Length == 0 ? "" : path + ".";
    }

    private FieldPlace Place => new(reading.Map);

    /// <summary>Reads a record from the members of an object. Null where its kind is not known.</summary>
    public static T? Read<T>(NativeMembers members, string path, UnitScope? outer, NativeReading reading) where T : class, IPart<T>
    {
        if (PrototypeOf<T>(members, path, reading) is not { } prototype)
        {
            return null;
        }

        UnitScope units = outer is null || UnitScope.OpensAt<T>() ? new UnitScope(path, ReadUnits(members, path, reading), outer) : outer;
        T record = prototype.Map(new NativeFieldReader(reading, members, units, path));
        members.Finish();
        return record;
    }

    public double Number(string name, double value, Quantity quantity) =>
        ToSI(members.Take(name, JsonValueKind.Number, required: true), name, quantity) ?? value;

    public double NumberOr(double usual, string name, double value, Quantity quantity) => OptionalNumber(name, null, quantity) ?? usual;

    public double? OptionalNumber(string name, double? value, Quantity quantity) =>
        ToSI(members.Take(name, JsonValueKind.Number), name, quantity);

    public ValueList<double> Numbers(string name, ValueList<double> values, Quantity quantity) =>
        [.. Items(name, JsonValueKind.Number).Select((item, i) => ToSI(item, $"{name}[{i}]", quantity) ?? double.NaN)];

    public string Text(string name, string value) => Placed(members.Take(name, JsonValueKind.String, required: true), name)?.Text ?? value;

    public string? OptionalText(string name, string? value) => Placed(members.Take(name, JsonValueKind.String), name)?.Text;

    public ValueList<string> Texts(string name, ValueList<string> values) =>
        [.. Items(name, JsonValueKind.String).Select((item, i) => Placed(item, $"{name}[{i}]")?.Text ?? "")];

    public bool Flag(string name, bool value) => Placed(members.Take(name, JsonValueKind.True), name)?.Kind == JsonValueKind.True;

    public T Choice<T>(string name, T value) where T : struct, Enum
    {
        JsonSyntax? token = members.TakeName(name, [.. Enum.GetNames<T>().Select(NativeKeys.NameOf)], required: true);
        Place.Add(prefix + name, token, choice => JsonOutput.Format(NativeKeys.NameOf(choice)));
        return token is null ? value : Enum.GetValues<T>().First(choice => NativeKeys.NameOf(choice) == token.Text);
    }

    public T Part<T>(string name, T value) where T : class, IPart<T> =>
        Inner<T>(members.Take(name, JsonValueKind.Object, required: !NativeFieldWriter.MayBeLeftOut<T>()), name) ?? T.Prototypes.First();

    public T? OptionalPart<T>(string name, T? value) where T : class, IPart<T> => Inner<T>(members.Take(name, JsonValueKind.Object), name);

    public ValueList<T> Parts<T>(string name, ValueList<T> values) where T : class, IPart<T> =>
    [
        .. Items(name, JsonValueKind.Object, typeof(T) == typeof(EquationOfState) ? Limits.Equations : Limits.Terms)
            .Select((item, i) => Inner<T>(item, $"{name}[{i}]")).OfType<T>(),
    ];

    private static T? PrototypeOf<T>(NativeMembers members, string path, NativeReading reading) where T : class, IPart<T>
    {
        T[] prototypes = [.. T.Prototypes];
        if (prototypes[0].Kind is null)
        {
            return prototypes[0];
        }

        JsonSyntax? kind = members.TakeKind([.. prototypes.Select(prototype => prototype.Kind).OfType<string>()]);
        new FieldPlace(reading.Map, path).Add(NativeKeys.Kind, kind, format: null);
        return prototypes.FirstOrDefault(prototype => prototype.Kind == kind?.Text);
    }

    private static List<NativeUnit> ReadUnits(NativeMembers owner, string path, NativeReading reading)
    {
        List<NativeUnit> declared = [];
        if (owner.Take(NativeKeys.Units, JsonValueKind.Object) is { } node)
        {
            NativeMembers members = new(node, reading.Log);
            foreach (string key in NativeUnit.Keys)
            {
                string? name = members.TakeName(key, NativeUnit.NamesUnder(key), required: false)?.Text;
                declared.AddRange(NativeUnit.All.Where(unit => unit.Key == key && unit.Name == name));
            }

            members.Finish();
            reading.Units[path] = declared;
        }

        return declared;
    }

    private T? Inner<T>(JsonSyntax? node, string name) where T : class, IPart<T> =>
        Placed(node, name) is { } found ? Read<T>(new NativeMembers(found, reading.Log), prefix + name, units, reading) : null;

    private IEnumerable<JsonSyntax?> Items(string name, JsonValueKind kind, int limit = Limits.Terms) =>
        reading.Items(Placed(members.Take(name, JsonValueKind.Array), name), limit).Select(item => item.OfKind(kind, reading.Log));

    private JsonSyntax? Placed(JsonSyntax? value, string name)
    {
        Place.Add(prefix + name, value);
        return value;
    }

    private double? ToSI(JsonSyntax? token, string name, Quantity quantity)
    {
        if (token is null)
        {
            return null;
        }

        if (units.SizeOf(quantity) is not { } unit)
        {
            reading.Unconverted ??= token;
            return token.Number;
        }

        double value = unit == LongDecimal.One ? token.Number : (DigitsOf(token) * unit).ToDouble();
        if (!double.IsFinite(value))
        {
            reading.Log.Report(FileFaults.NotFinite($"value of {prefix}{name} in SI units"), token.Span);
        }

        // Once another number has been read in terms of this one, its token is no longer this field's alone.
        Place.Add(prefix + name, token, edited => unit.Format((double)edited));
        units.Note(prefix + name, value, onUse: () => Place.Add(prefix + name, token, format: null));
        return value;
    }

    // A token that had to be mended, say for a pasted minus sign, has no digits to go by but those of its value.
    private LongDecimal DigitsOf(JsonSyntax token) =>
        reading.Log.Source[token.Span] is var text && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? LongDecimal.Parse(text.ToString())
            : LongDecimal.Of(token.Number);
}
