using System.Text.RegularExpressions;

namespace GeoHazard.Reports.Planning;

/// <summary>Turns the ids of a user's table into file names that are safe and distinct on Windows too.</summary>
internal static partial class FileStems
{
    private const int MostCharacters = 60;

    public static IReadOnlyList<string> Of(IEnumerable<string> ids)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        return [.. ids.Select(id =>
        {
            string stem = string.Concat(id.Take(MostCharacters).Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : '_'));
            stem = Device().IsMatch(stem) ? stem + "_" : stem;
            return Enumerable.InfiniteSequence(1, 1).Select(number => number == 1 ? stem : $"{stem}_{number}").First(taken.Add);
        })];
    }

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
