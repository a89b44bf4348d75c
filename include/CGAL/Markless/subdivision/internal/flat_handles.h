// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_HANDLES_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_HANDLES_H

// The handles of flat and packed subdivisions, and ranges of them.

#include <CGAL/Markless/core/internal/indices.h>

#include <CGAL/Iterator_range.h>

#include <boost/iterator/iterator_facade.hpp>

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

/// Counts, and yields `Read()(number)` by value. Unlike a transformed counting iterator, it tells the
/// standard algorithms that it can jump.
template <class Value, class Read>
class Number_iterator : public boost::iterator_facade<Number_iterator<Value, Read>, Value,
                                                      std::random_access_iterator_tag, Value>,
                        Read {
public:
  Number_iterator() = default;
  explicit Number_iterator(Index number, const Read& read = Read()) : Read(read), number_(number) {}

private:
  friend class boost::iterator_core_access;

  Value dereference() const { return Read::operator()(number_); }
  bool equal(const Number_iterator& other) const { return number_ == other.number_; }
  void increment() { ++number_; }
  void decrement() { --number_; }
  void advance(std::ptrdiff_t steps) { number_ += static_cast<Index>(steps); }
  std::ptrdiff_t distance_to(const Number_iterator& other) const {
    return static_cast<std::ptrdiff_t>(other.number_) - static_cast<std::ptrdiff_t>(number_);
  }

  Index number_ = 0;
};

template <class Handle>
struct Make_handle {
  Handle operator()(Index index) const { return Handle(index); }
};

template <class Handle>
using Handle_iterator = Number_iterator<Handle, Make_handle<Handle>>;

template <class Handle>
Iterator_range<Handle_iterator<Handle>> handle_range(Index first, std::size_t last) {
  return {Handle_iterator<Handle>(first), Handle_iterator<Handle>(static_cast<Index>(last))};
}

}  // namespace CGAL::Markless::internal

template <>
struct std::hash<CGAL::Markless::internal::Flat_edge> {
  std::size_t operator()(CGAL::Markless::internal::Flat_edge e) const { return e; }
};

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_HANDLES_H
