using Sitdown;

namespace Web;

[FloorPlan(
    """
        AA.AA.oo
        BB.BB.oo
        AA.AA.xW
        ...TT...
        """,
    Title = "Lab 2"
)]
[Legend('T', Fixture = "*Teacher*"), Legend('W', Tags = ["wheelchair"]), Labels]
internal static partial class Lab2;
