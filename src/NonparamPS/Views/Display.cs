using System.ComponentModel;

namespace NonparamPS.Commands;

/// <summary>
/// What the format and type files read. It is public only for them, and is not for scripts. It has properties and no methods,
/// because ConstrainedLanguage mode lets a view read a property but not call a method.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Display
{
    private Display() { }

    public static Display Text { get; } = new();

    /// <summary>A test result as a block of lines.</summary>
    public string this[PSObject result] => BlockView.Of(new(result, RowLayout.Of(result)));

    /// <summary>One cell of a result.</summary>
    public string this[PSObject result, string name] => new ShownRow(result, RowLayout.Of(result)).Text(name);

    /// <summary>A label, shortened to the width that its table allows and to at most the given one.</summary>
    public string this[PSObject result, string name, int widest] =>
        TextWidth.Clip(this[result, name], Math.Min(widest, RowLayout.Of(result).LabelWidth));

    /// <summary>The script that reads one of the indexers above.</summary>
    internal static string Script(params string[] arguments) =>
        $"[{typeof(Display).FullName}]::{nameof(Text)}[{string.Join(", ", arguments)}]";
}
