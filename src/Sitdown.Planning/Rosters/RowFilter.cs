using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Knows the rows of an export that are not people to be seated.</summary>
internal sealed class RowFilter(ColumnMap map, List<SheetRow> rows, SheetRow? header, bool keepEveryone)
{
    private static readonly WordSet Staff = new(
        """
        teacher noneditingteacher editingteacher instructor ta teachingassistant tutor designer observer grader administrator admin manager
        aide guardian parent relative proctor staff lehrer lehrerin lehrkraft trainer trainerin dozent dozentin enseignant enseignante
        professeur profesor profesora docente docent leraar leerkracht
        """
    );

    private static readonly WordSet Gone = new(
        """
        tobedeleted deleted inactive withdrawn dropped unenrolled geloscht inaktiv abgemeldet ausgetreten supprime inactif radie eliminado
        inactivo baja verwijderd inactief uitgeschreven
        """
    );

    private static readonly WordSet TestAccounts = new(
        """
        teststudent studenttest testteilnehmer testschuler etudianttest elevetest estudiantedeprueba alumnodeprueba testcursist testleerling
        """
    );

    private static readonly WordSet Summaries = new(
        """
        pointspossible moglichepunkte moglichepunktzahl pointspossibles puntosposibles mogelijkepunten total totals grandtotal average
        classaverage overallaverage summe gesamt insgesamt anzahl durchschnitt mittelwert moyenne effectif promedio totaal gemiddelde aantal
        points date punkte datum
        """
    );

    // Where nobody is a learner, as at a staff meeting or a wedding, a teacher or a parent is a guest like any other.
    private readonly bool _hasLearners = map.Role is not null && rows.Exists(row => HeaderWords.Learners.Has(row[map.Role]));

    private readonly bool _isWide = 2 * rows.Count(row => row.Filled.Skip(1).Any()) > rows.Count;

    /// <summary>Why a row is left out, or null if it is a person.</summary>
    public string? Reason(SheetRow row, PersonName name)
    {
        if (!Folding.HasLetter(name.Whole) && !(keepEveryone && name.Whole.Length > 0))
        {
            return name.Whole.Length == 0 ? "it has no name" : $"{MessageText.Quote(name.Whole)} is not a name";
        }

        if (header is { } headers && row.Filled.SequenceEqual(headers.Filled, StringComparer.OrdinalIgnoreCase))
        {
            return "it repeats the header";
        }

        var exclusion = keepEveryone ? null : Exclusion(row, name);
        return exclusion is null ? null : $"{MessageText.Quote(name.Whole)} {exclusion}";
    }

    private string? Exclusion(SheetRow row, PersonName name)
    {
        var key = Folding.Key(name.Whole);
        if (IsRemark(row, name.Whole) || Summaries.HasKey(key.Trim("0123456789".ToCharArray())))
        {
            return "is a remark or a total";
        }

        if (TestAccounts.HasKey(key) || key.EndsWith("previewuser", StringComparison.Ordinal))
        {
            return "is a test account";
        }

        if (_hasLearners && Staff.Has(row[map.Role]))
        {
            return $"has the role {MessageText.Quote(row[map.Role])}";
        }

        return Gone.Has(row[map.Status]) ? $"has the status {MessageText.Quote(row[map.Status])}" : null;
    }

    private bool IsRemark(SheetRow row, string name)
    {
        if (name.StartsWith("```", StringComparison.Ordinal))
        {
            return true;
        }

        var isLoneCell = _isWide && !row.Filled.Skip(1).Any();
        return isLoneCell && name.Any(letter => char.IsDigit(letter) || letter is ':' or '#');
    }
}
