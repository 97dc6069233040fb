using GeoHazard.Stability;

namespace GeoHazard.Tests.Stability;

/// <summary>The values are those of 昭和55年建設省告示第1793号.</summary>
public class ZoneFactorTests
{
    [Theory]
    [InlineData("宮城県仙台市青葉区", 1.0)]
    [InlineData("東京都", 1.0)]
    [InlineData("広島県　呉市", 0.9)]
    [InlineData("福岡県", 0.8)]
    [InlineData("沖縄県那覇市", 0.7)]
    [InlineData("北海道札幌市清田区", 0.9)]
    [InlineData("北海道釧路市", 1.0)]
    [InlineData("北海道旭川市", 0.8)]
    [InlineData("北海道上川郡美瑛町", 0.9)]
    [InlineData("北海道上川郡当麻町", 0.8)]
    [InlineData("北海道上川郡清水町", 1.0)]
    [InlineData("福島県郡山市", 0.9)]
    [InlineData("福島県福島市", 1.0)]
    [InlineData("石川県輪島市", 0.9)]
    [InlineData("熊本県上益城郡益城町", 0.9)]
    [InlineData("熊本県宇土市", 0.8)]
    [InlineData("鹿児島県鹿児島市", 0.8)]
    [InlineData("鹿児島県奄美市", 1.0)]
    public void A_place_has_its_Z(string address, double z) => Assert.Equal(z, ZoneFactors.Of(address));

    [Theory]
    [InlineData("熊本県熊本市", "merged")]
    [InlineData("香川県高松市", "merged")]
    [InlineData("北海道", "varies")]
    [InlineData("北海道上川郡", "varies")]
    [InlineData("熊本県益城町", "district")]
    [InlineData("仙台市", "prefecture")]
    public void Z_is_asked_for_where_the_name_does_not_settle_it(string address, string cause)
    {
        string message = Assert.Throws<InvalidInputException>(() => ZoneFactors.Of(address)).Message;
        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.Contains("zone factor Z", message, StringComparison.Ordinal);
    }
}
