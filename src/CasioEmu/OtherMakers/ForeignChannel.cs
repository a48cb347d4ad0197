namespace CasioEmu.OtherMakers;

/// <summary>What another maker's messages have said about one channel.</summary>
/// <param name="IsDrums">Null while only its number and its bank decide.</param>
/// <param name="BankLsb">Bank Select LSB, which a Casio ignores.</param>
internal readonly record struct ForeignChannel(bool? IsDrums, int BankLsb);
