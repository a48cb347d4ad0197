using CasioEmu;
using Xunit;

public class BankTests
{
    [Fact]
    public void The_default_bank_is_concert() => Assert.Equal("concert", SoundBank.Open().Name);
}
