namespace CasioEmu.Sound.Mixing;

#pragma warning disable CA1822
/// <summary>The keys, dampers and pedal of one strip. Nothing here sounds unless the strip's voicing is a piano.</summary>
internal sealed class PianoStrings
{
    public void KeyDown(int key, float speed) { }

    public void KeyUp(int key, float speed) { }

    public void SetDamperRaised(int key, bool raised) { }

    public void SetDamperPedal(float depth, float lift) { }

    public void SetTuning(ReadOnlySpan<float> centsPerKey) { }

    public void Silence() { }
}
