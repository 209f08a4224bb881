using System.Globalization;
using System.Text.RegularExpressions;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation.Materials;

/// <summary>Reads the kind and the strength class of a material from its name.</summary>
internal static class MaterialNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex CylinderAndCube =
        new(@"(?<!(?<![a-z])L)C[ _-]?([0-9]{2}) ?[/_\\ -] ?([0-9]{2,3})(?![0-9])", AnyCase);
    private static readonly Regex Cylinder = new("(?<![a-z0-9])HA[ _-]?([2-9][05])(?![0-9])", AnyCase);
    private static readonly Regex Cube = new("(?<![a-z0-9])B ?(15|[2-5][05]|60)(?![a-z0-9])", AnyCase);

    // The first that fits decides: "concrete block" is masonry, "Stahlbeton" is not steel, "glass wool" is not glass.
    private static readonly (MaterialKind Kind, Words Words)[] Kinds =
    [
        (MaterialKind.Timber, new Words("_tji_ (wood|timber)_+(joist|rafter)")),
        (MaterialKind.Drywall, new Words(
            "plasterboard drywall dry_wall gypsum _gyp_ _gips _studs?_ trockenbau _gkb_ standerwand sadrokarton _sdk_ "
            + "cartongesso placo pladur _yeso metalstud leichtbau")),
        (MaterialKind.Insulation, new Words(
            "insulat da(e)?mm isolat isolan isolam isoler aisla izola eriste wool wolle _laine _[ex]ps_ _pi?u?r_ polystyr "
            + "styro polyureth _air_ _luft(schicht)?_ _spouw_ vzduch cavity membran vapou?r barrier folie bitum epdm")),
        (MaterialKind.Finish, new Words(
            "screed estrich _chape_ dekvloer massetto sottofondo _poter mazanin jastrych wylewka recrecido betonilha "
            + "anhydrit plaster putz_ enduit intonaco omitk _tynk stucco _render _tiles?_ fliese carrelage tegel(s|werk)_ "
            + "piastrell dlazb baldosa carpet teppich linoleum vinyl terrazzo gravel _kies_ sabbia _grout "
            + "mortar asphalt cladding _grass_")),
        (MaterialKind.LightweightConcrete, new Words(
            "light_?weight_+concrete concrete_+light aerated autoclaved foam(ed)?_concrete _aac_ _lwa?c_ _lc_ ytong hebel "
            + "(leicht|poren|poro|gas|schaum|cellen|licht|latt|let|lett)beton beton_(cellulaire|leger|komorkowy|lekki) "
            + "lehceny alleggerit cellulare hormigon_(ligero|celular)")),
        (MaterialKind.Masonry, new Words(
            "masonry brick block _cmu_ mauerwerk _mw_ ziegel kalksand _ks_ _kzs_ kalkzand limestone sandstone metselwerk "
            + "baksteen maconnerie brique parpaing muratura lateri(zio|zi) matton ladrillo bloque alvenaria tijolo zdivo zdena "
            + "cihl cihel tvarnic porotherm poroton cegla murow murverk murvark _tegl _tiili betonstein")),
        (MaterialKind.Concrete, new Words(
            "concret _concr?_ beton betong betao hormigon calcestruzzo cemento_armato _cls_ _stb_ _rc_ _zb_ zelbet "
            + "in_?situ cast_in_place бетон σκυρ")),
        (MaterialKind.Timber, new Words(
            "timber wood lumber _clt_ glulam _osb_ holz _bsh_ _bois_ hout legno madera madeira drev drewn _tra_ _puu "
            + "parquet parkett _pine_ _oak_")),
        (MaterialKind.Steel, new Words("steel stahl staal _acier acciaio _acero _aco_ _ocel _stal_ _teras_ metal _iron_ alumin")),
        (MaterialKind.Glass, new Words("glas glaz curtain _verre vitr vetro vidrio vidro _sklo szklo")),
        (MaterialKind.Finish, new Words("ceramic keramik marble marmor granit naturstein _sand_ _paint _finish_")),
    ];

    public static MaterialKind KindOf(string name) =>
        KindInWords(name) is not MaterialKind.Unknown and var kind ? kind
        : ConcreteClassIn(name) is null ? MaterialKind.Unknown
        : MaterialKind.Concrete;

    /// <summary>The class in a name such as <c>C30/37</c>, <c>_Beton_C30-37_wg</c>, <c>HA-25</c> or <c>B35</c>.</summary>
    /// <remarks>A B grade is read as a cube strength, the weakest of its national meanings.</remarks>
    public static ConcreteClass? ConcreteClassIn(string name)
    {
        if (CylinderAndCube.Match(name) is { Success: true } both)
            return ConcreteClass.All.FirstOrDefault(known => known == new ConcreteClass(Number(both, 1), Number(both, 2)));
        if (Cylinder.Match(name) is { Success: true } cylinder)
            return ConcreteClass.All.Last(known => known.FckMpa <= Number(cylinder, 1));
        if (Cube.Match(name) is { Success: true } cube && KindInWords(name) is MaterialKind.Unknown or MaterialKind.Concrete)
            return ConcreteClass.All.Last(known => known.CubeMpa <= Number(cube, 1));
        return null;
    }

    private static MaterialKind KindInWords(string name) => Kinds.FirstOrDefault(entry => entry.Words.AreIn(name)).Kind;

    private static int Number(Match match, int group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
}
