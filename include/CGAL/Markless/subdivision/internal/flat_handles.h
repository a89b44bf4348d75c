// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_HANDLES_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_HANDLES_H

// The handles of flat and packed subdivisions, and ranges of them.

#include <CGAL/Markless/core/internal/indices.h>

#include <CGAL/Iterator_range.h>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <cstddef>
#include <functional>
#include <iterator>

namespace CGAL::Markless::internal {

struct Flat_vertex;
struct Flat_halfedge;
struct Flat_face;

/// An edge, as a number like the other handles. It also remembers the halfedge that it was made from, since
/// the BGL requires that `halfedge(edge(h, g), g)` be `h`.
class Flat_edge {
public:
  constexpr Flat_edge() = default;
  constexpr explicit Flat_edge(Index edge, bool is_reversed = false)
      : halfedge_(edge == no_index ? no_index : 2 * edge + (is_reversed ? 1 : 0)) {}

  constexpr operator Index() const { return is_null() ? no_index : halfedge_ / 2; }
  constexpr bool is_null() const { return halfedge_ == no_index; }
  constexpr Typed_index<Flat_halfedge> directed() const { return Typed_index<Flat_halfedge>(halfedge_); }

  friend std::size_t hash_value(Flat_edge e) { return e; }

private:
  Index halfedge_ = no_index;
};

template <class Handle>
struct Make_handle {
  Handle operator()(Index index) const { return Handle(index); }
};

using Index_iterator = boost::counting_iterator<Index, std::random_access_iterator_tag, std::ptrdiff_t>;

template <class Handle>
using Handle_iterator = boost::transform_iterator<Make_handle<Handle>, Index_iterator>;

template <class Handle>
Iterator_range<Handle_iterator<Handle>> handle_range(Index first, std::size_t last) {
  return {Handle_iterator<Handle>(first, {}), Handle_iterator<Handle>(static_cast<Index>(last), {})};
}

}  // namespace CGAL::Markless::internal

template <>
struct std::hash<CGAL::Markless::internal::Flat_edge> {
  std::size_t operator()(CGAL::Markless::internal::Flat_edge e) const { return e; }
};

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_HANDLES_H
