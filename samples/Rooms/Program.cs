// Rooms as people describe them: by their walls, and by what stands beside what. Nothing is styled.
using Sitdown;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
Print(Horseshoe.Chart, "horseshoe");
Print(LabLesson.Chart, "lab-lesson");
Print(LabGroups.Chart, "lab-groups");
Print(LabExam.Chart, "lab-exam");
Print(Boardroom.Chart, "boardroom");
Print(Office.Chart, "office");
Print(Orchestra.Chart, "orchestra");

void Print(SeatingChart room, string name)
{
    var names = Candidates.MakeUp(room.Seats.Count).People.Select(person => person.Name);
    room.WithNames(names).Render(Path.Combine(folder, name + ".pdf"), new ChartRenderOptions { Fonts = FontLibrary.Bundled });
}
