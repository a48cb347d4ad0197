namespace CasioEmu.Banks.Writing;

internal static class Pcm
{
    /// <summary>Rounds points with a full scale of 1 to 16 bits. What lies beyond full scale is held there, never wrapped.</summary>
    public static short[] ToShorts(ReadOnlySpan<float> points, float gain = 1)
    {
        short[] result = new short[points.Length];
        float scale = gain * short.MaxValue;
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = (short)Math.Clamp((int)MathF.Round(points[i] * scale), short.MinValue, short.MaxValue);
        }

        return result;
    }

    public static float Peak(ReadOnlySpan<float> points)
    {
        float peak = 0;
        foreach (float point in points)
        {
            float size = Math.Abs(point);
            peak = size > peak ? size : peak;
        }

        return peak;
    }
}
