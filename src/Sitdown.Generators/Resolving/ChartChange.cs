using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>Works out what one <c>With…</c> call does to a known chart, and whether it throws.</summary>
internal sealed class ChartChange(KnownChart chart, IInvocationOperation call, KnownValues values)
{
    private readonly List<UsageDiagnostic> _errors = [];
    private readonly SeatEdits _seats = new(chart);

    public ChartStep Apply()
    {
        var changed = call.TargetMethod.Name switch
        {
            "WithTitle" => chart with { Title = values.Text(call.Arguments[0].Value) },
            "WithView" => chart,
            "WithPage" => WithPage(),
            "WithLabels" => chart with { HasKnownLabels = false, HasKnownLook = false },
            "WithNames" => WithNames(),
            "WithTable" => WithTable(),
            "WithSeat" => WithSeat(),
            "WithBlocked" => WithBlocked(),
            "WithSeatStyle" => WithSeatStyle(),
            "WithSeats" => WithSeats(),
            _ => null,
        };

        // The room stays known after a mistake, so that the next call's labels are checked too.
        return new ChartStep(_errors.Count > 0 ? changed! with { Seats = null } : changed, _errors);
    }

    private KnownChart WithPage() =>
        WrittenElement.OfOptions(call.Arguments[0].Value, values) is { IsWhole: true } page && !page.WrongValues().Any()
            ? chart with
            {
                Page = page.Element,
            }
            : chart with
            {
                HasKnownLook = false,
            };

    private KnownChart WithNames()
    {
        var names = values.List(call.Argument("names"));
        var seats = chart.Room.ReadingOrder.Where(seat => !_seats.IsBlocked(seat) && _seats.NameAt(seat).IsBlank).ToList();
        var surplus = TextsOf(names.Entries.Skip(seats.Count));
        var message = chart.Seats is null
            ? SurplusNames.Describe($"the room has {MessageText.Count(seats.Count, "seat")}", surplus)
            : SurplusNames.InRoom(seats.Count, surplus);
        return Fill(seats, names, message);
    }

    private KnownChart WithTable()
    {
        var names = values.List(call.Argument("names"));
        if (values.String(call.Argument("id")) is not { } id)
        {
            return chart with { Seats = null };
        }

        if (TableIds.SeatsOf(chart.Room, id.Text).Length == 0)
        {
            ReportUnknownTable(id, names);
            return chart;
        }

        var seats = UsableSeats(id.Text);
        var surplus = TextsOf(names.Entries.Skip(seats.Count));
        var message = chart.Seats is null
            ? SurplusNames.Describe($"the table {MessageText.Quote(id.Text)} has {MessageText.Count(seats.Count, "seat")}", surplus)
            : SurplusNames.AtTable(id.Text, seats.Count, surplus);
        return Fill(seats, names, message);
    }

    private KnownChart WithSeat()
    {
        var name = call.Argument("name")!;
        var text = values.Text(name);
        var label = values.String(call.Argument("label"));
        if (chart.HasKnownLabels && label is not null && chart.Room.FindSeat(label.Text) < 0 && Swap(label, name) is { } swap)
        {
            _errors.Add(swap);
        }
        else if (FindSeat(label, seat => text?.IsBlank == true || !_seats.IsBlocked(seat)) is { } seat && text is not null)
        {
            _seats.SetName(seat, text.Value, name.Syntax);
            CheckNotBlocked(seat, label!);
            return _seats.ToChart();
        }

        return chart with
        {
            Seats = null,
        };
    }

    private KnownChart WithBlocked()
    {
        var labels = values.List(call.Argument("labels"));
        var isKnown = labels.IsComplete;
        foreach (var label in labels.Entries.Select(values.String))
        {
            if (FindSeat(label, seat => _seats.NameAt(seat).IsBlank) is { } seat)
            {
                _seats.SetBlocked(seat, true);
                CheckNotBlocked(seat, label!);
            }
            else
            {
                isKnown = false;
            }
        }

        return isKnown ? _seats.ToChart() : chart with { Seats = null };
    }

    private KnownChart WithSeatStyle()
    {
        FindSeat(values.String(call.Argument("label")), _ => true);
        return chart with { HasKnownLook = false };
    }

    private KnownChart WithSeats()
    {
        var (entries, isComplete) = SeatDictionary.Read(call.Arguments[0].Value, values);
        var seats = entries.ConvertAll(entry => FindSeat(entry.Label, _ => true));

        // Of two entries for one seat, the dictionary's comparer decides which count.
        var isDistinct = isComplete && !seats.Contains(null) && seats.Distinct().Count() == seats.Count;
        var isKnown = isDistinct;
        for (var i = 0; i < entries.Count && isDistinct; i++)
        {
            isKnown &= Set(seats[i]!.Value, entries[i].Label!, entries[i].Options);
        }

        var changed = isKnown ? _seats.ToChart() : chart with { Seats = null };
        return changed with { HasKnownTags = false, HasKnownLook = false };
    }

