// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_TRAVERSAL_INPUTS_H
#define MARKLESS_BENCHMARK_TRAVERSAL_INPUTS_H

// The subdivisions of Bose and Morin's experiments.

#include <support/grid_inputs.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace markless::bench {

using Mesh = CGAL::Surface_mesh<CGAL::Epick::Point_2>;
using test::Sketch;

/// The Delaunay triangulation of some sites, copied by `CGAL::copy_face_graph`.
Mesh delaunay_mesh(const std::vector<Mesh::Point>& sites);
/// Of points uniform in the unit disc.
Mesh delaunay_mesh(std::size_t points, std::uint64_t seed);

/// The same triangulation as a list of edges.
Sketch delaunay_graph(std::size_t points, std::uint64_t seed);
/// A square grid of about that many points.
Sketch quadrangle_graph(std::size_t points, std::uint64_t seed);
/// Points uniform in the unit disc, sorted by x and triangulated by Graham's scan.
Sketch graham_graph(std::size_t points, std::uint64_t seed);

/// Deletes a share of the vertices at random, and returns the largest component that is left. Its outer face
/// is a real face, as in the paper.
Mesh mesh_after_failures(const Sketch& graph, double share, std::uint64_t seed);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_TRAVERSAL_INPUTS_H
