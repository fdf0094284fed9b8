using System.Globalization;
using System.IO.Hashing;
using System.Text;
using PdfSharpCore.Pdf;
using Sitdown.Export.Pdf.Tagging;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>Writes pages into a PDF. Until the end it keeps only their compressed content.</summary>
internal sealed class PdfExporter : IExporter
{
    private const int BytesPerPage = 400;
    private const int BytesForFonts = 16 * 1024;

    private readonly RenderJob _job;
    private readonly ChartRenderOptions _options;
    private readonly RenderWorkQueue _workQueue;
    private readonly PdfResources _resources = new();
    private readonly ContentWriter _content;
    private readonly StructureTree? _structure;
    private bool _isTrueToSize;

    public PdfExporter(RenderJob job, ChartRenderOptions options, RenderWorkQueue workQueue)
    {
        if (options.PdfStandard is < PdfStandard.None or > PdfStandard.A3b)
        {
            throw OutputError.Create($"PdfStandard is {options.PdfStandard}, which is not a standard; use None, A2b or A3b");
        }

        _job = job;
        _options = options;
        _workQueue = workQueue;
        _content = new ContentWriter(_resources);
        _structure = options.Accessible ? new StructureTree(job.Words) : null;
        PdfJitWarmup.StartOnce(workQueue, options.Threads);
    }

    // Made for the first page, since other threads are at work by then.
    private PdfPageTree Tree => field ??= new PdfPageTree(new PdfDocument { Version = 17 }, _resources, _workQueue);

    public void Add(PageFrame page)
    {
        PdfStandards.Check(page, Tree.Pages.Count + 1, _options);
        Tree.Add(page, _content.Write(page, _structure?.Add(page)));
        _isTrueToSize |= page.IsTrueToSize;
    }

    public ArraySegment<byte> Finish()
    {
        using var document = Tree.Document;
        _resources.WriteTo(document, _workQueue, isArchive: _options.PdfStandard != PdfStandard.None);
        var hash = new XxHash64();
        var size = Tree.Finish(hash) + (Tree.Pages.Count * BytesPerPage) + BytesForFonts;
        Describe(document, hash);
        return _structure?.Save(document, Tree.Pages, size, _workQueue) ?? PdfSaver.Save(document, size);
    }

    private void Describe(PdfDocument document, XxHash64 hash)
    {
        // PDF/UA asks for a title and a language.
        var defaults = _options.Accessible ? _job.Words : null;
        var metadata = new PdfMetadata(
            SafeText.Heading(_job.Title) ?? SafeText.Heading(defaults?.SeatingChart),
            SafeText.Heading(_job.Author),
            SafeText.Heading(_job.Language) ?? defaults?.Language,
            _options.CreationDate
        );
        var date = metadata.Date?.ToString("'D:'yyyyMMddHHmmsszzz", CultureInfo.InvariantCulture);
        var pdfDate = date is null ? null : $"{date[..^3]}'{date[^2..]}'";
        document.Info.Elements.Remove("/CreationDate");
        document
            .Info.With("/Creator", PdfObjects.Text(PdfMetadata.Creator))
            .With("/Title", PdfObjects.Text(metadata.Title))
            .With("/Author", PdfObjects.Text(metadata.Author))
            .With("/CreationDate", PdfObjects.Text(pdfDate));
        document.Internals.Catalog.With("/Lang", PdfObjects.Text(metadata.Language));
        var showTitle = metadata.Title is null ? "" : "/DisplayDocTitle true";
        var keepSize = _isTrueToSize ? "/PrintScaling/None" : "";
        if (showTitle.Length + keepSize.Length > 0)
        {
            document.Internals.Catalog.With("/ViewerPreferences", $"<<{showTitle}{keepSize}>>");
        }

        PdfStandards.Declare(document, metadata, _options);
        if (_options.PdfStandard == PdfStandard.A3b && _job.Attachments is not null)
        {
            PdfAttachments.Add(document, _job.Attachments());
        }

        string?[] facts = [_resources.Names, metadata.Title, metadata.Author, metadata.Language, date, _options.PdfStandard.ToString()];
        hash.Append(Encoding.UTF8.GetBytes(string.Join('\n', facts)));
        var id = Convert.ToHexString(hash.GetCurrentHash());
        document.Internals.FirstDocumentID = id;
        document.Internals.SecondDocumentID = id;
    }
}
