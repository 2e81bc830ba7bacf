using FluidFiles.Units;

namespace FluidFiles.Evaluation.Properties;

/// <summary>The units in which results are shown: those of a system, and for SI either per mol or per kg.</summary>
internal sealed record OutputUnits(UnitSystem System, bool ByMass)
{
    public Unit Of(FluidProperty property)
    {
        if (System == UnitSystem.SI)
        {
            return ByMass ? property.MassUnit : property.MolarUnit;
        }

        return property.ParseUnit(property.UnitIn(System)).OrThrow();
    }
}
