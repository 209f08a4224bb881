using System.Text.RegularExpressions;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation.Materials;

/// <summary>Reads the kind and the strength class of a material from its name.</summary>
internal static class MaterialNames
{
    private static readonly Regex GradeB = new(@"^[Bb\u0412] ?[0-9]");
    private static readonly Regex GradeCOrK = new(@"^[CcKk\u0421\u0441]");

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

    /// <summary>The class in a material's name, such as <c>_Beton_C30-37_wg</c>, <c>HA-25</c> or <c>B35</c>.</summary>
    /// <remarks>A lone strength is read as a cube's, its weakest meaning. C30 or K-50 could be timber or a mark.</remarks>
    public static ConcreteClass? ConcreteClassIn(string name) => ConcreteGrade.In(name) is { } grade
        && (grade.AsCylinder is null || KindInWords(name) switch
        {
            MaterialKind.Concrete => !GradeCOrK.IsMatch(grade.Text) || FollowsConcrete(grade, name),
            MaterialKind.Unknown => GradeB.IsMatch(grade.Text),
            _ => false,
        })
            ? grade.Weakest
            : null;

    /// <summary>The same for an element or its type, where B50 is a beam's mark unless a word for concrete leads it.</summary>
    public static ConcreteClass? ConcreteClassOfElement(string name) => ConcreteGrade.In(name) is { } grade
        && (grade.AsCylinder is null || GradeB.IsMatch(grade.Text) && FollowsConcrete(grade, name))
            ? ConcreteClassIn(name)
            : null;

    private static bool FollowsConcrete(ConcreteGrade grade, string name) =>
        KindInWords(LastWord(name[..grade.Start])) == MaterialKind.Concrete;

    private static MaterialKind KindInWords(string name) => Kinds.FirstOrDefault(entry => entry.Words.AreIn(name)).Kind;

    private static string LastWord(string text) => Regex.Match(text, @"\p{L}+", RegexOptions.RightToLeft).Value;
}
