using System.Globalization;

namespace NonparamPS.Commands;

/// <summary>
/// A script block that picks a field. Left to itself PowerShell computes with a missing field as 0, compares text with numbers
/// as text, and reads '1,5' as 15. So the fields that the script uses as numbers are first read by the input rules.
/// </summary>
internal sealed class FieldScript(ScriptBlock script, string parameter, CultureInfo? culture)
{
    private readonly Field[] fields =
    [
        .. Mention.In(script, plusAdds: parameter is "Property" or "PairedProperty").Select(mention => new Field(mention, new(culture))),
    ];
    private object? firstItem;

    public string Text => script.ToString().Trim();

    /// <summary>Null for a record that lacks a number which the script needs.</summary>
    public object? Run(object? item, Place place)
    {
        firstItem ??= item;
        var (given, lacksNumber) = (item, false);
        foreach (var field in fields)
        {
            var value = Find(field, item, place);
            if (field.Mention.IsNumber && Cells.IsScalar(value))
            {
                var record = new LoneValue(value, place);
                var reading = field.Column.Read(record[0], record);
                lacksNumber |= field.Mention.IsNeeded && reading.Kind is ReadingKind.Blank or ReadingKind.Marker;
                if (
                    reading.Kind == ReadingKind.Number
                    && Cells.Unwrap(value) is string text
                    && field.Mention.Path is [var name]
                    && item is PSObject { BaseObject: PSCustomObject } original
                )
                {
                    field.Column.Settle(null);
                    given = With(
                        ReferenceEquals(given, item) ? original.Copy() : (PSObject)given!,
                        name,
                        AsNumber(text, field.Column.Value(reading))
                    );
                }
            }
        }

        return lacksNumber ? null : UserScript.Run(script, parameter, given, place);
    }

    /// <summary>A field that no record had is an error if the script needs it, and otherwise the warning that is returned.</summary>
    public string? Finish()
    {
        if (
            firstItem is null
            || fields.Where(field => !field.WasSeen).OrderBy(field => !field.Mention.IsNeeded).FirstOrDefault()
                is not { Mention: var unseen }
        )
        {
            return null;
        }

        var message =
            $"The script block of -{parameter} reads {unseen.Code}, which no record has. They have: {ColumnName.List(Selector.NamesOf(firstItem))}.";
        return unseen.IsNeeded ? throw new ReadException(ReadError.PropertyNotFound, message) : message;
    }

    private static PSObject With(PSObject copy, string name, object value)
    {
        (copy.Properties[name] as PSNoteProperty)?.Value = value;
        return copy;
    }

    /// <summary>Whole numbers stay whole, and long ones keep all their digits.</summary>
    private static object AsNumber(string text, double value) =>
        value == Math.Floor(value) && Math.Abs(value) <= int.MaxValue ? (int)value
        : long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole) ? whole
        : (object)value;

    private object? Find(Field field, object? item, Place place)
    {
        var (value, found) = (item, true);
        foreach (var name in field.Mention.Path)
        {
            found = found && Selector.TryLiteral(value, name, out value);
        }

        // PowerShell finds more than fields, such as the Count of a hashtable or the members of a list.
        if (
            !found
            && (field.Mention.IsNeeded || !field.WasSeen)
            && (field.Mention.Path.Length > 1 || Cells.Unwrap(item) is not PSObject || IsIntrinsic(field.Mention.Path[0]))
        )
        {
            value = Cells.Unwrap(UserScript.Run(field.Probe.Value, parameter, item, place));
            found = value is not null;
        }

        field.WasSeen |= found;
        return value;
    }

    private static bool IsIntrinsic(string name) =>
        name.ToUpperInvariant() is "COUNT" or "LENGTH" || name.StartsWith("PS", StringComparison.OrdinalIgnoreCase);

    private sealed record Field(Mention Mention, NumberColumn Column)
    {
        public Lazy<ScriptBlock> Probe { get; } = new(() => ScriptBlock.Create($"try {{ {Mention.Code} }} catch {{ }}"));

        public bool WasSeen { get; set; }
    }
}
