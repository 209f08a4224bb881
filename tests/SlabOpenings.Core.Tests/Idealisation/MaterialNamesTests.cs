using SlabOpenings.Core.Idealisation.Materials;

namespace SlabOpenings.Core.Tests.Idealisation;

internal sealed class MaterialNamesTests
{
    [TestCase("C30/37", "C30/37")]
    [TestCase("Beton c 30/37 XC1", "C30/37")]
    [TestCase("concrete_prefab_C45_55", "C45/55")]
    [TestCase("_Beton_C30-37_wg", "C30/37")]
    [TestCase("RC32/40", "C32/40")]
    [TestCase("C90/105", "C90/105")]
    [TestCase("B35", "C28/35")]
    [TestCase("Hormigón HA-25/B/20", "C25/30")]
    [TestCase("Бетон В25", "C20/25")]
    [TestCase("Beton B-37", "C30/37")]
    [TestCase("Betong C\u00A030–37", "C30/37")]
    [TestCase("Concrete C20", "C16/20")]
    [TestCase("CLS Rck 30", "C25/30")]
    [TestCase("Betoni K-50", "C40/50")]
    [TestCase("Concrete mix K-50", null)]
    [TestCase("C30", null)]
    [TestCase("LC25/28", null)]
    [TestCase("LC30/37", null)]
    [TestCase("C31/37", null)]
    [TestCase("Timber C24", null)]
    [TestCase("B500B", null)]
    [TestCase("Brick B20", null)]
    [TestCase("STB 30.0", null)]
    public void A_class_is_read_from_a_name(string name, string? expected) =>
        Assert.That(MaterialNames.ConcreteClassIn(name)?.ToString(), Is.EqualTo(expected));

    [TestCase("Beam B50", null)]
    [TestCase("Concrete beam:B50", null)]
    [TestCase("RC C40", null)]
    [TestCase("Beton B35 200 mm", "C28/35")]
    [TestCase("Slab 200 C30/37", "C30/37")]
    public void The_mark_of_an_element_is_no_class(string name, string? expected) =>
        Assert.That(MaterialNames.ConcreteClassOfElement(name)?.ToString(), Is.EqualTo(expected));

    [TestCase("Stahlbeton - Ortbeton", MaterialKind.Concrete)]
    [TestCase("Železobeton", MaterialKind.Concrete)]
    [TestCase("Béton armé", MaterialKind.Concrete)]
    [TestCase("Żelbet", MaterialKind.Concrete)]
    [TestCase("WA REINF. CONCR.\\", MaterialKind.Concrete)]
    [TestCase("C25/30", MaterialKind.Concrete)]
    [TestCase("Pórobeton", MaterialKind.LightweightConcrete)]
    [TestCase("Concrete, Lightweight", MaterialKind.LightweightConcrete)]
    [TestCase("Masonry - Concrete Block", MaterialKind.Masonry)]
    [TestCase("Kalksandstein", MaterialKind.Masonry)]
    [TestCase("Metal - Stud Layer", MaterialKind.Drywall)]
    [TestCase("Wärmedämmung - hart", MaterialKind.Insulation)]
    [TestCase("Glass wool", MaterialKind.Insulation)]
    [TestCase("Betonová mazanina", MaterialKind.Finish)]
    [TestCase("STEEL/S235JR", MaterialKind.Steel)]
    [TestCase("Dřevo", MaterialKind.Timber)]
    [TestCase("SLAB COVERING\\", MaterialKind.Unknown)]
    [TestCase("Copper pipes length 5 m 42x1,5 mm", MaterialKind.Unknown)]
    public void A_kind_is_read_from_a_name(string name, MaterialKind expected) =>
        Assert.That(MaterialNames.KindOf(name), Is.EqualTo(expected));
}
