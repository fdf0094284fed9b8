using System.Text.RegularExpressions;
using Sitdown.Preview.Views;
using Sitdown.Studio.Editing;
using Sitdown.Studio.Files;
using Sitdown.Studio.Sessions;

namespace Sitdown.Studio.Tests;

public class RandomEditTests
{
    private const int Edits = 12;
    private const int SeedCount = 24;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, SeedCount)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_room_read_back_is_the_room_shown_and_undoing_all_gives_the_same_bytes(int seed)
    {
        var random = new Random(seed);
        var isJson = seed % 3 == 0;
        var name = isJson ? "a.room.json" : "Room.cs";
        var original = new RandomSource(random, isJson).Write();
        using var project = new Project().With(name, original);
        for (var count = 0; count < Edits; count++)
        {
            var before = project.View;
            var request = RandomRequest(random, project);
            var promised = request.Action is EditAction.Move or EditAction.Turn ? project.Session.Check(request).Item : null;

            var result = project.Session.Edit(request);

            var readBack = Project.Decode(new StudioSession(new Workspace(project.PathOf(name))).ViewOf(""));
            Assert.DoesNotContain(readBack.Problems, problem => problem.Id is ['C', 'S', ..] or not ['S', 'I', 'T', ..] or "SIT047");
            Assert.Equal(project.View.Pictures[0].Svg, readBack.Pictures[0].Svg);
            CheckItems(before, readBack, result.IsRefused ? null : request, promised);
            CheckText(before, readBack, request);
        }

        var edited = File.ReadAllBytes(project.PathOf(name));
        Assert.NotEqual(original, edited);
        Repeat(project, EditAction.Undo);
        Assert.Equal(original, File.ReadAllBytes(project.PathOf(name)));
        Repeat(project, EditAction.Redo);
        Assert.Equal(edited, File.ReadAllBytes(project.PathOf(name)));
    }

    private static void Repeat(Project project, EditAction action)
    {
        while (action == EditAction.Undo ? project.View.CanUndo : project.View.CanRedo)
        {
            Assert.False(project.Do(action).IsRefused);
        }
    }

    private static EditRequest RandomRequest(Random random, Project project)
    {
        EditAction[] actions =
        [
            EditAction.Move,
            EditAction.Move,
            EditAction.Move,
            EditAction.Turn,
            EditAction.Add,
            EditAction.Copy,
            EditAction.Delete,
        ];
        var items = project.Items;
        return project.Request(items.Count == 0 ? EditAction.Add : random.GetItems(actions, 1)[0]) with
        {
            Item = items.Count == 0 ? 0 : items[random.Next(items.Count)].Index,
            Dx = random.Next(-10, 10) / 10.0,
            Dy = random.Next(2) * random.Next(-10, 10) / 10.0,
            Value = 15 * random.Next(1, 24),
            Name = random.GetItems(["Desk", "Chair", "SeatBlock", "Cupboard", "Window"], 1)[0],
            Force = random.Next(2) == 0,
        };
    }

    /// <summary>A dragged item lands where the drag showed it, and the text of no other item changes.</summary>
    private static void CheckItems(PageView before, PageView after, EditRequest? made, ItemView? promised)
    {
        var isChanged = made?.Action is EditAction.Move or EditAction.Turn or EditAction.Delete;
        var isAdded = made?.Action is EditAction.Add or EditAction.Copy;
        var kept = before.Pictures[0].Items.Where(item => !isChanged || item.Index != made!.Item).Select(item => TextOf(before, item));
        var others = after
            .Pictures[0]
            .Items.Where(item => made?.Action is not (EditAction.Move or EditAction.Turn) || item.Index != made.Item);
        Assert.Equal(kept, others.SkipLast(isAdded ? 1 : 0).Select(item => TextOf(after, item)));
        if (made?.Action is not (EditAction.Move or EditAction.Turn))
        {
            return;
        }

        var old = before.Pictures[0].Items.Single(item => item.Index == made.Item);
        var moved = after.Pictures[0].Items.Single(item => item.Index == made.Item);
        Assert.Equal(promised!.Shape, moved.Shape);
        if (
            made.Action == EditAction.Move
            && old.Pose is not null
            && !TextOf(after, moved).Contains("LeftOf", StringComparison.OrdinalIgnoreCase)
        )
        {
            Assert.Equal(old.Numbers!["X"]!.Value + made.Dx, moved.Numbers!["X"]!.Value, 1e-5);
            Assert.Equal(old.Numbers["Y"]!.Value + made.Dy, moved.Numbers["Y"]!.Value, 1e-5);
        }
    }

    /// <summary>Line breaks stay of one kind, and a comment goes only with the argument or the brackets that it stands in.</summary>
    private static void CheckText(PageView before, PageView after, EditRequest request)
    {
        if (before.Files!.Values.SingleOrDefault() is not { } old || after.Files!.Values.SingleOrDefault() is not { } text)
        {
            return;
        }

        Assert.DoesNotMatch(old.Contains('\r', StringComparison.Ordinal) ? @"[^\r]\n" : @"\r", text);
        var mayLose = request.Action == EditAction.Delete || request.Force;
        Assert.True(mayLose || Regex.Matches(old, @"note\d+,").All(note => text.Contains(note.Value, StringComparison.Ordinal)));
    }

    private static string TextOf(PageView view, ItemView item) => view.Files![item.Source!.File][item.Source.Start..item.Source.End];
}
