// A consumer of the packages, which tests/other-systems.sh runs as Linux x64, Linux arm64 and Windows x64.
using Sitdown.Systems;

switch (args)
{
    case ["render", var folder]:
        SampleFiles.Write(folder);
        return 0;
    case ["fonts", var folder]:
        FontSamples.Write(folder);
        return 0;
    case ["saving", var folder]:
        return new SavingChecks(folder).Run();
    case ["save-until-killed", var path]:
        SavingChecks.SaveUntilKilled(path);
        return 1;
    default:
        Console.Error.WriteLine("usage: render|fonts|saving FOLDER");
        return 2;
}
