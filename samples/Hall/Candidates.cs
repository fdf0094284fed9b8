using Sitdown;

/// <summary>Made-up candidates, in place of <c>Roster.Load("candidates.xlsx")</c>.</summary>
internal static class Candidates
{
    private static readonly string[] GivenNames = (
        "Ada Amir Anouk Ben Chidi Chloé Dmitri Elif Emma Farah Finn Greta Hana Hugo Ines Isaac Jamal Jonas Kira Lars Leila Luca Maja Maximiliane Mei Nadia "
        + "Noah Olga Omar Paula Priya Rafael Ruth Seán Sofia Tariq Tomáš Uma Victor Yara Zoë"
    ).Split(' ');

    private static readonly string[] FamilyNames = (
        "Abara,Åberg,Andersson,Baker,Becker,Çelik,Chen,Costa,de Vries,Dubois,Edwards,Fernández,Fischer,García,Gupta,Haddad,Hoffmann,Ito,Jansen,Kaya,Kim,"
        + "Kowalski,Larsen,Lefèvre,Martin,Mensah,Müller,Nguyễn,Novák,O'Brien,Okafor,Özdemir,Patel,Petrov,Quinn,Rahimi,Rossi,Schulze-Hohenlohe,Silva,Singh,"
        + "Tanaka,Taylor,van Dijk,Weiß,Williams,Yılmaz,Zhang"
    ).Split(',');

    private static readonly string[] Papers = ["Biology", "Chemistry", "Physics", "Biology", "Geography", "Chemistry", "Physics"];

    public static Roster MakeUp(int count) =>
        Roster.From(
            Enumerable
                .Range(0, count)
                .Select(number =>
                    new RosterEntry(
                        $"{270_001 + number}",
                        GivenNames[number * 7 % GivenNames.Length],
                        FamilyNames[number * 11 % FamilyNames.Length]
                    )
                        .With("Paper", Papers[number % Papers.Length])
                        .With(
                            "Needs",
                            number % 97 == 5 ? "wheelchair"
                                : number % 25 == 3 ? "extra time"
                                : ""
                        )
                )
        );
}
