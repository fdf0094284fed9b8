using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Export.Svg;

/// <summary>Writes the content of <c>svg</c> elements, on white paper. The pages of one file share their definitions.</summary>
/// <param name="isForHtml">Whether the pictures are those of a web page, which has their text beside them and searches them.</param>
internal sealed class SvgWriter(bool isForHtml) : IFrameVisitor
{
    private readonly ByteWriter _glyphs = new();
    private ByteWriter _body = new(16 * 1024);
    private bool _inSeat;
    private bool _inRepeated;

    // Inside a decoration or a described figure, text gets no label and a seat is only paint.
    private bool _exposesItems = true;

    // How much the open groups enlarge what they hold.
    private double _scale = 1;

    /// <summary>The seats of the last page, in the order of their elements.</summary>
    public List<SeatItem> Seats { get; } = [];

    public SvgDefinitions Definitions { get; } = new(isForHtml);

    public Func<string, SeatFacts>? FactsOfSeat { get; init; }

    public static ByteWriter ViewBox(ByteWriter output, PageFrame page) =>
        output.Bytes(" viewBox=\"0 0 "u8).Number(page.Width).Byte(' ').Number(page.Height).Byte('"');

    /// <summary>The elements of a page, which are valid until the next call.</summary>
    public ReadOnlySpan<byte> Write(PageFrame page)
    {
        _body.Clear();
        Seats.Clear();
        _body.Bytes("<rect"u8).Bounds(new Box(0, 0, page.Width, page.Height)).Bytes(" fill=\"#FFFFFF\"/>\n"u8);
        this.VisitAll(page.Items);
        return _body.Written;
    }

    public void Visit(BoxItem box)
    {
        if (box.Fill.IsVisible || box.Pen is not null)
        {
            _body.Bytes("<rect"u8).Bounds(box.Box).Paint(box.Fill, box.Pen).Bytes("/>\n"u8);
        }
    }

    public void Visit(PathItem path)
    {
        if (path.Fill.IsVisible || path.Pen is not null)
        {
            _body.Bytes("<path"u8).PathData(path.Steps).Paint(path.Fill, path.Pen).Bytes("/>\n"u8);
        }
    }

    public void Visit(ImageItem image) => Definitions.UsePicture(_body, image, _scale);

    public void Visit(ClipItem clip)
    {
        _body.Bytes("<g clip-path=\"url(#"u8).Text(Definitions.Clip(clip.Steps)).Bytes(")\">\n"u8);
        this.VisitAll(clip.Items);
        _body.Bytes("</g>\n"u8);
    }

    public void Visit(GroupItem group)
    {
        var isSearched = isForHtml && _exposesItems && (group.Bounds is not null || group.Role == GroupRole.Section);
        if (group.Transform.IsIdentity && group.ExposesItems && !isSearched)
        {
            WriteItems(group);
            return;
        }

        _body.Bytes("<g"u8);
        if (isSearched)
        {
            SearchAttributes.Write(_body, group);
        }

        if (!group.Transform.IsIdentity)
        {
            _body.Matrix(group.Transform);
        }

        if (group.Role == GroupRole.Decoration)
        {
            _body.Bytes(" aria-hidden=\"true\""u8);
        }
        else if (_exposesItems && group.Description is { } description)
        {
            _body.Bytes(" role=\"img\""u8).Attribute("aria-label"u8, description);
        }

        _body.Bytes(">\n"u8);
        var exposedBefore = _exposesItems;
        _exposesItems &= group.ExposesItems;
        var outerScale = _scale;
        _scale *= group.Transform.Scale;
        WriteItems(group);
        _scale = outerScale;
        _exposesItems = exposedBefore;
        if (isSearched && group.Bounds is { } bounds)
        {
            WriteHitArea(bounds);
        }

        _body.Bytes("</g>\n"u8);
    }

