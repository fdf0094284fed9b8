using Microsoft.AspNetCore.Http;
using Sitdown.Preview.Views;

namespace Sitdown.Preview.Serving;

/// <summary>What a <see cref="PageServer"/> shows. It is called on any thread.</summary>
internal interface IPageContent
{
    /// <summary>Ends once a view may have changed.</summary>
    Task NextChange { get; }

    /// <summary>The view as it is at this moment.</summary>
    /// <param name="id">The document that the page asks for, or nothing for the first.</param>
    /// <param name="isOpened">Whether the page has just been loaded.</param>
    EncodedView ViewOf(string id, bool isOpened);

    /// <summary>Answers a request that is neither for the page nor for its view, or gives false if it knows no such name.</summary>
    Task<bool> TryAnswerAsync(string name, HttpContext context);
}
