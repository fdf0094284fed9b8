using Sitdown.Core;
using Sitdown.Preview.Drawing;
using Sitdown.Preview.Views;
using Sitdown.Studio.Editing;
using Sitdown.Studio.Files;
using Sitdown.Studio.Sources;

namespace Sitdown.Studio.Sessions;

/// <summary>A plan file, and the edits of it that are not saved yet. Its methods may throw a <see cref="RefusalException"/>.</summary>
internal sealed class OpenPlan(Workspace workspace, string path)
{
    private readonly Stack<SeatingPlan> _done = new();
    private readonly Stack<SeatingPlan> _undone = new();
    private readonly Dictionary<int, (SeatingChart Chart, ChartPicture Picture)> _pictures = [];

    // The file as it was read or saved, and the plan that it holds.
    private TextFile? _file;
    private SeatingPlan? _saved;

    // Undoing all edits and saving gives the file back as it was typed.
    private (SeatingPlan Plan, byte[] Bytes)? _original;
    private ProblemView[] _notes = [];
    private bool _hasWarnedOfUnchecked;

    public string Name => workspace.NameOf(path);

    /// <summary>Null if the file cannot be loaded.</summary>
    public SeatingPlan? Plan { get; private set; }

    public bool IsSaved => Plan == _saved;

    public bool IsInConflict => workspace.Read(path) is not { } file || !file.Bytes.AsSpan().SequenceEqual(_file?.Bytes);

    /// <summary>Takes up a file that has changed, unless that would lose edits.</summary>
    public void Follow()
    {
        if (_file is null || (IsSaved && IsInConflict))
        {
            Load();
        }
    }

    public PageView ToView()
    {
        var view = new PageView(Path.GetFileName(path))
        {
            Problems = _notes,
            CanUndo = _done.Count > 0,
            CanRedo = _undone.Count > 0,
        };
        if (Plan is not { } plan)
        {
            return view;
        }

        var rooms = plan.Charts.ToList();
        var pictures = rooms.Select(PictureOf).ToList();
        var people = plan.Assignments.Select(seated => new PersonView(seated.Person.Name, rooms.IndexOf(seated.Room), seated.Seat.Label));
        var conflict = $"{Name} has changed since it was read, and will not be overwritten. Download your plan, or discard your changes.";
        return view with
        {
            Pictures = pictures.ConvertAll(picture => picture.View),
            Problems = [.. ProblemsOf(plan), .. _notes, .. pictures.SelectMany(picture => picture.Problems)],
            Plan = new PlanView([.. people], IsSaved),
            Notice = IsInConflict ? conflict : null,
        };
    }

    public EditResult Edit(EditRequest request)
    {
        var plan = Plan ?? throw new RefusalException($"{Name} cannot be loaded.");
        return request switch
        {
            { Action: EditAction.Seat, Seats: [var seat] } => Seat(plan, request.Item, seat, request.Force),
            { Action: EditAction.Undo } => Revert(plan, _done, _undone, "Undone"),
            { Action: EditAction.Redo } => Revert(plan, _undone, _done, "Redone"),
            { Action: EditAction.Save } => Save(plan),
            { Action: EditAction.Discard } => Discard(),
            _ => throw new RefusalException("That cannot be done to a plan."),
        };
    }

    public static byte[] BytesOf(SeatingPlan plan)
    {
        using var stream = new MemoryStream();
        plan.Save(stream);
        return stream.ToArray();
    }

    /// <summary>The items of a plan's problem are its people.</summary>
    private static IEnumerable<ProblemView> ProblemsOf(SeatingPlan plan)
    {
        var indexes = plan.Assignments.Select((seated, index) => (seated.Person.Id, index)).ToDictionary();
        foreach (var broken in plan.BrokenWishes.OrderBy(broken => broken.Cost != 0))
        {
            var (id, severity) = broken.Cost == 0 ? ("Rule", ChartSeverity.Error) : ("Wish", ChartSeverity.Warning);
            yield return new ProblemView(id, severity, broken.Description)
            {
                Items = [.. broken.People.Select(person => indexes[person.Id])],
            };
        }

        foreach (var rule in plan.UncheckedRules)
        {
            yield return new ProblemView(
                "Not checked",
                ChartSeverity.Info,
                $"{rule} needs a function or a column that the file does not hold"
            );
        }
    }

    private void Load()
    {
        _file = workspace.Read(path) ?? new TextFile(path, []);
        _done.Clear();
        _undone.Clear();
        _pictures.Clear();
        _hasWarnedOfUnchecked = false;
        try
        {
            Plan = SeatingPlan.Load(new MemoryStream(_file.Bytes));
            _original = (Plan, _file.Bytes);
            const string NoRules = "this file holds no rules, so no move is checked; let your program save the plan again";
            _notes = Catalog.KeysOf(_file).Contains("rules") ? [] : [new ProblemView("Not checked", ChartSeverity.Info, NoRules)];
        }
        catch (SeatingPlanException error)
        {
            Plan = null;
            _notes = [new ProblemView(Name, ChartSeverity.Error, error.Message)];
        }

        _saved = Plan;
    }

    private ChartPicture PictureOf(SeatingChart chart, int room)
    {
        if (!_pictures.TryGetValue(room, out var known) || !known.Chart.State.Seats.Equals(chart.State.Seats))
        {
            known = (chart, ChartPicture.Of(chart.State, fonts: null));
            _pictures[room] = known;
        }

        return known.Picture;
    }

    private EditResult Seat(SeatingPlan plan, int person, SeatAddress seat, bool force)
    {
        var moves = new PlanMoves(plan, person);
        var moved = moves.To(seat, force: true);
        if (!force && moves.RulesBrokenBy(seat) is { Count: > 0 } rules)
        {
            var breaches = moved.BrokenWishes.Where(broken => rules.Contains(broken.Rule!)).Select(broken => broken.Description);
            var message = $"This breaks {MessageText.Count(rules.Count, "rule")}:\n{string.Join('\n', breaches)}";
            throw new RefusalException(message) { Offer = "Move anyway" };
        }

        if (!force && !_hasWarnedOfUnchecked && moves.RulesNotChecked(seat) is { Count: > 0 } unknown)
        {
            var message = $"The file cannot check these rules, so any move may break them:\n{string.Join('\n', unknown)}";
            throw new RefusalException(message) { Offer = "Move without checking them" };
        }

        _hasWarnedOfUnchecked |= force && moves.RulesNotChecked(seat).Count > 0;
        if (moved != plan)
        {
            _done.Push(plan);
            _undone.Clear();
            Plan = moved;
        }

        return new EditResult(moves.Describe(seat)) { Item = person };
    }

    private EditResult Revert(SeatingPlan plan, Stack<SeatingPlan> from, Stack<SeatingPlan> to, string message)
    {
        Plan = from.Count > 0 ? from.Pop() : throw new RefusalException("There is no more to take back.");
        to.Push(plan);
        return new EditResult(message);
    }

    private EditResult Save(SeatingPlan plan)
    {
        var bytes = _original?.Plan == plan ? _original.Value.Bytes : BytesOf(plan);
        workspace.Write(_file!, bytes);
        _file = new TextFile(path, bytes);
        _saved = plan;
        return new EditResult($"Saved {Name}");
    }

    private EditResult Discard()
    {
        Load();
        return new EditResult($"This is {Name} as it is saved");
    }
}
