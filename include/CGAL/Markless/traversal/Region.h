// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_REGION_H
#define CGAL_MARKLESS_TRAVERSAL_REGION_H

#include <utility>

namespace CGAL::Markless {

/// An option of a traversal: report only the faces that satisfy `contains` and can be reached from `seed`
/// across edges between such faces, with the edges and vertices on their boundaries. See doc/windows.md.
///
/// The predicate is copied, is called several times for one face, and must always give it the same answer. If
/// the seed fails it, the region is empty.
///
/// \tparam Face the structure's type of face
/// \tparam Predicate a function object that takes a face and returns `bool`
template <class Face, class Predicate>
struct Region {
  /// Makes the region that grows from `seed_face`. A traversal throws `Invalid_input_error` if the seed is no
  /// face of its structure.
  Region(Face seed_face, Predicate predicate) : seed(std::move(seed_face)), contains(std::move(predicate)) {}

  /// The face from which the region grows.
  Face seed;
  /// Says whether a face may belong to the region.
  Predicate contains;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_REGION_H
