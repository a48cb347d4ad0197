namespace CasioEmu.Sound.Effects.Halls;

/// <summary>Delays of prime length share no period, so their echoes do not pile up into a pitch.</summary>
internal static class Primes
{
    public static int Above(int number)
    {
        do
        {
            number++;
        }
        while (!IsPrime(number));
        return number;
    }

    private static bool IsPrime(int number)
    {
        for (int divisor = 2; divisor * divisor <= number; divisor++)
        {
            if (number % divisor == 0)
            {
                return false;
            }
        }

        return true;
    }
}
