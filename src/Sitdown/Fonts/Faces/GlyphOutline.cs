using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Sitdown.Geometry;

namespace Sitdown.Fonts;

/// <summary>Collects the outline that HarfBuzz draws. HarfBuzz turns quadratic curves into cubic ones.</summary>
internal sealed unsafe class GlyphOutline
{
    private static readonly IntPtr Functions = CreateFunctions();

    private readonly List<PathStep> _steps = [];
    private readonly double _em;

    private GlyphOutline(double em) => _em = em;

    /// <summary>The outline in em, with y downwards.</summary>
    public static PathStep[] Of(IntPtr font, ushort glyph, int unitsPerEm)
    {
        var outline = new GlyphOutline(unitsPerEm);
        var handle = GCHandle.Alloc(outline);
        HarfBuzz.hb_font_draw_glyph(font, glyph, Functions, (void*)GCHandle.ToIntPtr(handle));
        handle.Free();
        return [.. outline._steps];
    }

    private static IntPtr CreateFunctions()
    {
        var functions = HarfBuzz.hb_draw_funcs_create();
        delegate* unmanaged[Cdecl]<IntPtr, IntPtr, IntPtr, float, float, IntPtr, void> move = &Move;
        delegate* unmanaged[Cdecl]<IntPtr, IntPtr, IntPtr, float, float, IntPtr, void> line = &Line;
        delegate* unmanaged[Cdecl]<IntPtr, IntPtr, IntPtr, float, float, float, float, float, float, IntPtr, void> cubic = &Cubic;
        delegate* unmanaged[Cdecl]<IntPtr, IntPtr, IntPtr, IntPtr, void> close = &Close;
        HarfBuzz.hb_draw_funcs_set_move_to_func(functions, move, data: 0, release: 0);
        HarfBuzz.hb_draw_funcs_set_line_to_func(functions, line, data: 0, release: 0);
        HarfBuzz.hb_draw_funcs_set_cubic_to_func(functions, cubic, data: 0, release: 0);
        HarfBuzz.hb_draw_funcs_set_close_path_func(functions, close, data: 0, release: 0);
        return functions;
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Move(IntPtr functions, IntPtr outline, IntPtr state, float x, float y, IntPtr data) =>
        Add(outline, PathStep.MoveTo(x, y));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Line(IntPtr functions, IntPtr outline, IntPtr state, float x, float y, IntPtr data) =>
        Add(outline, PathStep.LineTo(x, y));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Cubic(
        IntPtr functions,
        IntPtr outline,
        IntPtr state,
        float x1,
        float y1,
        float x2,
        float y2,
        float x,
        float y,
        IntPtr data
    ) => Add(outline, PathStep.CurveTo(x1, y1, x2, y2, x, y));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Close(IntPtr functions, IntPtr outline, IntPtr state, IntPtr data) => Add(outline, PathStep.Close);

    private static void Add(IntPtr handle, PathStep step)
    {
        var outline = (GlyphOutline)GCHandle.FromIntPtr(handle).Target!;
        var em = outline._em;
        outline._steps.Add(
            new PathStep(step.Verb, step.X / em, (0 - step.Y) / em, step.X1 / em, (0 - step.Y1) / em, step.X2 / em, (0 - step.Y2) / em)
        );
    }
}
