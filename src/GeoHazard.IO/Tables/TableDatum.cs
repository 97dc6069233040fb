namespace GeoHazard.IO.Tables;

/// <summary>The datum of a table's latitudes, longitudes and mesh codes.</summary>
public enum TableDatum
{
    /// <summary>世界測地系: JGD2011, JGD2024, JGD2000 or WGS 84.</summary>
    Jgd2011,

    /// <summary>旧日本測地系, used until 2002. The same numbers lie about 450 m away.</summary>
    Tokyo,
}
