namespace SchubertVerify.Rules;

/// <summary>
/// Watches a count of tableaux, whose cost is not known beforehand. It goes in stages, each from one table of states
/// to the next. From the part of a stage that is done it forecasts the rest, so that a hopeless count ends early.
/// </summary>
internal sealed class Effort(Allowance allowance, ShapeProduct product)
{
    /// <summary>What it costs to move a strip and count the result.</summary>
    public const int StepsPerMove = 20;

    /// <summary>A count calls <see cref="Review"/> each time that it has taken about so many steps.</summary>
    public const int StepsPerReview = 10_000;

    private const string Work = "counting tableaux";
    private const long MostSteps = 30_000_000_000;

    // Early forecasts run high, so one is believed only once such a share of a limit is spent. The budget is the
    // higher limit, and gives its forecast the benefit of some doubt instead.
    private const double TellingShareOfPatience = 0.25;
    private const double TellingShareOfBudget = 0.02;
    private const double Doubt = 4;
    private const int TellingStates = 1 << 20;

    // A state has its slots and its ways. The table before it is still there, and terms have to be sorted.
    private const int BytesPerState = 48;
    private const int BytesPerWord = 16;

    private readonly double cells = product.Factors.Sum(mu => (double)Shapes.Size(mu));
    private Stage stage = new(0, 0, 0, new(0), 0);
    private double spent;
    private TableSize lastSize;

    /// <summary>Begins to add so many cells of the factors to the sources that are left.</summary>
    public void BeginStage(double added, Sources sources)
    {
        stage = new(stage.CellsBefore + stage.Cells, added, spent, sources, sources.Left);
        lastSize = default;
        allowance.Report(Work, stage.CellsBefore / cells);
    }

    /// <summary>Takes back the present stage's cells, which will be added in smaller stages.</summary>
    public void SplitStage() => stage = stage with { Cells = 0 };

    /// <summary>Spends steps that say nothing of those to come.</summary>
    /// <exception cref="LimitExceededException">The count is past its allowance.</exception>
    public void Spend(double steps)
    {
        allowance.Cancellation.ThrowIfCancellationRequested();
        spent += steps;

        // What is spent is lost either way, so a count that is nearly done may finish.
        if (spent > 2 * allowance.Patience)
            throw allowance.GiveWay();
        allowance.RequireSteps(spent, MostSteps, Work);
    }

    /// <summary>Spends steps, when a share of the latest source is done and the new table has this size.</summary>
    /// <exception cref="LimitExceededException">The count is past its allowance, or is heading there.</exception>
    public void Review(double steps, double share, TableSize size)
    {
        Spend(steps);
        double done = 1 - ((stage.Sources.Left + 1 - share) / stage.SourceCount);
        allowance.Report(Work, Math.Min(1, (stage.CellsBefore + (done * stage.Cells)) / cells));
        var (restOfStage, laterStages) = done > 0 ? StepsToCome(done, size.States) : (0, 0);

        if (spent > TellingShareOfPatience * allowance.Patience && restOfStage + laterStages > allowance.Patience)
            throw allowance.GiveWay();
        double budget = allowance.Share(MostSteps);
        if (spent > TellingShareOfBudget * budget && restOfStage > Doubt * budget)
            allowance.RequireSteps(spent + restOfStage, MostSteps, Work);
        if (size.States > 2L * lastSize.States)
            ReviewMemory(done, size);
    }

    // Later cells are taken to cost more than these while the states multiply, and less once they do not.
    private (double RestOfStage, double LaterStages) StepsToCome(double done, int states)
    {
        double stageSteps = (spent - stage.SpentBefore) / done;
        double growth = states / done / stage.SourceCount;
        double stages = Math.Max(0, cells - stage.CellsBefore - stage.Cells) / stage.Cells;
        return (stageSteps * (1 - done), stageSteps * stages * Math.Clamp(growth / 2, 0.25, 2));
    }

    // In a fair sample the arrivals per state grow in step with the arrivals, as shared birthdays do in a crowd.
    private void ReviewMemory(double done, TableSize size)
    {
        double states = size.States;
        if (stage.Sources.IsSampling && done > 0 && lastSize.States > 0 && states >= TellingStates / allowance.Thrift)
        {
            double arrivals = size.Arrivals / done;
            double slope = Math.Max(0, size.Crowding - lastSize.Crowding) / (size.Arrivals - lastSize.Arrivals);
            states = Math.Max(states, arrivals / (size.Crowding + (slope * (arrivals - size.Arrivals))));
        }

        lastSize = size;
        allowance.RequireMemory(
            states * (BytesPerState + (BytesPerWord * size.Words)),
            $"a table of some {Allowance.Figure(states)} partial tableaux"
        );
    }

    private sealed record Stage(
        double CellsBefore,
        double Cells,
        double SpentBefore,
        Sources Sources,
        double SourceCount
    );
}

/// <summary>How many states a table has, how often one has been added, and how many words each takes.</summary>
internal readonly record struct TableSize(int States, long Arrivals, int Words)
{
    public double Crowding => (double)Arrivals / States;
}
