using System.Management.Automation.Language;

namespace NonparamPS.Commands;

/// <summary>Once the rows are read, finds the ways in which a script block may not have done what its author meant.</summary>
internal static class ScriptReview
{
    /// <summary>A field that no record had is an error if the script needs it, and otherwise a warning.</summary>
    /// <param name="names">The fields that the records do have.</param>
    public static List<string> Warnings(ScriptField script, Func<IEnumerable<string>> names)
    {
        var block = $"The script block of -{script.Selector.Parameter}";
        var warnings = new List<string>();
        if (script.Columns.Where(column => !column.Input.WasSeen).OrderBy(column => !column.IsNeeded).FirstOrDefault() is { } unseen)
        {
            var message = $"{block} reads {unseen.Code}, which no record has. They have: {ColumnName.List(names())}.";
            warnings.Add(unseen.IsNeeded ? throw new ReadException(ReadError.PropertyNotFound, message) : message);
        }

        foreach (var column in script.Columns.Where(column => column.Input.WasSeen))
        {
            if (column.Input.WasMissingInNegation)
            {
                warnings.Add(
                    $"{block} found {column.Code} missing in some rows, and any comparison with a missing field is false, even a negative one. To keep those rows, negate the whole, as in -not ({column.Code} -eq 'x')."
                );
            }

            if (column.Input.FirstRespelt is { } respelt)
            {
                warnings.Add(
                    $"{block} compares {column.Code} with a number as text, so {Words.Quote(respelt)} is not equal to it. Cast the field, as in [double] {column.Code}."
                );
            }

            if (column.Input.HadMisleadingTruth)
            {
                warnings.Add(
                    $"{block} takes {column.Code} for true or false, and there the text '0' or 'no' is true. Compare it instead, as in {column.Code} -eq 1."
                );
            }

            if (column.References.Select(DurationComparedWith).OfType<string>().FirstOrDefault() is { } duration)
            {
                // The likes of 1d may be meant as the decimals that they are.
                var message =
                    $"{block} compares {column.Code} with {duration}, which is no duration inside a script block. Write it as a number of milliseconds.";
                warnings.Add(duration is [.., 'd'] ? message : throw AnalysisException.InvalidParameter(message));
            }
        }

        return warnings;
    }

    /// <summary>Raises PropertyNotFound if the script compares a field that no record had with anything but $null.</summary>
    public static void RequireComparedFields(ScriptField script, Func<IEnumerable<string>> names)
    {
        static bool ComparesWithValue(FieldReference reference) =>
            reference.Comparison is not null && !"$null".Equals(reference.Other?.Extent.Text, StringComparison.OrdinalIgnoreCase);

        if (script.Columns.FirstOrDefault(column => !column.Input.WasSeen && column.References.All(ComparesWithValue)) is { } unseen)
        {
            throw new ReadException(
                ReadError.PropertyNotFound,
                $"The script block of -{script.Selector.Parameter} compares {unseen.Code}, which no record has. They have: {ColumnName.List(names())}. If it may be absent from all, begin with $null -ne {unseen.Code} -and."
            );
        }
    }

    private static string? DurationComparedWith(FieldReference reference) =>
        reference is { Comparison: "lt" or "le" or "gt" or "ge", Other: ConstantExpressionAst { Extent.Text: var typed } }
        && UnitText.Read(typed.Trim('\'', '"').AsSpan(), null, isArgument: true).Kind == ReadingKind.Duration
            ? typed
            : null;
}
