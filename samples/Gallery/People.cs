namespace Gallery;

/// <summary>Invented names to fill large rooms.</summary>
internal static class People
{
    private static readonly string[] Given =
    [
        "Ada",
        "Bruno",
        "Chiara",
        "Deniz",
        "Elif",
        "Femi",
        "Greta",
        "Hugo",
        "Imani",
        "Jonas",
        "Kaori",
        "Luca",
        "Mina",
        "Noah",
        "Olga",
        "Priya",
        "Rafael",
        "Sana",
        "Tomás",
    ];

    private static readonly string[] Family =
    [
        "Abara",
        "Berger",
        "Costa",
        "Dubois",
        "Eriksen",
        "Fischer",
        "García",
        "Haddad",
        "Ito",
        "Jansen",
        "Kowalski",
        "Lind",
        "Moreau",
        "Novák",
        "Okafor",
        "Patel",
        "Rossi",
    ];

    public static IEnumerable<string> FullNames(int count) =>
        Enumerable.Range(0, count).Select(index => $"{Given[index * 7 % Given.Length]} {Family[index * 5 % Family.Length]}");
}
