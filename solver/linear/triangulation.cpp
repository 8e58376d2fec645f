#include "solver/linear/triangulation.h"

// CGAL's own exact numbers will do for the rare close call, and need no further library.
#define CGAL_DISABLE_GMP 1
#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

namespace kokoh {

std::vector<std::array<int, 3>> triangulate(std::vector<Point>& points,
                                            const std::vector<std::pair<int, int>>& segments) {
    using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
    using Vertex = CGAL::Triangulation_vertex_base_with_info_2<std::optional<int>, Kernel>;
    using Data = CGAL::Triangulation_data_structure_2<Vertex, CGAL::Constrained_triangulation_face_base_2<Kernel>>;
    using Delaunay = CGAL::Constrained_Delaunay_triangulation_2<Kernel, Data, CGAL::Exact_predicates_tag>;

    Delaunay delaunay;
    std::vector<Delaunay::Vertex_handle> vertices;
    for (const Point point : points) {
        const auto nearby = vertices.empty() ? Delaunay::Face_handle() : vertices.back()->face();
        vertices.push_back(delaunay.insert({point.x, point.y}, nearby));
        vertices.back()->info() = vertices.back()->info().value_or(static_cast<int>(vertices.size()) - 1);
    }
    for (const auto& [from, to] : segments) {
        if (vertices[from] != vertices[to])
            delaunay.insert_constraint(vertices[from], vertices[to]);
    }
    std::vector<std::array<int, 3>> triangles;
    for (const auto face : delaunay.finite_face_handles()) {
        auto& triangle = triangles.emplace_back();
        for (int corner = 0; corner < 3; ++corner) {
            const auto vertex = face->vertex(corner);
            if (!vertex->info()) {
                vertex->info() = static_cast<int>(points.size());
                points.push_back({vertex->point().x(), vertex->point().y()});
            }
            triangle[corner] = *vertex->info();
        }
    }
    return triangles;
}

} // namespace kokoh
