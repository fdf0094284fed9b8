namespace Sitdown.Search;

/// <summary>Simulated annealing: swaps people, and takes a turn for the worse less and less often.</summary>
internal sealed class Annealer
{
    private const int Stages = 64;
    private const int WorkPerStep = 4;
    private const int WorkPerPulse = 1 << 18;
    private const double StrainShare = 0.25;

    private readonly Problem _problem;
    private readonly Dice _dice;
    private readonly Seating _seating;
    private readonly Suspects _suspects;
    private readonly Proposals _proposals;
    private readonly PullTable? _pulls;
    private readonly int[] _involved;
    private Schedule _schedule = new() { Temperature = default };
    private double _temperature,
        _breach,
        _move,
        _energy,
        _slack;
    private bool _isDone;

    public Annealer(Problem problem, Dice dice, Meter meter)
    {
        (_problem, _dice, _seating, _pulls, Best) = (
            problem,
            dice,
            new Seating(problem, meter),
            PullTable.For(problem),
            new Champion(problem)
        );
        (_suspects, _proposals) = (new Suspects(problem, _seating, dice), new Proposals(problem, _seating, dice));
        var everyone = Enumerable.Range(0, problem.People).ToArray();
        var involved = Array.FindAll(everyone, person => problem.Duties[person].Length + problem.Attraction.Links[person].Length > 0);
        _involved = involved.Length > 0 ? involved : everyone;
    }

    public Champion Best { get; }

    public Seating Current => _seating;

    /// <summary>The number of people whom any rule or wish is about.</summary>
    public int Involved => _involved.Length;

    /// <summary>Goes on from a complete seating.</summary>
    public void Load(int[] seats)
    {
        _seating.Load(seats);
        _pulls?.Reset(seats);
        Best.Offer(_seating);
    }

    public void Run(Schedule schedule, long work)
    {
        var meter = _seating.Meter;
        _schedule = schedule;
        _suspects.Reset(onlyBreaches: schedule.IsRepair);
        _isDone = schedule.IsRepair ? _seating.Score.Breaches == 0 : Best.IsPerfect;
        (_temperature, _breach, _move) = (schedule.Temperature.From, schedule.Breach.From, schedule.Move.From);
        for (var stage = 0; stage <= Stages && !_isDone; stage++)
        {
            // The last stage only goes downhill.
            _temperature = stage < Stages ? _temperature : 0;
            if (schedule.Stiffens)
            {
                _seating.Stiffen();
            }

            SetEnergy(Energy());
            for (var end = meter.Work + (work / Stages) + 1; meter.Work < end && !_isDone; meter.Pulse())
            {
                StepUntil(Math.Min(end, meter.Work + WorkPerPulse));
            }

            (_temperature, _breach, _move) = (
                _temperature * Ratio(schedule.Temperature),
                _breach * Ratio(schedule.Breach),
                _move * Ratio(schedule.Move)
            );
        }
    }

    /// <summary>The 64th root, by square roots: unlike powers, they are exactly the same on every machine.</summary>
    private static double Ratio((double From, double To) range)
    {
        var ratio = range.From > 0 ? range.To / range.From : 1;
        for (var root = 1; root < Stages; root *= 2)
        {
            ratio = Math.Sqrt(ratio);
        }

        return ratio;
    }

    private void StepUntil(long end)
    {
        var (meter, spots) = (_seating.Meter, _problem.Map.Spots);
        while (meter.Work < end && !_isDone)
        {
            meter.Work += WorkPerStep;
            var person =
                _schedule.Focus > 0 && _dice.Percent(_schedule.Focus) && _suspects.Pick() is >= 0 and var suspect
                    ? suspect
                    : _dice.Pick(_involved);
            var (from, to) = (_seating.SeatOf[person], _proposals.Seat(person));
            var allowance = _temperature * _dice.Exponential();
            var isGroup = _proposals.HasGroups && spots[from].Table != spots[to].Table && _dice.Percent(20);
            if (
                isGroup
                || (
                    from != to
                    && (
                        _pulls is null || _schedule.IsRepair || _pulls.Change(person, from, _seating.PersonAt[to], to) - _slack <= allowance
                    )
                )
            )
            {
                Try(from, to, isGroup, allowance);
            }
        }
    }

    private void Try(int from, int to, bool isGroup, double allowance)
    {
        var before = _seating.Score;
        _seating.BeginTrial();
        if (isGroup)
        {
            _proposals.SwapGroups(from, to);
        }
        else
        {
            _seating.Swap(from, to);
        }

        var energy = Energy();
        if (_schedule.IsDescent ? before.IsBetterThan(_seating.Score, Best.Tolerance) : energy - _energy > allowance + Best.Tolerance)
        {
            _seating.UndoTrial();
            return;
        }

        SetEnergy(energy);
        foreach (var move in _seating.Trial)
        {
            _suspects.Add(move.Person);
            _seating.Meter.Work += _pulls?.Move(move.Person, move.From, move.To) ?? 0;
        }

        _isDone = (Best.OfferTrial(_seating) && Best.IsPerfect) || (_schedule.IsRepair && _seating.Score.Breaches == 0);
    }

    /// <summary>The slack is all that a swap could gain other than in attraction.</summary>
    private void SetEnergy(double energy) => (_energy, _slack) = (energy, energy - _seating.Score.Pull + Best.Tolerance);

    private double Energy()
    {
        ref readonly var score = ref _seating.Score;
        var wishes = _schedule.IsRepair ? 0 : score.Cost + (_schedule.Guidance * (score.WeightedSlips - score.Broken));
        var rules = _breach * (score.Breaches + (StrainShare * score.Strain));
        return rules + (_move * score.Moves) + wishes + (_schedule.Unevenness * (score.Unevenness - _problem.Shares.LeastUnevenness));
    }
}
