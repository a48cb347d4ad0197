namespace CasioEmu.Sound.Simd;

/// <summary>
/// A register of 32-bit lanes. The kernels are written once over this interface and compiled for each width.
/// Arithmetic operators treat a lane as a float; shifts, masks and the Int members treat its bits as an integer.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    /// <summary>The integers 0, 1, 2 and so on.</summary>
    static abstract T IntIndices { get; }

    static abstract implicit operator T(float value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator <<(T a, int bits);

    static abstract T operator >>>(T a, int bits);

    /// <summary>a × b + c, in one instruction where the processor has it.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T IfLess(T a, T b, T whenLess, T otherwise);

    static abstract T Int(int value);

    static abstract T IntAdd(T a, T b);

    static abstract T IntMultiply(T a, T b);

    static abstract T IntToFloat(T a);

    /// <summary>
    /// Loads 2 × <see cref="Count"/> points and picks one for each 16-bit half of each lane.
    /// An index past the window gives an unspecified value, but reads no more memory.
    /// </summary>
    static abstract T PickPoints(ref short window, T indices);

    /// <summary>Reads four floats from each of <see cref="Count"/> rows, so that row n lands in lane n.</summary>
    static abstract void LoadColumns(ref float rows, int stride, out T a, out T b, out T c, out T d);

    /// <summary>The reverse of <see cref="LoadColumns"/>.</summary>
    static abstract void StoreColumns(ref float rows, int stride, T a, T b, T c, T d);
}
