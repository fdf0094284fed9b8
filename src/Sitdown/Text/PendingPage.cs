using Sitdown.Frames;

namespace Sitdown.Text;

/// <summary>A page that is yet to be typeset. It is pure, and may run on any thread.</summary>
internal delegate PageFrame PendingPage(Typesetter typesetter);
