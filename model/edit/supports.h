#pragma once

#include "model/edit/pieces.h"

namespace kokoh {

/// Where those of the pieces that are ground-storey columns, walls and braces meet the base.
std::vector<Point> feetOf(const Building& building, const Pieces& pieces);
/// Of a foot at the base; a fixed one if it has no entry.
Support supportAt(const Building& building, Point foot);
/// Gives every foot of the pieces this kind and these springs; `support.at` is ignored.
void setSupports(Building& building, const Pieces& pieces, const Support& support);
/// Whether two entries hold the same joint.
bool atSameJoint(const Support& a, const Support& b);
/// The supports above the base that are at an end or corner of one of the pieces.
std::vector<Support> raisedSupportsOf(const Building& building, const Pieces& pieces);
/// After an edit, of supports above the base: those `arrived` are added where a member ends and none is, and those
/// `left` go if no member ends there any longer.
void settleRaisedSupports(Building& building, const std::vector<Support>& left, const std::vector<Support>& arrived);
/// Removes the entries of the base at those of the places where nothing stands any longer.
void dropIdleSupports(Building& building, const std::vector<Point>& places);

} // namespace kokoh
