using System.Text;

namespace GeoHazard.Stability;

/// <summary>
/// The seismic zone factor Z of 昭和55年建設省告示第1793号. The notice names the cities and districts of 1980, so a prefecture that it
/// divides is listed here by today's names. A name that is not listed is never given a value by default.
/// </summary>
internal static class ZoneFactors
{
    private static readonly (double Z, string Prefectures)[] Undivided =
    [
        (1.0, "岩手県 宮城県 茨城県 栃木県 群馬県 埼玉県 千葉県 東京都 神奈川県 福井県 山梨県 長野県 岐阜県 静岡県 愛知県 三重県 滋賀県 京都府 大阪府 兵庫県 奈良県 和歌山県"),
        (0.9, "秋田県 山形県 新潟県 島根県 岡山県 広島県 愛媛県 高知県 宮崎県"),
        (0.8, "山口県 福岡県 佐賀県 長崎県"),
        (0.7, "沖縄県"),
    ];

    // A place under two values has merged across the notice's boundary.
    private static readonly (string Prefecture, double Z, string Places)[] Divided =
    [
        ("北海道", 1.0, "釧路市 帯広市 根室市 沙流郡 新冠郡 浦河郡 様似郡 幌泉郡 日高郡 河東郡 河西郡 広尾郡 足寄郡 十勝郡 釧路郡 厚岸郡 川上郡 阿寒郡 白糠郡 "
            + "野付郡 標津郡 目梨郡 上川郡新得町 上川郡清水町 中川郡幕別町 中川郡池田町 中川郡豊頃町 中川郡本別町"),
        ("北海道", 0.9, "札幌市 函館市 小樽市 室蘭市 北見市 夕張市 岩見沢市 網走市 苫小牧市 美唄市 芦別市 江別市 赤平市 三笠市 千歳市 滝川市 砂川市 歌志内市 "
            + "深川市 富良野市 登別市 恵庭市 伊達市 北広島市 石狩市 北斗市 石狩郡 松前郡 上磯郡 亀田郡 茅部郡 二海郡 山越郡 檜山郡 爾志郡 久遠郡 奥尻郡 瀬棚郡 "
            + "島牧郡 寿都郡 磯谷郡 虻田郡 岩内郡 古宇郡 積丹郡 古平郡 余市郡 空知郡 夕張郡 樺戸郡 雨竜郡 勇払郡 網走郡 斜里郡 常呂郡 有珠郡 白老郡 "
            + "上川郡東神楽町 上川郡上川町 上川郡東川町 上川郡美瑛町"),
        ("北海道", 0.8, "旭川市 留萌市 稚内市 紋別市 士別市 名寄市 増毛郡 留萌郡 苫前郡 天塩郡 宗谷郡 枝幸郡 礼文郡 利尻郡 紋別郡 上川郡鷹栖町 上川郡当麻町 "
            + "上川郡比布町 上川郡愛別町 上川郡和寒町 上川郡剣淵町 上川郡下川町 中川郡美深町 中川郡音威子府村 中川郡中川町"),
        ("青森県", 1.0, "八戸市 十和田市 三沢市 上北郡 三戸郡"),
        ("青森県", 0.9, "青森市 弘前市 黒石市 五所川原市 むつ市 つがる市 平川市 東津軽郡 西津軽郡 中津軽郡 南津軽郡 北津軽郡 下北郡"),
        ("福島県", 1.0, "福島市 いわき市 相馬市 二本松市 田村市 南相馬市 伊達市 本宮市 伊達郡 安達郡 東白川郡 石川郡 田村郡 双葉郡 相馬郡"),
        ("福島県", 0.9, "会津若松市 郡山市 白河市 須賀川市 喜多方市 岩瀬郡 南会津郡 耶麻郡 河沼郡 大沼郡 西白河郡"),
        ("富山県", 1.0, "富山市 高岡市 氷見市 砺波市 小矢部市 南砺市 射水市 中新川郡"),
        ("富山県", 0.9, "魚津市 滑川市 黒部市 下新川郡"),
        ("石川県", 1.0, "金沢市 七尾市 小松市 加賀市 羽咋市 かほく市 白山市 能美市 野々市市 能美郡 河北郡 羽咋郡 鹿島郡"),
        ("石川県", 0.9, "輪島市 珠洲市 鳳珠郡"),
        ("鳥取県", 1.0, "鳥取市 岩美郡 八頭郡"),
        ("鳥取県", 0.9, "米子市 倉吉市 境港市 東伯郡 西伯郡 日野郡"),
        ("徳島県", 1.0, "徳島市 鳴門市 小松島市 阿南市 吉野川市 阿波市 勝浦郡 名東郡 名西郡 那賀郡 海部郡 板野郡"),
        ("徳島県", 0.9, "美馬市 三好市 美馬郡 三好郡"),
        ("香川県", 1.0, "高松市 さぬき市 東かがわ市 木田郡"),
        ("香川県", 0.9, "高松市 丸亀市 坂出市 善通寺市 観音寺市 三豊市 小豆郡 香川郡 綾歌郡 仲多度郡"),
        ("熊本県", 0.9, "熊本市 八代市 宇城市 人吉市 菊池市 阿蘇市 合志市 下益城郡 菊池郡 阿蘇郡 上益城郡 八代郡 球磨郡"),
        ("熊本県", 0.8, "熊本市 八代市 宇城市 荒尾市 水俣市 玉名市 山鹿市 宇土市 上天草市 天草市 玉名郡 葦北郡 天草郡"),
        ("大分県", 0.9, "日田市 大分市 別府市 佐伯市 臼杵市 津久見市 竹田市 豊後大野市 由布市 玖珠郡"),
        ("大分県", 0.8, "日田市 中津市 豊後高田市 杵築市 宇佐市 国東市 東国東郡 速見郡"),
        ("鹿児島県", 1.0, "奄美市 大島郡"),
        ("鹿児島県", 0.8, "鹿児島市 鹿屋市 枕崎市 阿久根市 出水市 指宿市 西之表市 垂水市 薩摩川内市 日置市 曽於市 霧島市 いちき串木野市 南さつま市 志布志市 "
            + "南九州市 伊佐市 姶良市 鹿児島郡 薩摩郡 出水郡 姶良郡 曽於郡 肝属郡 熊毛郡"),
    ];

