using Sitdown.Fonts;

namespace Sitdown.Tests.Fonts;

/// <summary>The packed faces are matched by traits that are not read from their files.</summary>
public class BundledFaceTests
{
    [Fact]
    public void Each_face_is_matched_by_what_its_file_says()
    {
        var faces = BundledFaces.Sans();

        Assert.Equal(faces.Select(face => Describe(face.Info!.Traits)), faces.Select(face => Describe(face.Traits)));
        Assert.Equal(4, faces.DistinctBy(face => face.Info!.Traits.Names.PostScriptName).Count());
    }

    private static object Describe(FaceTraits face) =>
        (
            face.Family,
            string.Join(',', face.Aliases),
            face.Names.FullName,
            face.Names.PostScriptName,
            face.Weight,
            face.Slant,
            face.Stretch
        );
}
