using CasioEmu.FrontPanel;
using CasioEmu.OtherMakers;
using CasioEmu.Parts;

namespace CasioEmu.SavedState;

/// <summary>All that an instrument remembers apart from its notes, pedals and players.</summary>
/// <param name="Values">As they sound, by <see cref="ParameterId"/>.</param>
/// <param name="PanelValues">As the player set them.</param>
/// <param name="Choices">The listener's.</param>
/// <param name="Parts">A01 to B16.</param>
/// <param name="IsXg">XG System On was the last reset.</param>
/// <param name="ForeignChannels">What GS and XG messages have said of B01 to B16.</param>
internal sealed record InstrumentMemory(
    int[] Values, int[] PanelValues, ChoiceNumbers Choices, PartSetup[] Parts, bool IsXg, ForeignChannel[] ForeignChannels);
