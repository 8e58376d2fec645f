#include "solver/linear/frame_element.h"

namespace kokoh {

Rigidities rigiditiesOf(const Structure& structure, const Span& span) {
    const Section& section = structure.sectionOf(span);
    const GrossSection gross = grossSection(section);
    const Elasticity material = structure.building.elasticityOf(section);
    const StiffnessFactors cracked =
        material.cracks ? structure.building.modelling.stiffness : StiffnessFactors{1, 1, 1, 1};
    const Modifiers& factors = span.modifiers;
    // With no bending stiffness at all, a span could not pass its own loads to its ends.
    const auto bending = [&](double factor) {
        return material.modulus * (span.isColumn() ? cracked.column : cracked.beam) * std::max(factor, 1e-6);
    };
    const Kilopascals shearModulus = material.shearModulus();
    return {material.modulus * gross.area * factors.axial,
            shearModulus * gross.torsionConstant * cracked.torsion * factors.torsion,
            bending(factors.major) * gross.inertiaY,
            bending(factors.minor) * gross.inertiaZ,
            shearModulus * gross.shearAreaAcross * factors.shear,
            shearModulus * gross.shearArea * factors.shear};
}

} // namespace kokoh
