// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_EDGE_SET_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_EDGE_SET_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The caller's edges, in either direction. Each must be an edge of the triangulation.
class Edge_set {
public:
  template <class EdgeRange>
  Edge_set(const EdgeRange& edges, const Triangle_store& store) {
    for (const auto& edge : edges) edges_.push_back(key(std::get<0>(edge), std::get<1>(edge)));
    if (edges_.empty()) return;
    std::vector<Key> present;
    store.for_each_side([&](Side s) -> void { present.push_back(key(store.source(s), store.target(s))); });
    std::sort(present.begin(), present.end());
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      if (!std::binary_search(present.begin(), present.end(), edges_[i]))
        throw Invalid_input_error("fixed edge " + std::to_string(i) + " is no edge of the triangulation",
                                  {i});
    }
    std::sort(edges_.begin(), edges_.end());
  }

  bool contains(Index a, Index b) const {
    return std::binary_search(edges_.begin(), edges_.end(), key(a, b));
  }

private:
  using Key = std::pair<std::size_t, std::size_t>;

  static Key key(std::size_t a, std::size_t b) { return {std::min(a, b), std::max(a, b)}; }

  std::vector<Key> edges_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_EDGE_SET_H
