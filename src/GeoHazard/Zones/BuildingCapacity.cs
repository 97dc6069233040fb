namespace GeoHazard.Zones;

/// <summary>
/// The force in kN/m² that an ordinary building withstands (告示第332号 第3). Each formula turns upward past half of its
/// constant and then goes negative, so from there on it is held at its least. With no debris it is infinite.
/// </summary>
public static class BuildingCapacity
{
    internal const double FlowHeldFromMetres = 5.6 / 2;
    internal const double DepositHeldFromMetres = 8.4 / 2;

    /// <summary>P1 and P2 (第3-1, 第3-3): against moving debris and a debris flow.</summary>
    public static double AgainstFlow(double heightMetres) => Held(35.3, FlowHeldFromMetres, heightMetres);

    /// <summary>W1 and W2 (第3-2, 第3-4): against a deposit and a landslide.</summary>
    public static double AgainstDeposit(double heightMetres) => Held(106.0, DepositHeldFromMetres, heightMetres);

    /// <summary>The height above which a deposit that presses with so many kN/m² for each metre of height exceeds the capacity.</summary>
    internal static double CriticalDepositMetres(double forcePerMetre)
    {
        double low = 0, high = DepositHeldFromMetres + AgainstDeposit(DepositHeldFromMetres) / forcePerMetre;
        for (int halving = 0; halving < 60; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = forcePerMetre * middle > AgainstDeposit(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }

    private static double Held(double numerator, double heldFromMetres, double heightMetres)
    {
        double height = Math.Min(InvalidInputException.ThrowIfOutside(heightMetres, 0, double.MaxValue, "The height of the debris", "m"), heldFromMetres);
        return numerator / (height * (2 * heldFromMetres - height));
    }
}
