// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_BSP_TREE_H
#define CGAL_MARKLESS_SEARCH_BSP_TREE_H

#include <CGAL/Markless/search/internal/Bsp_arrays.h>
#include <CGAL/Markless/search/internal/Search_interface.h>

#include <boost/iterator/iterator_facade.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// A binary space partition of segments in the plane, or of triangles in space. `make_bsp_tree_2` and
/// `make_bsp_tree_3` build one. See doc/partitions.md.
///
/// It cuts the objects into *fragments*, which are numbered from 0 and exact. It never changes, so threads
/// can share it.
///
/// \tparam Kernel a kernel
/// \tparam d the dimension, 2 or 3
template <class Kernel, std::size_t d>
class Bsp_tree {
  using Index = internal::Index;

public:
  /// The type of the points.
  using Point = std::conditional_t<d == 2, typename Kernel::Point_2, typename Kernel::Point_3>;
  /// For the library's own use.
  using Arrays = internal::Bsp_arrays<typename internal::Exact_field<Point>::type, d>;

  /// A forward iterator over the numbers of the fragments, from back to front. This is the textbook's
  /// PaintersAlgorithm. It has no stack, and climbs back by the links to the parents.
  class Painters_iterator : public boost::iterator_facade<Painters_iterator, std::uint32_t,
                                                          std::forward_iterator_tag, std::uint32_t> {
  public:
    /// Makes the end iterator.
    Painters_iterator() = default;

  private:
    friend class Bsp_tree;
    friend class boost::iterator_core_access;

    Painters_iterator(const Arrays& arrays, const Point& viewpoint) : a_(&arrays), viewpoint_(viewpoint) {
      if (arrays.nodes.empty()) return;
      go_to_farthest(0);
      skip_empty_nodes();
    }

    std::uint32_t dereference() const { return fragment_; }
    bool equal(const Painters_iterator& other) const { return fragment_ == other.fragment_; }
    void increment() {
      ++fragment_;
      skip_empty_nodes();
    }

    /// The child on the side of the viewpoint, or on the other.
    Index child(Index node, bool is_near) const {
      if (a_->nodes[node].plane == internal::no_index) return internal::no_index;
      const auto& plane = a_->planes[a_->nodes[node].plane];
      Sign side = ZERO;
      if constexpr (internal::has_floating_coordinates<Point>()) {
        std::array<double, d + 1> rough{};
        for (std::size_t i = 0; i <= d; ++i) rough[i] = i < d ? viewpoint_.cartesian(static_cast<int>(i)) : 1;
        side = internal::rough_sign_of_dot(plane.rough, rough);
      }
      if (side == ZERO) side = plane.side(plane.of_point(viewpoint_));
      return a_->nodes[node].children[(side == POSITIVE) == is_near];
    }

    void go_to_farthest(Index node) {
      for (; node != internal::no_index; node = child(node, false)) node_ = node;
      fragment_ = a_->nodes[node_].first;
    }

    void skip_empty_nodes() {
      while (fragment_ != internal::no_index && fragment_ == a_->nodes[node_].last) {
        if (const Index nearer = child(node_, true); nearer != internal::no_index) {
          go_to_farthest(nearer);
          continue;
        }
        Index done = node_;
        for (node_ = a_->nodes[done].parent; node_ != internal::no_index && child(node_, true) == done;
             node_ = a_->nodes[done].parent)
          done = node_;
        fragment_ = node_ == internal::no_index ? internal::no_index : a_->nodes[node_].first;
      }
    }

    const Arrays* a_ = nullptr;
    Point viewpoint_{};
    Index node_ = internal::no_index, fragment_ = internal::no_index;
  };

  /// Returns the number of fragments.
  std::size_t size() const { return a_.objects.size(); }
  /// Returns the number of nodes.
  std::size_t number_of_nodes() const { return a_.nodes.size(); }

  /// Returns the index in the input of the object that a fragment is part of.
  std::size_t object(std::uint32_t fragment) const { return a_.objects[fragment]; }

  /// Returns the two ends of a fragment, or the corners of its convex polygon, in the direction of its
  /// object. They are points of this or another kernel: exact if that kernel constructs exactly, and the
  /// nearest doubles otherwise.
  template <class Result = Point>
  std::vector<Result> corners(std::uint32_t fragment) const {
    std::vector<Result> points;
    for (const Index vertex : a_.corners[fragment]) {
      const auto at = [&](std::size_t i) -> internal::Coordinate_of<Result> {
        return internal::coordinate_from<Result>(a_.vertices[vertex].exact[i]);
      };
      if constexpr (d == 2) {
        points.emplace_back(at(0), at(1));
      } else {
        points.emplace_back(at(0), at(1), at(2));
      }
    }
    return points;
  }

  /// Returns a lazy range of all fragments, ordered so that no fragment hides part of a later one. A fragment
  /// that is seen edge-on hides nothing.
  ///
  /// \throws Non_finite_error if `viewpoint` is not finite
  ///
  /// Takes O(1) time for each node.
  Iterator_range<Painters_iterator> back_to_front(const Point& viewpoint) const {
    for (std::size_t i = 0; i < d; ++i)
      internal::require_finite_query(viewpoint.cartesian(static_cast<int>(i)));
    return {Painters_iterator(a_, viewpoint), Painters_iterator()};
  }

  /// For the library's own use.
  explicit Bsp_tree(Arrays arrays) : a_(std::move(arrays)) {}

private:
  Arrays a_;
};

/// A binary space partition of segments in the plane.
template <class Kernel>
using Bsp_tree_2 = Bsp_tree<Kernel, 2>;
/// A binary space partition of triangles in space.
template <class Kernel>
using Bsp_tree_3 = Bsp_tree<Kernel, 3>;

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_BSP_TREE_H
