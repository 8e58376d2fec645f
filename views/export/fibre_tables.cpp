#include "views/export/fibre_tables.h"

namespace kokoh {
namespace {

QString nameAmong(std::map<QString, QString>& names, const QString& values, const QString& stem) {
    return names.try_emplace(values, pyText(stem + ' ' + QString::number(names.size() + 1))).first->second;
}

QStringList namedRows(const std::map<QString, QString>& names) {
    QStringList rows;
    for (const auto& [values, name] : names)
        rows << name + ": " + values;
    rows.sort();
    return rows;
}

/// OpenSees falls on one line where Kokoh has two, so the line goes through the middle of the second.
QString pyConcrete(const FibreLayout& layout, const ConcreteBlock& block, int i) {
    const double fall = block.strength[i] - block.residual[i];
    const double gentle = block.softening[i] * (block.crushingStrain[i] - block.peakStrain[i]);
    const double steep = block.softening[i] + block.steepening[i];
    const double halfway = block.crushingStrain[i] + (steep > 0 ? (fall - gentle) / steep / 2 : 0);
    const double residualStrain = block.peakStrain[i] + (halfway - block.peakStrain[i]) * 2 * fall / (fall + gentle);
    return pyNumbers({layout.concreteModulus, block.strength[i], block.peakStrain[i], block.residual[i], residualStrain,
                      layout.crackingStress});
}

/// Yield, a point on the cubic by which the bar hardens, and its strength.
QString pySteel(const SteelLaw& law) {
    constexpr double share = 0.3;
    const double gain = std::max<double>(law.ultimateStress - law.yieldStress, 1e-3 * law.yieldStress);
    return pyTuple({pyNumbers({law.yieldStress, law.yieldStrain()}),
                    pyNumbers({law.yieldStress + gain * (1 - std::pow(1 - share, 3)),
                               law.yieldStrain() + share * (law.ultimateStrain - law.yieldStrain())}),
                    pyNumbers({law.yieldStress + gain, law.ultimateStrain})});
}

double sumOfEntries(const SmallMatrix<2>& matrix) {
    return matrix[0][0] + 2 * matrix[0][1] + matrix[1][1];
}

} // namespace

QString pySpring(const SpringLaw& law) {
    if (!std::isfinite(law.strength))
        return pyNumbers({law.stiffness});
    return pyNumbers({law.stiffness, law.strength, law.lossStart, law.lossEnd, law.residual});
}

int FibreTables::sectionOf(const SharedLayout& layout, const QString& name) {
    if (const auto known = m_sectionPlaces.find(layout); known != m_sectionPlaces.end())
        return known->second;
    QString fibres;
    const auto add = [&](const QString& material, const auto& block, int i) {
        fibres += "\n        " +
                  pyTuple({material, pyNumber(block.z[i], 5), pyNumber(-block.y[i], 5), pyNumber(block.area[i], 5)}) +
                  ',';
    };
    for (const ConcreteBlock& block : layout->concrete) {
        for (int i = 0; i < laneCount && block.area[i] > 0; ++i)
            add(nameAmong(m_concretes, pyConcrete(*layout, block, i), "concrete"), block, i);
    }
    for (const SteelBlock& block : layout->steel) {
        for (int i = 0; i < laneCount && block.area[i] > 0; ++i)
            add(nameAmong(m_steels, pySteel(layout->steelLaw), "steel"), block, i);
    }
    const QString row = pyTuple({pyText(name), layout->biaxial ? "True" : "False", '[' + fibres + ']'});
    return m_sectionPlaces[layout] = m_sections.placeOf(row);
}

int FibreTables::kindOf(const MemberPlan& plan, const QString& sectionName) {
    QStringList stations;
    for (const StationPlan& station : plan.stations)
        stations << pyTuple({QString::number(sectionOf(station.layout, sectionName)), pyNumber(station.at, 5),
                             pyNumber(station.weight, 5)});

    // Two equal elastic sections, either side of the centre of the remainder's flexibility, reproduce it exactly.
    const SmallMatrix<2>& flexibility = plan.flexibility[0];
    const double whole = sumOfEntries(flexibility);
    const double centre = (flexibility[0][1] + flexibility[1][1]) / whole;
    const double spread = std::sqrt(std::max(0.0, flexibility[1][1] / whole - square(centre)));
    const FibreLayout* layout = plan.stations.empty() ? nullptr : plan.stations.front().layout.get();
    double axial = plan.length / plan.axialFlexibility;
    if (layout)
        axial = layout->biaxial ? std::min(std::abs(axial), 1e3 * layout->rigidity[0]) : 1e-4 * layout->rigidity[0];
    const QString elastic = pyNumbers({axial, std::max(1.0, plan.torsionStiffness * plan.length), plan.length / whole,
                                       plan.length / sumOfEntries(plan.flexibility[1])});

    QStringList shears;
    for (const int plane : {0, 1}) {
        if (plan.shear[plane].spring.stiffness > 0)
            shears << pyTuple({plane == 0 ? "\"Vy\"" : "\"Vz\"", pySpring(plan.shear[plane].spring)});
    }
    const QString nextLine = "\n        ";
    return m_kinds.placeOf(pyTuple({pyNumber(plan.length), pyTuple(stations), nextLine + elastic,
                                    pyNumbers({centre - spread, centre + spread}), nextLine + pyTuple(shears),
                                    pyReleases(plan.releases, "Mz", "My")})
                               .replace(" \n", "\n"));
}

void FibreTables::writeTo(PythonScript& script) const {
    script.addTable("At expected strength: modulus, strength and its strain, residual stress and its strain, cracking "
                    "stress.",
                    "CONCRETES", namedRows(m_concretes), "{}");
    script.addTable("At expected strength: three points of stress and strain.", "STEELS", namedRows(m_steels), "{}");
    script.addTable("Name, whether it bends both ways, and its fibres: material, y (along the depth), z, area.",
                    "SECTIONS", m_sections.rows, "{}");
    script.addTable(
        "Kinds of member, each made of parts in series:\n"
        "  length, and fibre sections (section, place as a share of the length, the length it stands for);\n"
        "  the elastic part (EA, GJ, EIz, EIy) and its two places;\n"
        "  shear springs (stiffness, strength, slips where the loss starts and ends, share left); releases.\n"
        "A beam's EA is tiny: held by a rigid floor, a cracked beam would gain false compression.",
        "KINDS", m_kinds.rows, "{}");
}

} // namespace kokoh
