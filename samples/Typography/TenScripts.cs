using Sitdown;

namespace Typography;

// No font is named for most scripts: each name falls back to one that has its letters.
// Chinese and Japanese share letters but not their forms, so the Japanese desk states its language.
[FreeSeatingChart(Columns = 6, Title = "Welcome class", Font = "Noto Sans, Noto Naskh Arabic", Gutter = "14pt", Stroke = "1.2pt")]
[BlockStyle(ChartPart.Table, Radius = "6pt"), TextStyle("japanese", Lang = "ja")]
[HTable("Nguyễn Thị Thảo", "Łucja Żak"), HTable("Ελένη Δήμου", "Νίκος"), HTable("Ольга Петрова", "Богдан")]
[HTable("محمد علي", "فاطمة الزهراء"), HTable("שרה כהן", "נועה לוי 7b"), HTable("प्रिया शर्मा", "अर्जुन")]
[HTable("สมศักดิ์ ใจดี", "มาลี"), HTable("王小明", "李华"), HTable("𠮷田 直子", "さくら", Style = "japanese")]
[HTable("김민준", "이서연"), HTable("கார்த்திக்", "মৌসুমী"), HTable("ნინო", "ሰላም")]
internal static partial class TenScripts;
