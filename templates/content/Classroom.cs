using Sitdown;

// Equal letters that touch are one desk, and a dot is floor. The front is at the bottom.
[FloorPlan(
    """
        AA.AA.AA
        BB.BB.BB
        AA.AA.AA
        ........
        ...TT...
        """,
    Title = "Room 12"
)]
[Legend('T', Fixture = "Teacher")]
[Labels]
partial class Classroom;
