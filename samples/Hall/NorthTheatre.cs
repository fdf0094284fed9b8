using Sitdown;

/// <summary>Odd numbers are left of the aisle and even ones right of it, as on the seats themselves. There is no row I.</summary>
[SeatMap(
    """
        .    .    J9   J7   J5   J3   J1   .    J2   J4   J6   J8   J10
        H13  H11  H9   H7   H5   H3   H1   .    H2   H4   H6   H8   H10  H12  H14
        G13  G11  G9   G7   G5   G3   G1   .    G2   G4   G6   G8   G10  G12  G14
        F13  F11  F9   F7   F5   F3   F1   .    F2   F4   F6   F8   F10  F12  F14

        .    E11  E9   E7   E5   E3   E1   .    E2   E4   E6   E8   E10  E12
        .    D11  D9   D7   D5   D3   D1   .    D2   D4   D6   D8   D10  D12
        .    .    C9   C7   C5   C3   C1   .    C2   C4   C6   C8   C10
        .    .    B9   B7   B5   B3   B1   .    B2   B4   B6   B8   B10
        .    .    .    A7   A5   A3   A1   .    A2   A4   A6   A8
        [ Door ]  .    .    .    .    [  Lectern  ]
        """,
    Title = "North Theatre"
)]
[SeatRange("A7-A1 A2-A8", Tags = ["step-free"])]
[SeatRange("J6-J10", Blocked = true)]
internal static partial class NorthTheatre;
