using System.Xml.Linq;

namespace SlabOpenings.Installer.Tests;

/// <summary>Installed copies are known by these values, so no release may change them.</summary>
internal sealed class IdentityTests
{
    [Test]
    public void A_file_keeps_its_component() => Assert.That(
        WixFiles.ComponentGuid("2025/SlabOpenings.addin"),
        Is.EqualTo(new Guid("5890c6d6-2fc3-8688-815b-f7d00d28e9cc")));

    [Test]
    public void The_product_keeps_its_upgrade_code() => Assert.That(
        Load("installer/Product.wxs").Elements().Single().Attribute("UpgradeCode")?.Value,
        Is.EqualTo("70A81830-19CF-450A-99FE-FCCE795593DD"));

    [Test]
    public void Both_manifests_name_the_same_add_in()
    {
        var shared = Load("addin-manifest/shared.addin").Element("AddIn")!;
        var isolated = Load("addin-manifest/isolated.addin").Element("AddIn")!;

        Assert.That(isolated.ToString(), Is.EqualTo(shared.ToString()));
        Assert.That(shared.Element("AddInId")?.Value, Is.EqualTo("15667F0F-4796-4935-9F76-3EE9A3515108"));
    }

    private static XElement Load(string path) => XElement.Load(Path.Combine(Folders.Repository, path));
}