    public void Visit(SeatItem seat)
    {
        if (!_exposesItems)
        {
            this.VisitAll(seat.Items);
            return;
        }

        Seats.Add(seat);
        var tooltip = seat.Name is null ? seat.Label : $"{seat.Label}: {seat.Name}";
        _body.Bytes("<g"u8).Attribute("data-seat"u8, seat.Label).Attribute("data-name"u8, seat.Name);
        _body.Attribute("data-blocked"u8, seat.IsBlocked ? "" : null);
        if (!isForHtml)
        {
            WriteForScripts(FactsOfSeat?.Invoke(seat.Label) ?? new SeatFacts(seat.TableTitle, []));
        }

        _body.Bytes("><title>"u8).Text(SafeText.Escape(tooltip)).Bytes("</title>\n"u8);
        _inSeat = true;
        this.VisitAll(seat.Items);
        _inSeat = false;
        WriteHitArea(seat.Box);
        _body.Bytes("</g>\n"u8);
    }

    public void Visit(GlyphRunItem run)
    {
        if (run.Size <= 0)
        {
            return;
        }

        var scale = SvgDefinitions.UnitsPerEm / run.Size;
        _body.Bytes("<g"u8);
        if (!isForHtml && _exposesItems && !_inSeat && !string.IsNullOrWhiteSpace(run.Text))
        {
            _body.Bytes(" role=\"img\""u8).Attribute("aria-label"u8, run.Text);
        }

        _body.Bytes(" transform=\"translate("u8).Number(run.X).Byte(' ').Number(run.Y).Byte(')');
        _body.Bytes(" scale("u8).Number(1 / scale, 8).Bytes(")\""u8);
        _body.Paint(run.Fill, run.Pen, scale).Byte('>');
        _glyphs.Clear();
        foreach (var glyph in run.Glyphs)
        {
            if (Definitions.Glyph(run.Face, glyph.Id) is { } id)
            {
                Definitions.StartUse(_glyphs, id);
                Offset("x"u8, glyph.X * scale);
                Offset("y"u8, glyph.Y * scale);
                _glyphs.Bytes("/>"u8);
            }
        }

        if (isForHtml && !_inRepeated && run.Glyphs.Length > 2 && Definitions.IsFrequent(_glyphs.Written))
        {
            Definitions.StartUse(_body, Definitions.Drawing(_glyphs.Written)).Bytes("/>"u8);
        }
        else
        {
            _body.Bytes(_glyphs.Written);
        }

        _body.Bytes("</g>\n"u8);
    }

    /// <summary>A web page needs none of this, since it has a button for each seat beside the picture.</summary>
    private void WriteForScripts(SeatFacts facts)
    {
        _body.Attribute("data-table"u8, facts.Table);
        if (facts.Tags.Count > 0)
        {
            // Spaces part the tags, as the selector ~= expects.
            var words = facts.Tags.Select(tag => string.Join('-', tag.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
            _body.Attribute("data-tags"u8, string.Join(' ', words));
        }

        _body.Bytes(" tabindex=\"0\""u8);
    }

    private void WriteItems(GroupItem group)
    {
        if (!group.IsRepeated)
        {
            this.VisitAll(group.Items);
            return;
        }

        var page = _body;
        _body = new ByteWriter();
        _inRepeated = true;
        this.VisitAll(group.Items);
        _inRepeated = false;
        Definitions.StartUse(page, Definitions.Drawing(_body.Written)).Bytes("/>\n"u8);
        _body = page;
    }

    /// <summary>An unseen rectangle makes a whole seat or row answer to the pointer, and a style sheet can paint it.</summary>
    private void WriteHitArea(Box box) => _body.Bytes("<rect"u8).Bounds(box).Bytes(" fill=\"none\" pointer-events=\"all\"/>"u8);

    private void Offset(ReadOnlySpan<byte> axis, double units)
    {
        if (units != 0)
        {
            _glyphs.Attribute(axis, units, decimals: isForHtml ? 0 : 1);
        }
    }
}
