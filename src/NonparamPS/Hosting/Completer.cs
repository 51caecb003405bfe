using System.Collections;
using System.Globalization;
using System.Management.Automation.Language;

namespace NonparamPS.Commands;

/// <summary>Tab completion for scores, encodings and cultures, and for the columns of a file that has already been named.</summary>
internal sealed class Completer : IArgumentCompleter
{
    private const int RecordsSampled = 50;
    private static readonly string[] Encodings =
    [
        "utf8",
        "unicode",
        "bigendianunicode",
        "utf32",
        "ascii",
        "latin1",
        "ansi",
        "oem",
        "windows-1252",
    ];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        var choices = parameterName switch
        {
            nameof(NullCommand.Score) => Enum.GetNames(typeof(RankScore)),
            nameof(DataCommand.Encoding) => Encodings,
            nameof(DataCommand.Culture) => CultureInfo.GetCultures(CultureTypes.SpecificCultures).Select(culture => culture.Name),
            _ => Columns(fakeBoundParameters),
        };
        return choices
            .Where(choice =>
                choice.Length > 0
                && choice == Words.Visible(choice)
                && choice.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase)
            )
            .Select(choice => new CompletionResult(Quoted(choice), choice, CompletionResultType.ParameterValue, choice));
    }

    private static string Quoted(string name) =>
        char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.')
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";

    private static IEnumerable<string> Columns(IDictionary arguments)
    {
        var path = Cells
            .Unroll(arguments[nameof(DataCommand.Path)] ?? arguments[nameof(DataCommand.LiteralPath)])
            .OfType<object>()
            .FirstOrDefault()
            ?.ToString();
        var names = new List<string>();
        try
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
            var request = new FileRequest([])
            {
                WholeRecords = true,
                Pattern = arguments[nameof(DataCommand.Pattern)]?.ToString(),
                Cancellation = patience.Token,
            };
            using var reader = RecordReader.Open(FilePaths.Resolve(new SessionState().Path, [path], [])[0], request);
            for (var i = 0; i < RecordsSampled && reader.Read(); i++)
            {
                names.AddRange((reader.Whole() as KeyValuePair<string, object?>[] ?? []).Select(field => field.Key));
            }
        }
        catch (Exception failure) when (failure is ReadException or OperationCanceledException)
        {
            // Nothing is offered, and running the command will say what is wrong.
        }

        return names.Distinct();
    }
}
