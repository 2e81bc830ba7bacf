namespace FluidFiles.Model;

/// <summary>
/// Receives each named field of a record and answers with the value that the field is to have. Each record lists its fields once,
/// in <see cref="IPart{TSelf}.Map"/>; comparing, editing by path and the native format all build on that list, with no reflection.
/// </summary>
/// <remarks>The names are keys of the native format, so a released name never changes.</remarks>
internal interface IFieldMapper
{
    double Number(string name, double value, Quantity quantity = Quantity.None);

    /// <summary>A number that a native file leaves out where it has its <paramref name="usual"/> value.</summary>
    double NumberOr(double usual, string name, double value, Quantity quantity = Quantity.None) => Number(name, value, quantity);

    double? OptionalNumber(string name, double? value, Quantity quantity = Quantity.None);

    ValueList<double> Numbers(string name, ValueList<double> values, Quantity quantity = Quantity.None);

    string Text(string name, string value);

    string? OptionalText(string name, string? value);

    ValueList<string> Texts(string name, ValueList<string> values);

    bool Flag(string name, bool value);

    T Choice<T>(string name, T value) where T : struct, Enum;

    T Part<T>(string name, T value) where T : class, IPart<T>;

    T? OptionalPart<T>(string name, T? value) where T : class, IPart<T>;

    ValueList<T> Parts<T>(string name, ValueList<T> values) where T : class, IPart<T>;
}
