// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_TRAVERSAL_RANGE_H
#define CGAL_MARKLESS_TRAVERSAL_TRAVERSAL_RANGE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Plan.h>
#include <CGAL/Markless/traversal/internal/sinks.h>

#include <cstddef>
#include <iterator>
#include <optional>

#if __cplusplus >= 202002L && __has_include(<ranges>)
#include <ranges>

#include <CGAL/assertions.h>
#endif

namespace CGAL::Markless {
namespace internal {

/// A paused walk. It holds all of its state, so copies go on independently, and it outlives its range.
template <Element kind, class Plan>
class Traversal_iterator {
  static_assert(!Plan::template has<Option::limit>,
                "A range has no Limit: leave the loop, and keep position_after().");

  using Sink = Element_sink<kind, typename Plan::Access>;
  static constexpr unsigned sink_number = number_of_sink<Sink>(true);

public:
  using iterator_category = std::forward_iterator_tag;
  using value_type = Element_type<kind, typename Plan::Access>;
  using difference_type = std::ptrdiff_t;
  using reference = value_type;
  using pointer = const value_type*;

  /// The end.
  Traversal_iterator() = default;
  explicit Traversal_iterator(const Plan& plan) : purpose_(plan.purpose(sink_number)) {
    if (plan.is_at_end()) return;
    walk_.emplace(plan.walk(sink_number));
    advance_out_of_line();
  }

  /// The position from which a range of the same kind goes on with the element after this one.
  typename Plan::Position position_after() const {
    using State = Walk_state<typename Plan::Access>;
    if (number_ == 0) return Positions::end<State>();
    return Positions::at(walk_.value().drawing(), walk_.value().state(), purpose_);
  }

  reference operator*() const { return *operator->(); }
  pointer operator->() const {
    CGAL_precondition_msg(number_ != 0, "the iterator is at the end");
    return &element_;
  }

  CGAL_MARKLESS_INLINE Traversal_iterator& operator++() {
    Sink sink;
    walk_.value().run(sink);
    CGAL_assertion(sink.is_full() || walk_.value().is_done());
    element_ = sink.element();
    number_ = sink.is_full() ? number_ + 1 : 0;
    return *this;
  }

  Traversal_iterator operator++(int) {
    Traversal_iterator old = *this;
    advance_out_of_line();
    return old;
  }

  friend bool operator==(const Traversal_iterator& a, const Traversal_iterator& b) {
    return a.number_ == b.number_;
  }
  friend bool operator!=(const Traversal_iterator& a, const Traversal_iterator& b) { return !(a == b); }

private:
  /// Only the increment of a loop is worth a copy of the walk.
  CGAL_MARKLESS_NOINLINE void advance_out_of_line() { ++*this; }

  std::optional<typename Plan::Walk> walk_;
  Fingerprint purpose_;
  value_type element_{};
  /// The number of the element in the traversal, from 1; 0 at the end.
  std::size_t number_ = 0;
};

template <Element kind, class Plan>
class Traversal_range {
public:
  using iterator = Traversal_iterator<kind, Plan>;
  using const_iterator = iterator;
  using value_type = typename iterator::value_type;

  explicit Traversal_range(const Plan& plan) : plan_(plan) {}

  /// Searches for the root anew on each call.
  iterator begin() const { return iterator(plan_); }
  iterator end() const { return iterator(); }
  bool empty() const { return begin() == end(); }

private:
  Plan plan_;
};

}  // namespace internal

/// The lazy forward range that `traverse_vertices` returns, a model of TraversalRange.
template <class Structure, class... Options>
using Vertex_range =
    internal::Traversal_range<internal::Element::vertex, internal::Plan<Structure, Options...>>;
/// The lazy forward range that `traverse_edges` returns, a model of TraversalRange.
template <class Structure, class... Options>
using Edge_range = internal::Traversal_range<internal::Element::edge, internal::Plan<Structure, Options...>>;
/// The lazy forward range that `traverse_faces` returns, a model of TraversalRange.
template <class Structure, class... Options>
using Face_range = internal::Traversal_range<internal::Element::face, internal::Plan<Structure, Options...>>;
/// The lazy forward range that `traverse_cells` returns, a model of TraversalRange.
template <class Structure, class... Options>
using Cell_range = internal::Traversal_range<internal::Element::cell, internal::Plan<Structure, Options...>>;
/// The lazy forward range that `traverse_boundary` returns, a model of TraversalRange.
template <class Structure, class... Options>
using Boundary_range =
    internal::Traversal_range<internal::Element::boundary, internal::Plan<Structure, Options...>>;

}  // namespace CGAL::Markless

#if defined(__cpp_lib_ranges) && __cplusplus >= 202002L
template <CGAL::Markless::internal::Element kind, class Plan>
inline constexpr bool
    std::ranges::enable_borrowed_range<CGAL::Markless::internal::Traversal_range<kind, Plan>> = true;
#endif

#endif  // CGAL_MARKLESS_TRAVERSAL_TRAVERSAL_RANGE_H
