#include "solver/linear/static_result.h"

#include <cstring>

namespace kokoh {
namespace {

/// Each list holds plain runs of doubles, so it can be copied as such.
template <class Result, class Visitor>
void forEachList(Result& result, Visitor visit) {
    const auto visitList = [&](auto& list) {
        using Item = typename std::remove_cvref_t<decltype(list)>::value_type;
        static_assert(std::is_trivially_copyable_v<Item> && sizeof(Item) % sizeof(double) == 0);
        if (!list.empty())
            visit(list.data(), list.size() * sizeof(Item) / sizeof(double));
    };
    visitList(result.floors);
    visitList(result.displacements);
    visitList(result.reactions);
    visitList(result.spans);
    visitList(result.panels);
    visitList(result.piers);
    visitList(result.infillShears);
    visitList(result.storeyShears);
    visitList(result.wallStresses);
    visitList(result.slabResponses);
}

void fillFrom(StaticResult& result, const std::vector<double>& values) {
    const double* next = values.data();
    forEachList(result, [&](void* list, std::size_t count) {
        std::memcpy(list, next, count * sizeof(double));
        next += count;
    });
}

} // namespace

std::vector<double> flatten(const StaticResult& result) {
    std::size_t size = 0;
    forEachList(result, [&](const void*, std::size_t count) { size += count; });
    std::vector<double> values(size);
    double* next = values.data();
    forEachList(result, [&](const void* list, std::size_t count) {
        std::memcpy(next, list, count * sizeof(double));
        next += count;
    });
    return values;
}

StaticResult unflatten(const std::vector<double>& values, const StaticResult& shape) {
    StaticResult result = shape;
    fillFrom(result, values);
    return result;
}

void addScaled(StaticResult& sum, const StaticResult& part, double factor) {
    std::vector<double> values = flatten(part);
    const std::vector<double> before = sum.floors.empty() ? std::vector<double>(values.size()) : flatten(sum);
    if (sum.floors.empty())
        sum = part;
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = before[i] + factor * values[i];
    fillFrom(sum, values);
}

} // namespace kokoh
