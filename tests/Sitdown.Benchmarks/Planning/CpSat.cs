using Google.OrTools.Sat;

namespace Sitdown.Benchmarks.Planning;

/// <summary>The same problems for OR-Tools' CP-SAT, which may use every core.</summary>
internal static class CpSat
{
    /// <summary>The lowest cost found in the time, or null if there was no plan yet.</summary>
    public static double? Solve(Instance instance, int seed, double seconds)
    {
        var model = new CpModel();
        model.Minimize(instance.Near is null ? TablesCost(model, instance) : GridCost(model, instance));
        using var solver = new CpSolver { StringParameters = $"max_time_in_seconds:{seconds:0.000} random_seed:{seed}" };
        return solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? solver.ObjectiveValue : null;
    }

    private static LinearExpr GridCost(CpModel model, Instance instance)
    {
        IntVar[] Variables(int values) => [.. Enumerable.Range(0, instance.People).Select(_ => model.NewIntVar(0, values - 1, ""))];
        var (columns, rows, seats) = (Variables(instance.Columns), Variables(instance.Rows), Variables(instance.Columns * instance.Rows));
        for (var person = 0; person < instance.People; person++)
        {
            model.Add(seats[person] == (rows[person] * instance.Columns) + columns[person]);
        }

        model.AddAllDifferent(seats);
        return LinearExpr.Sum(
            instance
                .Near!.Select(wish =>
                {
                    var (across, along) = (model.NewIntVar(0, instance.Columns - 1, ""), model.NewIntVar(0, instance.Rows - 1, ""));
                    model.AddAbsEquality(across, columns[wish[0]] - columns[wish[1]]);
                    model.AddAbsEquality(along, rows[wish[0]] - rows[wish[1]]);
                    model.Add(across + along >= 1);
                    return (across + along) * wish[2];
                })
                .ToList()
        );
    }

    private static LinearExpr TablesCost(CpModel model, Instance instance)
    {
        var tables = Enumerable.Range(0, instance.Tables).ToList();
        var sitsAt = Enumerable.Range(0, instance.People).Select(_ => tables.ConvertAll(_ => model.NewBoolVar(""))).ToList();
        sitsAt.ForEach(choices => model.AddExactlyOne(choices));
        tables.ForEach(table => model.Add(LinearExpr.Sum(sitsAt.Select(choices => choices[table])) <= instance.Seats));
        return LinearExpr.Sum(
            instance
                .Together!.Select(wish =>
                {
                    var isBroken = model.NewBoolVar("");
                    tables.ForEach(table => model.Add(sitsAt[wish[0]][table] == sitsAt[wish[1]][table]).OnlyEnforceIf(isBroken.Not()));
                    return isBroken * wish[2];
                })
                .ToList()
        );
    }
}
