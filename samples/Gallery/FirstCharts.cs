using Sitdown;

namespace Gallery;

[SeatingChart(Title = "Maths R103")]
[Page(Width = "18cm", Height = "10cm", Margin = "8mm")]
[Row("Tom, Katja", "Maja, Peter", "")]
[Row("Uram, Liguo", "Benny, Tatjana", "Kim, John")]
[Row("", "*Teacher*", "")]
internal static partial class MathsR103;

[FreeSeatingChart(Columns = 6, Rows = 5, Title = "CS 101", FontSize = "16pt")]
[Page(Width = "15cm", Height = "10cm", Margin = "8mm")]
[VTable("Felix", "Pathi"), HTable("Sophie", "Tan"), Empty(2), VTable("Karl", "Ruhigül", Id = "Window")]
[Empty(4, 2), VTable("Keno", "Tom"), VTable("Laila", "Maria"), HTable("Max", "Sophie")]
[HTable("Arne", "Kathrin"), Empty(2), HTable("*Teacher*", Span = 2, FontSize = "20pt")]
internal static partial class Cs101;

// Debug numbers the items and outlines the floor, which shows how they flow.
[FreeSeatingChart(Columns = 6, Rows = 5, Title = "CS 101", FontSize = "16pt", Debug = true)]
[Page(Width = "15cm", Height = "10cm", Margin = "8mm")]
[VTable("Felix", "Pathi"), HTable("Sophie", "Tan"), Empty(2), VTable("Karl", "Ruhigül")]
[Empty(4, 2), VTable("Keno", "Tom"), VTable("Laila", "Maria"), HTable("Max", "Sophie")]
[HTable("Arne", "Kathrin"), Empty(2), HTable("*Teacher*", Span = 2, FontSize = "20pt")]
internal static partial class Cs101Debug;

// Most names share one size, and only the longest are smaller. NameFit.Uniform would give all of them the smallest.
[SeatingChart(Title = "Class 9a")]
[Row(
    "Maximiliane Schulze-Hohenlohe, Oluwaseun Adeyemi",
    "Anna-Lena Großkopf, Nguyễn Thị Thanh Thảo",
    "Christopher Montgomery, Zoë Müller-Lüdenscheidt",
    "María José de la Cruz, Seán O'Brien"
)]
[Row(
    "Aleksandra Wiśniewska, Jean-Baptiste Lefèvre",
    "Konstantinos Papadopoulos, Ayşe Yıldırım",
    "Владимир Кузнецов, Guðrún Jónsdóttir",
    "Siddharth Venkataraman, Li Na"
)]
[Row(
    "Francesca Di Benedetto, Mohammed Al-Rashid",
    "Charlotte van der Meulen, Jiří Procházka",
    "Ελένη Γεωργίου, Bartholomew Fitzgerald",
    "Yuki Takahashi, Søren Kristiansen"
)]
[Row(
    "Gabriela Fernández Ruiz, Thaddeus Okonkwo",
    "Elisabeth Rosenberger, Kim Min-jun",
    "João Pedro Gonçalves, Annabelle Whitaker",
    "Leopold Zimmermann, Fatima Zahra Benali"
)]
internal static partial class LongNames;
