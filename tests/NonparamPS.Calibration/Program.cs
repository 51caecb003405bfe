using NonparamPS.Calibration;

// Usage: [quick] [NAME]. Prints each study as a Markdown table; "quick" runs fewer replicates and prints only the rows that fail.
// NAME selects the studies whose name contains it or, failing that, such rows of the table of false alarms.
var quick = args.Contains("quick");
var filter = string.Join(' ', args.Where(word => word != "quick"));
var passed = 0;
var failed = 0;

var studies = Discovery.All<IStudy>().FindAll(study => IsSelected(study.Name));
foreach (var study in studies)
{
    Report(study.Name, study.Run(quick));
}

if (studies.Count == 0)
{
    var trials = Discovery.All<ITrialSet>().SelectMany(set => set.Trials).Where(trial => IsSelected(trial.Name)).ToList();
    if (trials.Count == 0)
    {
        Console.Error.WriteLine($"No study or row has '{filter}' in its name.");
        return 2;
    }

    Report(filter, FalseAlarmStudy.Run(quick, trials));
}

Console.WriteLine($"{passed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

bool IsSelected(string name) => name.Contains(filter, StringComparison.OrdinalIgnoreCase);

void Report(string name, Table table)
{
    passed += table.Passed;
    failed += table.Failed;

    // A table that was asked for by name is shown whole.
    if (quick && filter.Length == 0)
    {
        table = table with { Rows = [.. table.Rows.Where(row => row.HasFailed)] };
    }

    if (table.Rows.Count > 0)
    {
        Console.WriteLine($"## {name}\n\n{table.ToMarkdown()}\n");
    }
}
