using System.Globalization;

namespace Sitdown.Benchmarks.Worker;

/// <summary>The names of peer.typ. No name comes twice.</summary>
internal static class Names
{
    public static string[] European { get; } =
        "Ada Tom Katja Maja Uram Liguo Benny Zoë Søren Łucja Yara Iñigo Sofia Олег Thảo Jiří".Split(' ');

    public static string[] ArabicAndChinese { get; } =
        "محمد 王芳 فاطمة 李娜 يوسف 张伟 مريم 刘洋 خالد 陈静 ليلى 杨磊 إبراهيم 赵敏 زينب 黄强".Split(' ');

    public static IEnumerable<string> Of(int page, int count, string[] given) =>
        Enumerable
            .Range(0, count)
            .Select(seat => string.Create(CultureInfo.InvariantCulture, $"{given[(seat + page) % given.Length]} {(page * count) + seat}"));
}
