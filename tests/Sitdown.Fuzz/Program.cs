using SharpFuzz;
using Sitdown.Fuzz;

// With a target alone, this runs under afl-fuzz; see tests/fuzz.sh. With a file as well, it replays that input.
if (args.Length > 1)
{
    FuzzTargets.Run(args[0], File.ReadAllBytes(args[1]));
    return;
}

Fuzzer.Run(stream =>
{
    using var input = new MemoryStream();
    stream.CopyTo(input);
    FuzzTargets.Run(args[0], input.ToArray());
});
