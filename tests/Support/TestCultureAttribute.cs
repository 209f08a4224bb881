using System.Globalization;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

[assembly: TestCulture]

namespace SlabOpenings.Tests;

/// <summary>
/// Runs every test, thread and child process in Turkish, which has a decimal comma and a capital of i that is not I.
/// <c>SLAB_OPENINGS_TEST_CULTURE</c> names another culture, such as <c>cs-CZ</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class TestCultureAttribute : NUnitAttribute, IApplyToContext
{
    public static CultureInfo Culture { get; } = CultureInfo.GetCultureInfo(
        Environment.GetEnvironmentVariable("SLAB_OPENINGS_TEST_CULTURE") is { Length: > 0 } name ? name : "tr-TR");

    public void ApplyToContext(TestExecutionContext context)
    {
        context.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = Culture;
        context.CurrentUICulture = CultureInfo.DefaultThreadCurrentUICulture = Culture;

        // On Linux and macOS, .NET takes the first of these that is set. A shell warns of a locale that it lacks in LC_ALL.
        Environment.SetEnvironmentVariable("LC_ALL", null);
        Environment.SetEnvironmentVariable("LC_MESSAGES", null);
        Environment.SetEnvironmentVariable("LANG", $"{Culture.Name.Replace('-', '_')}.UTF-8");
        Environment.SetEnvironmentVariable("DOTNET_CLI_UI_LANGUAGE", "en");
    }
}
