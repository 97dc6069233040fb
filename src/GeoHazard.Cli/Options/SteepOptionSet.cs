using System.CommandLine;
using GeoHazard.Zones;

namespace GeoHazard.Cli.Options;

/// <summary>--soil, and the two values that it presets.</summary>
internal sealed class SoilOptionSet
{
    private readonly Option<string> _preset =
        new Option<string>("--soil") { Description = "Takes φ and γ from Chiba's reference table." }.AcceptOnlyFromAmong([.. SoilPreset.All.Select(soil => soil.Name)]);

    private readonly Option<double?> _friction = NumberOption.Optional("--friction", "DEG", "φ, the debris's friction angle. [default: 30, or that of --soil]");
    private readonly Option<double?> _unitWeight = NumberOption.Optional("--unit-weight", "KN/M3", "γ, the debris's unit weight. [default: 18, or that of --soil]");

    public IEnumerable<Symbol> Symbols => [_preset, _friction, _unitWeight];

    public (double FrictionDegrees, double UnitWeight) Read(ParseResult parsed)
    {
        SoilPreset soil = SoilPreset.All.FirstOrDefault(preset => preset.Name == parsed.GetValue(_preset)) ?? SoilPreset.Default;
        return (parsed.GetValue(_friction) ?? soil.FrictionDegrees, parsed.GetValue(_unitWeight) ?? soil.UnitWeight);
    }
}

/// <summary>The constants of a steep slope's failure.</summary>
internal sealed class SteepOptionSet
{
    private static readonly SteepConstants Defaults = new();

    private readonly SoilOptionSet _soil = new();
    private readonly Option<double?> _wallFriction = NumberOption.Optional("--wall-friction", "DEG", "δ, the wall's friction angle. [default: 2φ/3]");
    private readonly Option<double> _toeSlope = NumberOption.WithDefault("--toe-slope", "DEG", "θd, the slope of the land below the toe.", Defaults.ToeSlopeDegrees);
    private readonly Option<double> _movingHeight = NumberOption.WithDefault("--moving-height", "M", "hsm, the height of the moving debris.", Defaults.MovingHeightMetres);
    private readonly Option<double> _gravity = NumberOption.WithDefault("--specific-gravity", "RATIO", "σ, of the debris's solids.", Defaults.SpecificGravity);
    private readonly Option<double> _concentration = NumberOption.WithDefault("--concentration", "SHARE", "c, the solids' share of the volume.", Defaults.Concentration);
    private readonly Option<double?> _density = NumberOption.Optional("--density", "T/M3", "ρm, of the moving debris. [default: (σ − 1) c + 1, which is 1.8]");
    private readonly Option<double> _resistance = NumberOption.WithDefault("--fluid-resistance", "FB", "fb, the coefficient of fluid resistance.", Defaults.FluidResistance);
    private readonly Option<bool> _level = new("--level-deposit") { Description = "Take the level deposit height h1, with no sideways spreading." };
    private readonly Option<bool> _rounding = new("--sheet-rounding") { Description = "Round a, bu and bd to three decimals and h to 0.1 m, as prefectures' sheets do." };

    public IEnumerable<Symbol> Symbols => [.. _soil.Symbols, _wallFriction, _toeSlope, _movingHeight, _gravity, _concentration, _density, _resistance, _level, _rounding];

    public SteepConstants Read(ParseResult parsed) => new()
    {
        FrictionDegrees = _soil.Read(parsed).FrictionDegrees,
        UnitWeight = _soil.Read(parsed).UnitWeight,
        WallFrictionDegrees = parsed.GetValue(_wallFriction),
        ToeSlopeDegrees = parsed.GetValue(_toeSlope),
        MovingHeightMetres = parsed.GetValue(_movingHeight),
        SpecificGravity = parsed.GetValue(_gravity),
        Concentration = parsed.GetValue(_concentration),
        Density = parsed.GetValue(_density),
        FluidResistance = parsed.GetValue(_resistance),
        LevelDeposit = parsed.GetValue(_level),
        SheetRounding = parsed.GetValue(_rounding),
    };
}
