using Spectre.Console;

namespace GeoHazard.Cli;

/// <summary>Shows the running stage with its share done and time left, and clears itself at the end.</summary>
internal sealed class ProgressBar(ProgressContext context) : IProgress<StageProgress>
{
    private readonly Lock _gate = new();
    private ProgressTask? _task;

    public static T While<T>(TextWriter terminal, Func<IProgress<StageProgress>, T> work) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .HideCompleted(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context => work(new ProgressBar(context)));

    public void Report(StageProgress value)
    {
        lock (_gate)
        {
            string description = Markup.Escape(value.Stage);
            if (_task is null || _task.Description != description || _task.MaxValue != value.Total)
            {
                _task?.StopTask();
                _task = context.AddTask(description, maxValue: value.Total);
            }

            _task.Value = Math.Max(_task.Value, value.Done);
        }
    }
}
