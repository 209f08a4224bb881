using System.Reflection;

namespace SlabOpenings.Revit.Tests;

internal sealed class LibrariesTests
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(Libraries).Assembly.Location)!;

    [TestCase("Newtonsoft.Json, Version=12.0.0.0", "ours", true)]
    [TestCase("Newtonsoft.Json, Version=13.0.0.0", null, true)]
    [TestCase("Newtonsoft.Json, Version=14.0.0.0", "ours", false)]
    [TestCase("Newtonsoft.Json, Version=13.0.0.0", "theirs", false)]
    [TestCase("Unheard.Of, Version=1.0.0.0", "ours", false)]
    public void Our_copy_serves_our_own_requests_for_that_version_or_an_older_one(string wanted, string? asker, bool isServed)
    {
        using var libraries = new Libraries(Folder);
        var askingFile = asker is null ? null : Path.Combine(asker == "ours" ? Folder : Path.GetTempPath(), "Asker.dll");
        Assert.That(
            libraries.Find(new AssemblyName(wanted), askingFile),
            Is.EqualTo(isServed ? Path.Combine(Folder, "Newtonsoft.Json.dll") : null));
    }
}
