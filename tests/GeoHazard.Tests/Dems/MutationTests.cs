namespace GeoHazard.Tests.Dems;

public sealed class MutationTests
{
    // In a process of its own, a hang or a stack overflow fails this test and no other.
    [Fact]
    public void Every_reader_ends_a_damaged_file_in_a_result_or_a_refusal() =>
        Assert.EndsWith("\n0 fault(s).", Tool.Run("dotnet", typeof(Fuzz.Fuzzer).Assembly.Location, "--cases", "60").Succeeded().Out.TrimEnd());
}
