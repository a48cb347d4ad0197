using CasioEmu.FrontPanel;

namespace CasioEmu.Parameters;

/// <summary>Celviano 14.</summary>
internal static class SystemParameters
{
    public static Parameter Model(int number) =>
        new Parameter(ParameterId.Model, "Model", Topic.System, NumberScale.Byte, number) { IsReadOnly = true }
            .At(Category.System, 0x0001, bits: 7);
}
