// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_GROW_HULL_H
#define CGAL_MARKLESS_HULL_INTERNAL_GROW_HULL_H

// The two ways to choose the next point of a hull in space, and to know a facet that it sees.

#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/hull/internal/Hull_mesh.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <vector>

namespace CGAL::Markless::internal {

/// ConvexHull with its conflict graph, in expected O(n log n) time. Each facet lists all the points that see
/// it. Of the arcs the other way a point keeps just one, since the facets that it sees hang together.
template <class Traits>
void grow_with_conflict_graph(Hull_mesh<Traits>& mesh, std::uint64_t seed) {
  const Index count = static_cast<Index>(mesh.points().size());
  // The graph names a point by its turn.
  const std::vector<Index> everyone = indices_below(count);
  std::vector<Index> order = everyone, one_conflict(count, no_index);
  random_permutation(order.begin(), order.end(), seed);
  std::vector<std::vector<Index>> conflicts;
  const auto find_conflicts = [&](Index facet, const std::vector<Index>& candidates) -> void {
    conflicts.resize(mesh.facets().size());
    for (const Index turn : candidates) {
      if (mesh.side(mesh.facets()[facet], order[turn]) != POSITIVE) continue;
      conflicts[facet].push_back(turn);
      one_conflict[turn] = facet;
    }
  };
  for (const Index facet : {0, 1, 2, 3}) find_conflicts(facet, everyone);

  std::vector<Index> candidates;
  for (Index turn = 0; turn < count; ++turn) {
    if (one_conflict[turn] == no_index) continue;
    mesh.insert(order[turn], one_conflict[turn]);
    // A point that sees a facet that is gone sees a new one too, or is now inside.
    for (const Index gone : mesh.seen()) {
      for (const Index other : conflicts[gone]) one_conflict[other] = no_index;
    }
    for (const auto& [fresh, seen, kept] : mesh.cone()) {
      candidates.clear();
      std::set_union(conflicts[seen].begin() + 1, conflicts[seen].end(), conflicts[kept].begin(),
                     conflicts[kept].end(), std::back_inserter(candidates));
      find_conflicts(fresh, candidates);
    }
    for (const Index gone : mesh.seen()) std::vector<Index>().swap(conflicts[gone]);
  }
}

/// Gives each point to just one facet that it sees, and always inserts the farthest point of a facet. That
/// swallows the inner points sooner, but has no better bound than O(n^2).
template <class Traits>
class Farthest_first_growth {
public:
  explicit Farthest_first_growth(Hull_mesh<Traits>& mesh) : mesh_(mesh) {}

  void run() {
    homeless_.resize(mesh_.points().size());
    std::iota(homeless_.begin(), homeless_.end(), 0);
    for (const Index facet : {0, 1, 2, 3}) take_points(facet);
    while (!waiting_.empty()) {
      const Index facet = waiting_.back();
      waiting_.pop_back();
      if (outside_[facet].empty()) continue;
      const Index p = outside_[facet].back();
      outside_[facet].pop_back();
      mesh_.insert(p, facet);
      homeless_.clear();
      for (const Index gone : mesh_.seen()) {
        homeless_.insert(homeless_.end(), outside_[gone].begin(), outside_[gone].end());
        outside_[gone].clear();
        if (outside_[gone].capacity() > 64) outside_[gone].shrink_to_fit();
      }
      for (const typename Hull_mesh<Traits>::Cone_facet& cone : mesh_.cone()) take_points(cone.fresh);
    }
  }

private:
  /// Those without a facet that see this one, with the farthest last. Sorting them out costs no branch.
  void take_points(Index facet) {
    outside_.resize(mesh_.facets().size());
    taken_.resize(std::max(taken_.size(), homeless_.size()));
    const Hull_facet plane = mesh_.facets()[facet];
    std::size_t left = 0, taken = 0, farthest = 0;
    double most = -HUGE_VAL;
    for (const Index p : homeless_) {
      const double height = mesh_.height(plane, p);
      const bool sees = mesh_.side(plane, p, height) == POSITIVE;
      if (height > most && sees) {
        most = height;
        farthest = taken;
      }
      taken_[taken] = homeless_[left] = p;
      taken += sees;
      left += !sees;
    }
    homeless_.resize(left);
    if (taken == 0) return;
    std::swap(taken_[farthest], taken_[taken - 1]);
    outside_[facet].assign(taken_.begin(), taken_.begin() + static_cast<std::ptrdiff_t>(taken));
    waiting_.push_back(facet);
  }

  Hull_mesh<Traits>& mesh_;
  std::vector<std::vector<Index>> outside_;
  std::vector<Index> homeless_, taken_, waiting_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_GROW_HULL_H
