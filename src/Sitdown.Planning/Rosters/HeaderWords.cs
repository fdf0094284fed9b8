using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

internal enum ColumnKind
{
    Unknown,
    Given,
    Preferred,
    Family,
    PreferredFamily,
    SecondFamily,
    Particle,

    /// <summary>"Name": the whole name, or whichever part no other column holds.</summary>
    Name,
    Whole,
    WholeFamilyFirst,

    /// <summary>"Student": a name or a number.</summary>
    Person,
    Id,
    Role,
    Status,

    /// <summary>An address, login or date of birth, which tells namesakes apart.</summary>
    Personal,
    Other,
}

/// <summary>What headers mean, in English, German, French, Spanish and Dutch. Of two words of one kind, the earlier is preferred.</summary>
internal static partial class HeaderWords
{
    public static readonly WordSet Learners = new(
        """
        student students pupil pupils learner candidate candidates participant participants schuler schulerin schulerinnen schueler sus
        studentin studierende studierender teilnehmer teilnehmerin teilnehmende kandidat kandidatin prufling eleve eleves etudiant etudiante
        etudiants apprenant candidat alumno alumna alumnoa alumnos alumnado estudiante estudiantes participante leerling leerlingen
        studenten deelnemer cursist kandidaat
        """
    );

    private static readonly WordSet Others = new(
        "guest guests attendee person people member child gast gaste kind invite invites invitado"
    );

    private static readonly WordSet Links = new("del dela de du des der van vande of ofthe");

    private static readonly WordSet Qualifiers = new("legal official sis amtlicher");

    private static readonly (ColumnKind Kind, WordSet Words)[] Vocabulary =
    [
        (
            ColumnKind.Given,
            new(
                """
                firstname firstnames givenname givennames forename forenames christianname first given fname vorname vornamen prenom prenoms
                prenom1 nombredepila primernombre voornaam voornamen
                """
            )
        ),
        (
            ColumnKind.Preferred,
            new(
                """
                preferredfirstname preferredgivenname preferredforename preferredname chosenname knownas rufname prenomdusage prenomusuel
                nombrepreferido roepnaam
                """
            )
        ),
        (
            ColumnKind.Family,
            new(
                """
                lastname lastnames surname surnames familyname last lname nachname familienname zuname nomdefamille apellidos apellido
                primerapellido 1erapellido apellido1 apellidopaterno achternaam familienaam longname langname
                """
            )
        ),
        (ColumnKind.PreferredFamily, new("preferredsurname preferredlastname preferredfamilyname nomdusage")),
        (ColumnKind.SecondFamily, new("segundoapellido 2oapellido 2apellido apellido2 apellidomaterno")),
        (ColumnKind.Particle, new("tussenvoegsel tussenvoegsels tussenv voorvoegsel voorvoegsels")),
        (ColumnKind.Name, new("name names namen nom noms nombre nombres naam nomdenaissance")),
        (
            ColumnKind.Whole,
            new(
                """
                fullname displayname firstlast firstnamelastname firstnamesurname firstandlastname nameandsurname vollstandigername
                vollername anzeigename vornamenachname vornamename vorundnachname vorundzuname nomcomplet prenomnom prenometnom
                nombrecompleto nombreyapellidos nombreyapellido nombreapellidos volledigenaam voorenachternaam
                """
            )
        ),
        (
            ColumnKind.WholeFamilyFirst,
            new(
                """
                lastfirst lastfirstmiddle lastfirstm sortablename lastnamefirstname surnameforename surnamefirstname nachnamevorname
                namevorname familiennamevorname nomprenom nometprenom nomsetprenoms apellidosynombre apellidosynombres apellidoynombre
                apellidosnombre achternaamvoornaam naamvoornaam
                """
            )
        ),
        (
            ColumnKind.Id,
            new(
                """
                sourcedid matrikelnummer matrikelnr matrnr mtknr matriculationnumber id idnumber idnummer idno idnr userid orgdefinedid
                admissionnumber admissionno adno examnumber rollnumber rollno registrationnumber upn uln externkey kennnummer
                numerodidentification matricule ine numerodeid numerodeidentificacion matricula nia nie dni stamnummer stamnr llnr
                identifier identifiant identificador
                """
            )
        ),
        (ColumnKind.Role, new("role roles rolle rollen rol usertype enrollmenttype")),
        (ColumnKind.Status, new("status enrollmentstatus enrolmentstatus enrollmentstate statut estado")),
        (
            ColumnKind.Personal,
            new(
                """
                email emailaddress mail emailadresse adressedecourriel courriel correo correoelectronico direcciondecorreo emailadres
                username login loginid benutzername anmeldename gebruikersnaam birthdate dateofbirth dob birthday geburtsdatum geburtstag
                datedenaissance fechadenacimiento geboortedatum
                """
            )
        ),
        (
            ColumnKind.Other,
            new(
                """
                class section group groups course form year grade score points date notes comment comments gender sex paper room seat table
                no nr number klasse kurs gruppe gruppen note punkte datum bemerkung geschlecht raum classe groupe sexe clase grupo curso
                fecha sexo nota klas groep geslacht cijfer subject city phone address password
                """
            )
        ),
    ];

