#pragma once

#include "model/units.h"

#include <QString>

#include <cmath>
#include <optional>
#include <variant>

namespace kokoh {

struct Concrete {
    Megapascals fc = 25;
    std::optional<Megapascals> givenModulus;
    double poisson = 0.2;
    KilonewtonsPerCubicMetre unitWeight = 24;

    /// SNI 2847:2019 19.2.2.1 unless given.
    Megapascals modulus() const { return givenModulus.value_or(4700 * std::sqrt(fc)); }
    Megapascals shearModulus() const { return modulus() / (2 * (1 + poisson)); }
    bool operator==(const Concrete&) const = default;
};

struct Rebar {
    Megapascals fy = 420;
    std::optional<Megapascals> givenUltimate;
    double ultimateStrain = 0.10; ///< at fu
    Megapascals modulus = 200000;

    Megapascals fu() const { return givenUltimate.value_or(1.25 * fy); }
    bool operator==(const Rebar&) const = default;
};

enum class MasonryUnit { RedBrick, Batako };

struct Masonry {
    MasonryUnit unit = MasonryUnit::RedBrick;
    Megapascals fm = 3; ///< prism strength
    std::optional<Megapascals> givenModulus;
    std::optional<Megapascals> bedJointShear; ///< with no normal stress
    KilonewtonsPerCubicMetre unitWeight = 17;

    /// FEMA 356 Table 7-1 unless given.
    Megapascals modulus() const { return givenModulus.value_or(550 * fm); }
    bool operator==(const Masonry&) const = default;
};

/// Structural steel, or any other material that is taken as elastic and uncracked.
struct Steel {
    Megapascals modulus = 200000;
    double poisson = 0.3;
    KilonewtonsPerCubicMetre unitWeight = 78.5;

    bool operator==(const Steel&) const = default;
};

/// What an elastic analysis needs of a concrete or a steel.
struct Elasticity {
    Kilopascals modulus = 0;
    double poisson = 0;
    KilonewtonsPerCubicMetre unitWeight = 0;
    bool cracks = true; ///< takes the building's stiffness factors

    Kilopascals shearModulus() const { return modulus / (2 * (1 + poisson)); }
};

struct Material {
    QString name;
    std::variant<Concrete, Rebar, Masonry, Steel> kind;

    bool operator==(const Material&) const = default;
};

} // namespace kokoh
