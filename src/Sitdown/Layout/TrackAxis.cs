using System.Runtime.CompilerServices;
using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>Where some of a scene's columns, or of its rows, lie along one side of a box.</summary>
internal sealed class TrackAxis
{
    private readonly TrackEdges _edges;
    private readonly int _firstTrack;
    private readonly double _gutter;

    // The start of each track, and one more where a track after the last would start.
    private readonly double[] _starts;

    /// <param name="edges">All the tracks of the scene.</param>
    /// <param name="firstTrack">The first that is shown, from 0.</param>
    /// <param name="sizes">The size of each that is shown, in points.</param>
    /// <param name="gutter">The gap between two.</param>
    public TrackAxis(TrackEdges edges, int firstTrack, double[] sizes, double gutter)
    {
        _edges = edges;
        _firstTrack = firstTrack;
        _gutter = gutter;
        _starts = new double[sizes.Length + 1];
        for (var track = 0; track < sizes.Length; track++)
        {
            _starts[track + 1] = _starts[track] + sizes[track] + gutter;
        }
    }

    /// <summary>The size of all tracks, which is less than that of the box if none of them is flexible.</summary>
    public double Length => _starts[^1] - _gutter;

    /// <summary>The part of the axis that lies between two edges of the scene, with the gutters inside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Start, double Size) Project(double from, double to, bool isReversed)
    {
        var start = _starts[_edges.EdgeAt(from) - _firstTrack];
        var end = _starts[_edges.EdgeAt(to) - _firstTrack];
        return (isReversed ? _starts[^1] - end : start, end - start - _gutter);
    }
}