    private static readonly WordSet Numbers = new("id idnumber number no nr num nummer numero n code codigo");

    /// <summary>The kind of a header, and its rank among headers of that kind: the lowest is preferred.</summary>
    public static (ColumnKind Kind, int Rank) Meaning(string header)
    {
        // Half of a remark shows a split at the wrong separator.
        if (header.Length is 0 or > 80 || header.Contains('(', StringComparison.Ordinal) != header.Contains(')', StringComparison.Ordinal))
        {
            return default;
        }

        // "Name (Last, First)" is told by its remark, and "Apellido(s)" without it.
        var meaning = OfKey(Folding.Key(Remark().Replace(header, "")));
        var remark = OfKey(Folding.Key(Remark().Match(header).Value));
        var remarkTellsPart = remark.Kind is ColumnKind.Given or ColumnKind.Family or ColumnKind.WholeFamilyFirst;
        return meaning.Kind == ColumnKind.Name && remarkTellsPart ? remark : meaning;
    }

    private static (ColumnKind Kind, int Rank) OfKey(string key)
    {
        const int Qualified = 100;
        if (Listed(key) is { Kind: not ColumnKind.Unknown } listed)
        {
            return listed;
        }

        if (Learners.HasKey(key) || Others.HasKey(key))
        {
            return (ColumnKind.Person, 0);
        }

        foreach (var rest in Learners.Words.Concat(Others.Words).SelectMany(person => Without(key, person)))
        {
            if (Numbers.HasKey(rest))
            {
                return (ColumnKind.Id, Array.IndexOf(Numbers.Words, rest) - Qualified);
            }

            if (Listed(rest) is { Kind: not ColumnKind.Unknown } owned)
            {
                return (owned.Kind, owned.Rank - (Qualified / 2));
            }
        }

        var (kind, rank) = Qualifiers
            .Words.SelectMany(word => Without(key, word))
            .Select(Listed)
            .FirstOrDefault(found => found.Kind != ColumnKind.Unknown);
        return (kind, rank + Qualified);
    }

    /// <summary>What is left of "studentsname", "nomdeleleve" or "namedesschulers" without the person.</summary>
    private static IEnumerable<string> Without(string key, string word)
    {
        if (key.StartsWith(word, StringComparison.Ordinal))
        {
            yield return key[word.Length..];
            if (key.Length > word.Length && key[word.Length] == 's')
            {
                yield return key[(word.Length + 1)..];
            }
        }

        var end = key.LastIndexOf(word, StringComparison.Ordinal);
        if (end > 0 && key.AsSpan(end + word.Length) is "" or "s")
        {
            var head = key[..end];
            yield return head;
            foreach (var link in Links.Words.Where(link => head.EndsWith(link, StringComparison.Ordinal)))
            {
                yield return head[..^link.Length];
            }
        }
    }

    private static (ColumnKind Kind, int Rank) Listed(string key) =>
        Vocabulary.Select(entry => (entry.Kind, Rank: Array.IndexOf(entry.Words.Words, key))).FirstOrDefault(found => found.Rank >= 0);

    [GeneratedRegex(@"[(（\[][^)）\]]*[)）\]]")]
    private static partial Regex Remark();
}
