// Run it with: dotnet run room.cs
// Outside this repository, write "#:package Sitdown@2.0.0" in place of the next line.
#:project ../../src/Sitdown/Sitdown.csproj

using Sitdown;

Room.Render("room.pdf");
Console.WriteLine(Room.Chart);

[SeatingChart(Title = "Maths R103")]
[Row("Tom, Katja", "Maja, Peter", "")]
[Row("Uram, Liguo", "Benny, Tatjana", "Kim, John")]
[Row("", "*Teacher*", "")]
internal static partial class Room;
