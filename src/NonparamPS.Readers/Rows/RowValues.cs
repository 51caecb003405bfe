using System.Globalization;
using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>A row whose numbers and date may still have two meanings.</summary>
internal struct PendingRow
{
    public RowKey Key;
    public string? Label;
    public string? Part;
    public Reading Value;
    public Reading Partner;
    public Reading Frequency;
    public Timestamp Time;
}

/// <summary>The third stage, read values: a row's value, its partner and its frequency.</summary>
internal sealed class RowValues
{
    private readonly RowFields layout;
    private readonly RowRules rules;
    private readonly FrequencyColumn frequencies;
    private readonly bool isValueAlone;

    public RowValues(RowFields layout, RowRules rules, UnitCheck units)
        : this(layout, rules, new(rules, units), new(rules, rules.KeepsPartners ? new() : units), new(new(rules.Culture)))
    {
        Categories = rules.Kind is ValueKind.Labels or ValueKind.NumbersOrLabels ? new(rules.Kind, Values) : null;
    }

    private RowValues(RowFields layout, RowRules rules, ValueColumn values, ValueColumn partners, FrequencyColumn frequencies)
    {
        this.layout = layout;
        this.rules = rules;
        this.frequencies = frequencies;
        Values = values;
        Partners = partners;
        isValueAlone = (layout.Partner ?? layout.Frequency ?? layout.Unit) is null;
    }

    public ValueColumn Values { get; }

    public ValueColumn Partners { get; }

    /// <summary>Null unless the values are being read as categories.</summary>
    public CategoryColumn? Categories { get; private set; }

    /// <summary>Called when the first number shows that the values are no categories, with the count of the unreadable ones.</summary>
    public Action<long>? TurnedToNumbers { get; set; }

    public bool IsOpen => Values.Numbers.IsOpen || (!isValueAlone && (Partners.Numbers.IsOpen || frequencies.Numbers.IsOpen));

    public bool LeansToPoint => Values.Numbers.LeansToPoint && Partners.Numbers.LeansToPoint && frequencies.Numbers.LeansToPoint;

    /// <inheritdoc cref="Field.Facts"/>
    public int Facts =>
        Values.Facts + Partners.Facts + frequencies.Numbers.Facts + (Categories is { IsFinal: true } ? Categories.Names.Count : 0);

    public RowValues Fork(RowFields forked) =>
        new(forked, rules, Values.Fork(), Partners.Fork(), new(frequencies.Numbers.Fork())) { Categories = Categories?.Fork() };

    [MethodImpl(Jit.Inlined)]
    public bool TryReadShort(IRecord record, out double value)
    {
        value = 0;
        return isValueAlone && Categories is null && Values.TryReadShort(layout.Value.Read(record), out value);
    }

    [MethodImpl(Jit.Optimized)]
    public void Read(IRecord record, ref PendingRow row)
    {
        if (!isValueAlone || Categories is not null)
        {
            ReadWithCompanions(record, ref row);
            return;
        }

        var cell = layout.Value.Read(record);
        row.Value = Values.Read(cell, record, ReadingKind.Number);
        Values.Digits.Watch(cell, row.Value, record);
    }

    public void ReadFrequency(IRecord record, ref PendingRow row) =>
        row.Frequency = layout.Frequency is null ? Reading.Of(1) : frequencies.Read(layout.Frequency.Read(record), record);

    /// <summary>Gives each number its one meaning, once no column is open.</summary>
    [MethodImpl(Jit.Inlined)]
    public void Resolve(in PendingRow row, ref Observation observation)
    {
        observation.Value = Values.Numbers.Value(row.Value);
        observation.State = StateOf(row.Value);
        observation.Count = layout.Frequency is null ? 1 : frequencies.Count(row.Frequency);
        if (layout.Partner is not null)
        {
            observation.Partner = Partners.Numbers.Value(row.Partner);
            observation.State = StateOf(row.Partner) > observation.State ? StateOf(row.Partner) : observation.State;
        }
    }

    /// <summary>Decides the decimal marks that are still open, each by its neighbour's if need be.</summary>
    public void Settle(bool? relatedUsesComma)
    {
        Values.Numbers.Settle(Partners.Numbers.UsesComma ?? relatedUsesComma);
        Partners.Numbers.Settle(Values.Numbers.UsesComma);
        frequencies.Numbers.Settle(Values.Numbers.UsesComma);
    }

    public void Finish()
    {
        Values.Numbers.Finish(null);
        Partners.Numbers.Finish(null);
        frequencies.Numbers.Finish(null);
    }

    [MethodImpl(Jit.Inlined)]
    private static ValueState StateOf(Reading reading) =>
        reading.Kind switch
        {
            < ReadingKind.Invalid => ValueState.Missing,
            ReadingKind.Invalid => ValueState.Invalid,
            _ => ValueState.Present,
        };

    /// <summary>Numbers with more digits than a double holds, such as ticks, still have an exact difference.</summary>
    private static double? ExactDifference(Cell value, Cell partner)
    {
        const NumberStyles Plain = NumberStyles.Integer | NumberStyles.AllowDecimalPoint;
        const int DigitsOfDecimal = 28;
        var invariant = CultureInfo.InvariantCulture;
        return
            LostDigits.MayApplyTo(value)
            && LostDigits.MayApplyTo(partner)
            && Math.Max(value.Text.Length, partner.Text.Length) <= DigitsOfDecimal
            && decimal.TryParse(value.Text.ToString(), Plain, invariant, out var first)
            && decimal.TryParse(partner.Text.ToString(), Plain, invariant, out var second)
            && NearestDouble.TryParse((first - second).ToString(invariant), out var difference)
            ? difference
            : null;
    }

    private void ReadWithCompanions(IRecord record, ref PendingRow row)
    {
        ReadFrequency(record, ref row);
        var unit = layout.Unit is null ? Cell.Absent : layout.Unit.Read(record);
        var kindOfNumbers = UnitCheck.KindOf(unit.Text);
        var cell = layout.Value.Read(record);
        if (Categories is { } categories)
        {
            var count = (long)frequencies.Numbers.Value(row.Frequency);
            if (categories.TryRead(cell, record, count, isSaved: unit.Kind != CellKind.Absent, out row.Value))
            {
                return;
            }

            categories.RefuseWords();
            Categories = null;
            TurnedToNumbers?.Invoke(categories.Words);
        }

        row.Value = Values.Read(cell, record, kindOfNumbers);
        if (layout.Partner is null)
        {
            Values.Digits.Watch(cell, row.Value, record);
            return;
        }

        var partnerRecord = (layout.Partner as ListField)?.Current ?? record;
        var partnerCell = layout.Partner.Read(record);
        row.Partner = Partners.Read(partnerCell, partnerRecord, kindOfNumbers);
        if (!rules.KeepsPartners && row.Value.HasValue && row.Partner.HasValue && ExactDifference(cell, partnerCell) is { } difference)
        {
            row.Value = Reading.Of(difference);
            row.Partner = Reading.Of(0);
            return;
        }

        Values.Digits.Watch(cell, row.Value, record);
        Partners.Digits.Watch(partnerCell, row.Partner, partnerRecord);
    }
}
