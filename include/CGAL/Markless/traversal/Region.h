// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_REGION_H
#define CGAL_MARKLESS_TRAVERSAL_REGION_H

#include <utility>

namespace CGAL::Markless {

/// The default of a `Region`, with which no edge stops it.
struct No_edges {};

/// An option of a traversal: report only the faces that satisfy `contains` and can be reached from `seed`
/// across edges between such faces, with the edges and vertices on their boundaries. See doc/windows.md.
///
/// The predicates are copied, are called several times for one element, and must always give it the same
/// answer. If the seed fails `contains`, the region is empty.
///
/// \tparam Face the structure's type of face
/// \tparam Predicate a function object that takes a face and returns `bool`
/// \tparam EdgePredicate a function object that takes an edge, in either direction, and returns `bool`
template <class Face, class Predicate, class EdgePredicate = No_edges>
struct Region {
  /// Makes the region that grows from `seed_face`. A traversal throws `Invalid_input_error` if the seed is no
  /// face of its structure.
  Region(Face seed_face, Predicate predicate) : seed(std::move(seed_face)), contains(std::move(predicate)) {}

  /// Makes a region that does not grow across the edges that satisfy `edge_predicate`, such as constraints.
  Region(Face seed_face, Predicate predicate, EdgePredicate edge_predicate)
      : seed(std::move(seed_face)), contains(std::move(predicate)), stops_at(std::move(edge_predicate)) {}

  /// The face from which the region grows.
  Face seed;
  /// Says whether a face may belong to the region.
  Predicate contains;
  /// Says whether the region stops at an edge.
  EdgePredicate stops_at;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_REGION_H
