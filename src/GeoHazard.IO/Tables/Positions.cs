using System.Text.RegularExpressions;
using GeoHazard.Geodesy;

namespace GeoHazard.IO.Tables;

/// <summary>Reads places from a table's latitude and longitude columns.</summary>
internal sealed partial class Positions
{
    private readonly Datum _datum;
    private readonly Axis _latitude;
    private readonly Axis _longitude;

    /// <param name="latitude">With <paramref name="longitude"/>, other columns than the usual two.</param>
    public Positions(Table table, TableDatum datum, TableColumn? latitude = null, TableColumn? longitude = null)
    {
        (latitude, longitude) = (latitude ?? Latitude, longitude ?? Longitude);
        table.Require(latitude, longitude);
        _datum = DatumOf(table, latitude, datum);
        (_latitude, _longitude) = (new Axis(table, latitude, isLatitude: true), new Axis(table, longitude, isLatitude: false));
    }

    public static TableColumn Latitude { get; } = new("lat", "緯度", "latitude", "北緯", "lat_deg", "緯度_度", "震央緯度", "震源緯度");

    public static TableColumn Longitude { get; } = new("lon", "経度", "longitude", "東経", "lng", "long", "lon_deg", "経度_度", "震央経度", "震源経度");

    /// <summary>The datum that was chosen, unless the column's header names the other one.</summary>
    public static Datum DatumOf(Table table, TableColumn column, TableDatum chosen)
    {
        int index = table.Header.IndexOf(column)!.Value;
        string header = CellText.Key(table.Headers[index]);
        return (chosen == TableDatum.Tokyo ? WorldDatum() : TokyoDatum()).IsMatch(header)
            ? throw new InvalidInputException(
                $"{table.Place}: {table.ColumnPlace(index)} names another datum than the one in use. {(chosen == TableDatum.Tokyo ? "Leave out" : "Add")} --datum tokyo, or correct the header.")
            : chosen == TableDatum.Tokyo ? Datum.Tokyo : Datum.Jgd2011;
    }

    /// <summary>QGIS and ArcGIS call the two columns X and Y, and surveyors use those letters the other way round. Degrees in Japan tell which is which.</summary>
    public static void AssignXY(Header header, IEnumerable<SheetRow> rows)
    {
        int[] axes = [.. Enumerable.Range(0, header.Names.Count).Where(index => XOrY().IsMatch(CellText.Key(header.Names[index]))).Except(header.KnownIndices)];
        if ((header.IndexOf(Latitude) ?? header.IndexOf(Longitude)) is null && axes.Length == 2
            && Array.FindIndex(axes, index => Holds(index, 20, 46)) is int north and >= 0 && Holds(axes[1 - north], 122, 154))
        {
            header.Assign(Latitude, axes[north]);
            header.Assign(Longitude, axes[1 - north]);
        }

        bool Holds(int index, double least, double most) =>
            rows.Select(row => CellText.Number(row[index])?.Value).OfType<double>().DefaultIfEmpty().All(value => value >= least && value <= most);
    }

    public LonLat Of(TableRow row) => _datum.ToWorld(new LonLat(Latitude: _latitude.Degrees(row), Longitude: _longitude.Degrees(row)));

    /// <summary>Null where both cells are blank.</summary>
    public LonLat? OptionalOf(TableRow row) => row.IsBlank(_latitude.Column) && row.IsBlank(_longitude.Column) ? null : Of(row);

    [GeneratedRegex("^(point)?[xy](座標|coord)?(度|deg)?$")]
    private static partial Regex XOrY();

    // 日本測地系2000 and 日本測地系2011 are the world datum.
    [GeneratedRegex("日本測地系(?!20)|旧測地系|tokyo")]
    private static partial Regex TokyoDatum();

    [GeneratedRegex("世界測地系|日本測地系20|jgd|wgs")]
    private static partial Regex WorldDatum();

    private sealed class Axis
    {
        private readonly int _index;
        private readonly int _parts;
        private readonly bool _isLatitude;
        private readonly bool _statedSexagesimal;
        private readonly bool _besideUnnamed;

        public Axis(Table table, TableColumn column, bool isLatitude)
        {
            (Column, _isLatitude, _index) = (column, isLatitude, table.Header.IndexOf(column)!.Value);
            _parts = table.Header.SexagesimalParts(_index);
            _statedSexagesimal = _parts == 1 && CellText.Key(table.Headers[_index]) is var key && (key.Contains("度分秒") || key.Contains("dms") || key.Contains("mmss"));
            _besideUnnamed = _parts == 1 && table.Headers.ElementAtOrDefault(_index + 1) is null or "";
        }

        public TableColumn Column { get; }

        public double Degrees(TableRow row)
        {
            string text = _parts == 1 ? row.Text(_index) : string.Join(' ', Enumerable.Range(_index, _parts).Select(index => row.Text(index) is "" ? "?" : row.Text(index)));
            string axis = _isLatitude ? "latitude" : "longitude";
            if (DegreeText.Parse(text, _isLatitude) is not double degrees)
            {
                string example = _isLatitude ? "35.6586 or 35°39′31″" : "139.7454 or 139°44′43″";
                throw row.Error(Column, $"{(text == "" ? "has no value" : $"{CellText.Quote(text)} is not a {axis}")}. Write it as {example}.");
            }

            if (Math.Abs(degrees) > (_isLatitude ? 90 : 180))
            {
                throw row.Error(Column, $"{CellText.Quote(text)} is not a {axis}. {(Math.Abs(degrees) <= 180 ? "Check whether the two columns are swapped." : "Give degrees, not metres.")}");
            }

            if (_statedSexagesimal && CellText.Number(text) is ( < 360, ""))
            {
                throw row.Error(Column, $"{CellText.Quote(text)} could be decimal degrees or DD.MMSS. Write it as 35°39′31″ or 353931, or take 度分秒 out of the header.");
            }

            return _besideUnnamed && double.IsInteger(degrees) && CellText.Number(row.Text(_index + 1)) is (_, "")
                ? throw row.Error(Column, "seems to go on in the next column, which has no name. Head the columns 度, 分 and 秒, or use one column.")
                : degrees;
        }
    }
}