    /// <summary>Returns whether the seat's name and whether it is blocked are known.</summary>
    private bool Set(int seat, WrittenString label, IOperation options)
    {
        if (WrittenElement.OfOptions(options, values) is not { } written)
        {
            return false;
        }

        _errors.AddRange(written.WrongValues().Select(error => written.ToDiagnostic(UsageId.BadValue, error)));
        if (!written.IsWhole)
        {
            return false;
        }

        _seats.SetName(seat, written.Element.Get(SeatKeys.Name) ?? _seats.NameAt(seat), options.Syntax);
        _seats.SetBlocked(seat, written.Element.Get(SeatKeys.Blocked) ?? _seats.IsBlocked(seat));
        CheckNotBlocked(seat, label);
        return true;
    }

    /// <summary>A name that is not known may be blank, and so is never one too many.</summary>
    private IEnumerable<RichText> TextsOf(IEnumerable<IOperation> names) => names.Select(name => values.Text(name) ?? default);

    private List<int> UsableSeats(string id) => [.. TableIds.SeatsOf(chart.Room, id).Where(seat => !_seats.IsBlocked(seat))];

    private KnownChart Fill(List<int> seats, KnownList names, string? surplusMessage)
    {
        if (surplusMessage is not null)
        {
            var first = names.Entries.Skip(seats.Count).First(name => values.Text(name) is { IsBlank: false });
            _errors.Add(new UsageDiagnostic(UsageId.TooManyNames, surplusMessage, first.Syntax.GetLocation()));
        }

        if (!names.IsComplete || names.Entries.Any(name => values.Text(name) is null))
        {
            return chart with { Seats = null };
        }

        for (var place = 0; place < seats.Count; place++)
        {
            var name = names.Entries.ElementAtOrDefault(place);
            _seats.SetName(seats[place], name is null ? default : values.Text(name)!.Value, name?.Syntax);
        }

        return _seats.ToChart();
    }

    /// <summary>The seat with a label, or null if that is not known. A label that no seat has is reported.</summary>
    /// <param name="label">The label, if it is known.</param>
    /// <param name="suits">Whether the call would succeed with another seat, which decides if a fix is offered.</param>
    private int? FindSeat(WrittenString? label, Func<int, bool> suits)
    {
        if (label is null || !chart.HasKnownLabels)
        {
            return null;
        }

        var labels = chart.Room.Labels;
        var seat = labels.Find(label.Text);
        if (seat >= 0)
        {
            return seat;
        }

        var fix = labels.Suggest(label.Text) is { } meant && suits(labels.Find(meant)) ? label.ChangeTo(meant) : null;
        _errors.Add(new UsageDiagnostic(UsageId.UnknownSeat, labels.DescribeUnknown(label.Text), label.Locate(), fix));
        return null;
    }

    private void CheckNotBlocked(int seat, WrittenString label)
    {
        if (_seats.IsBlocked(seat) && _seats.NameAt(seat) is { IsBlank: false } name)
        {
            _errors.Add(
                new UsageDiagnostic(UsageId.BlockedSeatNamed, Wording.BlockedSeatNamed(chart.Room.Seats[seat].Label, name), label.Locate())
            );
        }
    }

    /// <summary>The mistake of a call whose name is a label and whose label is none, or else null.</summary>
    private UsageDiagnostic? Swap(WrittenString label, IOperation name)
    {
        if (values.ConvertedString(name) is not { } other || chart.Room.FindSeat(other.Text) is not (>= 0 and var seat))
        {
            return null;
        }

        var message =
            $"the room has no seat {MessageText.Quote(label.Text)}, but it has {MessageText.Quote(other.Text)}; "
            + "write the label first, and then the name";
        var diagnostic = new UsageDiagnostic(UsageId.UnknownSeat, message, label.Locate());
        if (_seats.IsBlocked(seat) || label.Expression is not LiteralExpressionSyntax || name.Syntax is not LiteralExpressionSyntax)
        {
            return diagnostic;
        }

        SyntaxNode[] both = [label.Expression, name.Syntax];
        Array.Sort(both, (first, second) => first.SpanStart - second.SpanStart);
        var between = call.Syntax.SyntaxTree.GetText().ToString(TextSpan.FromBounds(both[0].Span.End, both[1].SpanStart));
        var change = new TextChange(TextSpan.FromBounds(both[0].SpanStart, both[1].Span.End), $"{both[1]}{between}{both[0]}");
        return diagnostic with { Fix = new SourceEdit("Swap the label and the name", change) };
    }

    private void ReportUnknownTable(WrittenString id, KnownList names)
    {
        var message = TableIds.DescribeUnknown(chart.Room, id.Text);
        if (
            call.Argument("id") is IFieldReferenceOperation
            {
                Field.ContainingType: { Name: MemberNames.Tables, ContainingType: { } owner }
            }
        )
        {
            message = $"this constant is a table of {owner.Name}, but here {message}";
        }

        var meant = TableIds.Suggest(chart.Room, id.Text);
        var hasRoom = meant is not null && TextsOf(names.Entries.Skip(UsableSeats(meant).Count)).All(name => name.IsBlank);
        _errors.Add(new UsageDiagnostic(UsageId.UnknownTable, message, id.Locate(), hasRoom ? id.ChangeTo(meant) : null));
    }
}
