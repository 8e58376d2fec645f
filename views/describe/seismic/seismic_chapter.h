#pragma once

#include "solver/seismic/assessment.h"
#include "views/describe/sheet.h"
#include "views/scene/overlay.h"

namespace kokoh {

Chapter describeSeismic(const SeismicAssessment& assessment);
/// For paper: codes are compared only if there are several.
Chapter reportSeismic(const SeismicAssessment& assessment);
/// Runs both procedures and the building's checks. Throws InputError if the building has no site.
Chapter seismicChapter(const SharedStructure& structure, const JobControl& control);

/// The storeys' forces as arrows, with columns and walls coloured by their storey's drift over its limit.
SharedOverlay driftOverlay(const SpectrumResult& spectrum, Axis axis);

} // namespace kokoh
