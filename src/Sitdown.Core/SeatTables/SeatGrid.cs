namespace Sitdown.Core;

/// <summary>Gives seats that have coordinates the cells of a grid, so that rows, neighbours and aisles stay what they are.</summary>
internal static class SeatGrid
{
    // As shares of the usual distance between two seats: how far those of one track stray, and how far apart two tracks are at least.
    private const double Jitter = 0.3;
    private const double LeastGap = 0.55;

    // A gap of so many pitches is an aisle, and takes a cell.
    private const double Aisle = 1.3;

    // Wider gaps say no more, and would only make the seats small on the page.
    private const int MostSteps = 6;

    /// <summary>Each seat's column and row, from 0.</summary>
    public static (int Column, int Row)[] CellsOf(SeatPoints points)
    {
        var seats = Enumerable.Range(0, points.All.Length).ToList();
        var rows = TracksOf(Array.ConvertAll(points.All, point => point.Y), points.Nearest);
        var lines = rows is null
            ? new BentRows(points).Find()
            : [.. seats.OrderBy(seat => points.All[seat].X).GroupBy(seat => rows[seat]).Select(row => row.ToArray())];
        var pitch = PitchOf(lines.SelectMany(line => line.Zip(line.Skip(1), points.Distance))) ?? points.Nearest;
        var columns = rows is null ? null : TracksOf(Array.ConvertAll(points.All, point => point.X), pitch);
        if (columns is null || !AreKeptTogether(lines, columns, points, pitch))
        {
            columns = ColumnsAlong(lines, points, pitch);
        }

        rows ??= Stack(lines, columns, points);
        return [.. seats.Select(seat => (columns[seat], rows[seat]))];
    }

    /// <summary>Most gaps are between neighbours, but between desks for two, every other one is an aisle.</summary>
    private static double? PitchOf(IEnumerable<double> gaps) => SeatPoints.Quantile(gaps, 0.25);

    private static int StepsOver(double gap, double pitch) =>
        gap < Aisle * pitch ? 1 : (int)Math.Max(2, Math.Min(Math.Round(gap / pitch), Limits.Tracks));

    /// <summary>The track of each value, or null if they do not lie in straight lines.</summary>
    private static int[]? TracksOf(double[] values, double distance)
    {
        var groups = new List<List<int>>();
        foreach (var seat in Enumerable.Range(0, values.Length).OrderBy(seat => values[seat]))
        {
            if (groups.Count == 0 || values[seat] - values[groups[groups.Count - 1][0]] > Jitter * distance)
            {
                groups.Add([]);
            }

            groups[groups.Count - 1].Add(seat);
        }

        var middles = groups.ConvertAll(group => group.Average(seat => values[seat]));
        var gaps = middles.Zip(middles.Skip(1), (before, after) => after - before).ToList();
        if (gaps.Exists(gap => gap < LeastGap * distance))
        {
            return null;
        }

        var pitch = PitchOf(gaps) ?? distance;
        var tracks = new int[values.Length];
        var track = 0;
        for (var index = 1; index < groups.Count; index++)
        {
            track += Math.Min(StepsOver(gaps[index - 1], pitch), MostSteps);
            groups[index].ForEach(seat => tracks[seat] = track);
        }

        return tracks;
    }

    /// <summary>Whether the columns give each seat its own cell, and part no neighbours.</summary>
    private static bool AreKeptTogether(List<int[]> lines, int[] columns, SeatPoints points, double pitch)
    {
        bool IsKept(int left, int right)
        {
            var steps = columns[right] - columns[left];
            return steps > 0 && (steps == 1) == (StepsOver(points.Distance(left, right), pitch) == 1);
        }

        return lines.TrueForAll(line => line.Zip(line.Skip(1), IsKept).All(isKept => isKept));
    }

    /// <summary>Each line is laid out step by step, and then shifted so that its seats are on average where they belong.</summary>
    private static int[] ColumnsAlong(List<int[]> lines, SeatPoints points, double pitch)
    {
        var left = points.All.Min(point => point.X);
        var columns = new int[points.All.Length];
        foreach (var line in lines)
        {
            for (var index = 1; index < line.Length; index++)
            {
                columns[line[index]] = columns[line[index - 1]] + StepsOver(points.Distance(line[index - 1], line[index]), pitch);
            }

            var offset = line.Average(seat => ((points.All[seat].X - left) / pitch) - columns[seat]);

            // Staggered rows are half a seat off, and must all round the same way.
            var shift = (int)Math.Min(Math.Floor(offset + 0.45), 2 * Limits.Tracks);
            Array.ForEach(line, seat => columns[seat] += shift);
        }

        var first = columns.Min();
        return Array.ConvertAll(columns, column => column - first);
    }

    /// <summary>From the top, each line goes below those that are above it; or if there are none, as far down as it lies.</summary>
    private static int[] Stack(List<int[]> lines, int[] columns, SeatPoints points)
    {
        var middle = (points.All.Min(point => point.X) + points.All.Max(point => point.X)) / 2;
        double HeightOf(int[] line) => points.All[line.OrderBy(seat => Math.Abs(points.All[seat].X - middle)).First()].Y;

        var fromTop = lines.Select(line => (Seats: line, Height: HeightOf(line))).OrderBy(line => line.Height).ToList();
        var pitch = RowPitchOf(lines, points);
        var lowest = new Dictionary<int, (int Row, double Height)>();
        var rows = new int[columns.Length];
        foreach (var (seats, height) in fromTop)
        {
            // Two lines that touched in one row would become neighbours.
            var around = seats.SelectMany(seat => Enumerable.Range(columns[seat] - 1, 3)).Where(lowest.ContainsKey).ToList();
            var row = (int)Math.Min(Math.Round((height - fromTop[0].Height) / pitch), Limits.Tracks);
            if (around.Count > 0)
            {
                var above = around.Max(column => lowest[column]);
                row = above.Row + Math.Min(StepsOver(height - above.Height, pitch), MostSteps);
            }

            foreach (var seat in seats)
            {
                rows[seat] = row;
                lowest[columns[seat]] = (row, height);
            }
        }

        return rows;
    }

    private static double RowPitchOf(List<int[]> lines, SeatPoints points)
    {
        double ToNextRow(int[] line)
        {
            var seat = line[line.Length / 2];
            var steps = points.Around(seat, MostSteps).Except(line).Select(other => points.All[other] - points.All[seat]);
            return steps.Where(step => Math.Abs(step.X) < points.Nearest).Select(step => Math.Abs(step.Y)).DefaultIfEmpty().Min();
        }

        return Math.Max(SeatPoints.Quantile(lines.Select(ToNextRow), 0.5) ?? 0, points.Nearest);
    }
}
