using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Printing;

/// <summary>Adds to the items of a page. It is pure, and may run on any thread.</summary>
internal delegate void PaintStep(PageFrame page, Typesetter typesetter, List<FrameItem> items);

/// <summary>
/// The steps that paint a page or a group on it. Users' code records them in order, and the slow part of each runs later.
/// </summary>
/// <param name="parent">The layer that a group lies on.</param>
/// <param name="openGroup">Adds the group to some items, and gives the list for its own.</param>
internal sealed class Layer(Layer? parent = null, Func<List<FrameItem>, List<FrameItem>>? openGroup = null)
{
    private List<PaintStep> _steps = [];
    private PaintStep? _group;

    public void Add(PaintStep step) => LastSteps().Add(step);

    public void Paint(PageFrame page, Typesetter typesetter, List<FrameItem> items) => Paint(_steps, page, typesetter, items);

    private static void Paint(List<PaintStep> steps, PageFrame page, Typesetter typesetter, List<FrameItem> items) =>
        steps.ForEach(step => step(page, typesetter, items));

    /// <summary>What is drawn later lies on top, so a group starts anew once anything has been drawn outside it.</summary>
    private List<PaintStep> LastSteps()
    {
        if (parent?.LastSteps() is { } outer && (outer.Count == 0 || !ReferenceEquals(outer[^1], _group)))
        {
            List<PaintStep> steps = [];
            _steps = steps;
            _group = (page, typesetter, items) => Paint(steps, page, typesetter, openGroup!(items));
            outer.Add(_group);
        }

        return _steps;
    }
}