    /// <summary>Z for an address that starts with its prefecture, such as 宮城県仙台市.</summary>
    /// <exception cref="InvalidInputException">The address is unknown, or may lie in either of two zones.</exception>
    public static double Of(string address)
    {
        string text = string.Concat(address.Normalize(NormalizationForm.FormC).Where(character => !char.IsWhiteSpace(character)));
        foreach (var (z, prefectures) in Undivided)
        {
            if (StartsWithAny(text, prefectures))
            {
                return z;
            }
        }

        var zones = Array.FindAll(Divided, zone => text.StartsWith(zone.Prefecture, StringComparison.Ordinal));
        if (zones is [])
        {
            throw new InvalidInputException($"'{address}' does not start with a prefecture. Write it as in 宮城県仙台市, or give the zone factor Z instead.");
        }

        double[] values = [.. zones.Where(zone => StartsWithAny(text[zone.Prefecture.Length..], zone.Places)).Select(zone => zone.Z)];
        return values switch
        {
            [double z] => z,
            [] => throw new InvalidInputException(
                $"Z varies within {zones[0].Prefecture}, and '{address}' names no city or district (郡) of it. Add that, or give the zone factor Z instead."),
            _ => throw new InvalidInputException($"'{address}' has merged across zones: Z is {values[0]:0.0} or {values[1]:0.0}, by former municipality. "
                + "Give the zone factor Z of the site instead (昭和55年建設省告示第1793号)."),
        };
    }

    private static bool StartsWithAny(string text, string names) => names.Split(' ').Any(name => text.StartsWith(name, StringComparison.Ordinal));
}
