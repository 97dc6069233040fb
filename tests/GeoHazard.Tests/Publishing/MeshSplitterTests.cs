using CsCheck;
using GeoHazard.Reports.Publishing.Portal;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Publishing;

public sealed class MeshSplitterTests
{
    [Fact]
    public void Codes_are_those_of_the_standard_mesh()
    {
        var tokyoTower = MeshCell.Of(new Envelope(new Coordinate(139.745433, 35.658581)));
        Assert.Equal(["", "5339", "533935", "5339354", "53393599"], MeshCell.Sides.Select(tokyoTower.CodeOf));
        Assert.Equal("10km_457_-656", MeshCell.Of(new Envelope(new Coordinate(-81.97, 38.1))).CodeOf(10));
    }

    [Fact]
    public void Only_a_square_that_is_too_full_is_split()
    {
        MeshCell[] cells = [new(4240, 11120), new(4240, 11121), new(4240, 11125), new(4240, 11130), new(4240, 11200)];
        string[] Codes(int mostBytes) => [.. MeshSplitter.Split(cells.Select(cell => new MeshPlacemark(cell, 0, [0])), mostBytes).Select(file => file.Code)];
        Assert.Equal([""], Codes(5));
        Assert.Equal(["5339", "5340"], Codes(4));
        Assert.Equal(["533900", "533901", "5340"], Codes(3));
        Assert.Equal(["5339001", "5339002", "533901", "5340"], Codes(2));
        Assert.Equal(["53390000", "53390001", "5339002", "533901", "5340"], Codes(1));
    }

    [Fact]
    public void Every_placemark_is_in_one_file_that_fits_and_has_its_own_name() =>
        Gen.Select(Gen.Int[4235, 4245], Gen.Int[11117, 11122], Gen.Int[1, 120]).List[0, 200].Sample(
            items =>
            {
                List<MeshPlacemark> all = [.. items.Select((item, rank) => new MeshPlacemark(new(item.Item1, item.Item2), rank, new byte[item.Item3])).OrderBy(one => one.Cell.Order)];
                var files = MeshSplitter.Split(all, 100).ToList();
                Assert.Equal(all, files.SelectMany(file => file.Placemarks));
                Assert.Distinct(files.Select(file => file.Code));
                Assert.All(files, file => Assert.True(file.Placemarks.Count == 1 || file.Placemarks.Sum(one => one.Kml.Length) <= 100));
                Assert.All(files, file => Assert.All(file.Placemarks, one => Assert.Contains(file.Code.Split('-')[0], MeshCell.Sides.Select(one.Cell.CodeOf))));
            },
            seed: "0000000000001", iter: 100, threads: 1);
}
