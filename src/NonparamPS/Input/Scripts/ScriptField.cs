using System.Globalization;
using System.Runtime.CompilerServices;

namespace NonparamPS.Commands;

/// <summary>
/// A field that a script block computes. A simple block becomes a formula, which needs no objects. PowerShell runs any other
/// block, and any row that the formula is unsure of.
/// </summary>
internal sealed class ScriptField(Selector selector, ScriptHost host, CultureInfo? culture, TimeHints hints) : Field
{
    private readonly ScriptConstants constants = new(selector.Script!, host);
    private readonly bool isFilter = selector.Parameter == nameof(Plan.Where);
    private ScriptColumn[] columns = [];
    private int[] positions = [];
    private ScriptRunner? runner;
    private Formula? formula;
    private ObjectFields? objectFields;

    public Selector Selector => selector;

    public IReadOnlyList<ScriptColumn> Columns => columns;

    public bool IsCompiled => formula is not null;

    /// <summary>The first object that it was given.</summary>
    public object? FirstItem { get; private set; }

    public override int Facts => columns.Sum(column => column.Input.Facts);

    public override Field? Fork() => formula?.Fork();

    /// <summary>Adds the fields that it reads to those asked of a file. Returns the positions of the ones that it computes with.</summary>
    public List<int> AddColumns(List<ColumnName?> names)
    {
        Prepare(names.Count);
        names.AddRange(columns.Select(column => IsCompiled ? column.Name : NameOfData(column)));
        return [.. positions.Where((_, i) => columns[i].References.Any(reference => reference.IsSingleValue))];
    }

    [MethodImpl(Jit.Optimized)]
    public override Cell Read(IRecord record)
    {
        if (record is ObjectRecord objects)
        {
            return ReadObject(objects);
        }

        var file = record as FileRecord;
        if (formula is not null && (file is null || SuitsFormula(file)) && formula.TryRead(record, out var cell))
        {
            return cell;
        }

        var item = file is { CanBeObject: true } ? file.AsObject() : ObjectOfCells(record);
        return CellOf(runner!.Run(item, record.Place, isFromFile: true));
    }

    /// <summary>The part of the path that can be a column, since a block in PowerShell may go on to the likes of .Length.</summary>
    private static ColumnName NameOfData(ScriptColumn column) =>
        new(string.Join(".", column.Path.TakeWhile((name, i) => i == 0 || !Syntax.IsIntrinsic(name))).Replace('*', ' ').Replace('?', ' '));

    /// <summary>Variables are read only now, when the commands before this one have set them.</summary>
    private void Prepare(int firstPosition)
    {
        columns =
        [
            .. FieldReference
                .In(selector.Script!, constants, selector.Parameter)
                .GroupBy(reference => string.Join("\0", reference.Path), StringComparer.OrdinalIgnoreCase)
                .Select(same => new ScriptColumn([.. same], culture, hints)),
        ];
        positions = [.. Enumerable.Range(firstPosition, columns.Length)];
        runner = new(selector, columns);
        var root = new ScriptCompiler(constants, columns).Compile(selector.Script!);
        formula = root is null ? null : new(root, [.. columns.Select(column => column.Input)], positions, isFilter);
    }

    private Cell ReadObject(ObjectRecord record)
    {
        if (record.IsBare && isFilter)
        {
            return CellOf(record.Current is not null);
        }

        if (record.IsBare)
        {
            return ObjectRecord.TryReadBare(record.Current, selector.Parameter, out var value) ? Cells.Of(value) : Cell.Absent;
        }

        if (runner is null)
        {
            FirstItem = record.Current;
            Prepare(0);
            objectFields = new(columns);
        }

        formula = formula is not null && constants.HaveChanged ? null : formula;
        return formula is not null && objectFields!.TryLoad(record) && formula.TryRead(objectFields, out var cell)
            ? cell
            : CellOf(runner!.Run(record.Current, record.Place, isFromFile: false));
    }

    /// <summary>Another block that runs in PowerShell may change a variable, and a cell cannot show a list or what is inside one.</summary>
    [MethodImpl(Jit.Optimized)]
    private bool SuitsFormula(FileRecord file)
    {
        for (var i = 0; file.IsNested && i < columns.Length; i++)
        {
            var cell = file[positions[i]];
            if (cell.Text is ['{' or '[', ..] || (cell.Kind == CellKind.Absent && columns[i].Path.Length > 1))
            {
                return false;
            }
        }

        return !(file.HasScriptsInPowerShell && constants.HaveChanged);
    }

    private object? ObjectOfCells(IRecord record)
    {
        var fields = new List<(string[] Path, object? Value)>();
        for (var i = 0; i < columns.Length; i++)
        {
            var cell = record[positions[i]];
            if (cell.Kind != CellKind.Absent)
            {
                fields.Add(
                    (
                        columns[i].Path,
                        cell.Kind switch
                        {
                            CellKind.Text => cell.Text.ToString(),
                            CellKind.Null => null,
                            _ => cell.Number,
                        }
                    )
                );
            }
        }

        return FileRecord.ObjectOf(fields);
    }

    private Cell CellOf(object? result)
    {
        if (isFilter)
        {
            return Cells.Of(LanguagePrimitives.IsTrue(result));
        }

        return selector.Parameter == nameof(Plan.Time) ? Cells.OfTime(result) : Cells.Of(result);
    }
}
