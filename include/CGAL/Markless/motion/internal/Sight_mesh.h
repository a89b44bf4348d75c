// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_SIGHT_MESH_H
#define CGAL_MARKLESS_MOTION_INTERNAL_SIGHT_MESH_H

#include <CGAL/Markless/motion/internal/Scene.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>

#include <array>
#include <vector>

namespace CGAL::Markless::internal {

/// A triangulation of the free space within a frame. A cone of sight is followed from triangle to triangle,
/// so looking round costs only what can be seen.
///
/// The cones are open: a sight line through a corner ends there. The four corners of the frame follow the
/// scene's vertices.
template <class Exact>
class Sight_mesh {
public:
  explicit Sight_mesh(const Scene<Exact>& scene) : spots(scene.spots) {
    const auto [low, high] = scene.frame();
    for (const typename Exact::Point_2& p : {low, {high.x(), low.y()}, high, {low.x(), high.y()}})
      spots.emplace_back(p);
    Point_ring<Exact> points;
    for (const Spot<Exact>& spot : spots) points.push_back(spot.point);
    Outline<Exact> outline(points, Exact());
    for (const typename Scene<Exact>::Wall& wall : scene.walls) outline.add_edge(wall.from, wall.to, false);
    for (Index i = 0; i < 4; ++i) outline.add_edge(scene.size() + i, scene.size() + (i + 1) % 4, false);
    internal_np::Param_not_found no_visitor;
    // A cone crosses far fewer of the Delaunay triangles than of the sweep's thin ones.
    store_ = link_triangles(legal_triangulation_2(points, triangulate_outline(outline, no_visitor)),
                            points.size(), [](const Index_triple&) -> bool { return true; });
    facing_.resize(spots.size());
    store_.for_each_side([&](Side s) -> void {
      facing_[store_.apex(s)].push_back(s);
      if (is_of_frame(s)) frame_.push_back(s);
    });
  }

  /// The triangles whose closures have a point, in ascending order. Linear time.
  std::vector<Index> triangles_at(const Spot<Exact>& p) const {
    std::vector<Index> found;
    for (Index t = 0; t < store_.size(); ++t) {
      if (side(side_of(t, 0), p) != RIGHT_TURN && side(side_of(t, 1), p) != RIGHT_TURN &&
          side(side_of(t, 2), p) != RIGHT_TURN)
        found.push_back(t);
    }
    return found;
  }

  /// A point to look out for.
  struct Target {
    const Spot<Exact>& spot;
    std::vector<Index> triangles;
  };

  /// Calls `take` with the vertices that one sees. Returns whether it sees the target.
  template <class Take>
  bool look_from(Index v, const Target& target, const Take& take) const {
    Look<Take> look{*this, spots[v], target, take};
    for (const Side s : facing_[v]) look.start_through(s);
    return look.run();
  }

  /// The same from any free point, also outside the frame.
  template <class Take>
  bool look_from(const Spot<Exact>& p, const Target& target, const Take& take) const {
    Look<Take> look{*this, p, target, take};
    for (const Index t : triangles_at(p)) {
      for (const unsigned i : {0, 1, 2}) {
        if (side(side_of(t, i), p) == LEFT_TURN) look.start_through(side_of(t, i));
      }
    }
    for (const Side s : frame_) {
      if (side(s, p) != RIGHT_TURN) continue;
      look.cones.push_back({s, store_.target(s), store_.source(s)});
      take(store_.source(s));
      take(store_.target(s));
      look.sees_target =
          look.sees_target || side(s, target.spot) == RIGHT_TURN || misses_frame(p, target.spot);
    }
    return look.run();
  }

  std::vector<Spot<Exact>> spots;

private:
  template <class Take>
  struct Look {
    /// It enters the triangle of a side across that, between the rays to two vertices.
    struct Cone {
      Side entry;
      Index right, left;
    };

    bool has_target(Index triangle) const {
      return std::binary_search(target.triangles.begin(), target.triangles.end(), triangle);
    }
    bool holds_target(Index right, Index left) const {
      return turn(eye, mesh.spots[right], target.spot) != RIGHT_TURN &&
             turn(eye, mesh.spots[left], target.spot) != LEFT_TURN;
    }

    void start_through(Side s) {
      take(mesh.store_.source(s));
      take(mesh.store_.target(s));
      sees_target = sees_target || has_target(s / 4);
      leave_through(s, mesh.store_.source(s), mesh.store_.target(s));
    }

    void leave_through(Side s, Index right, Index left) {
      if (mesh.store_.twin(s) != no_index) {
        cones.push_back({mesh.store_.twin(s), right, left});
      } else if (target.triangles.empty() && mesh.is_of_frame(s) && mesh.side(s, target.spot) == RIGHT_TURN &&
                 holds_target(right, left)) {
        sees_target = true;
      }
    }

    bool run() {
      while (!cones.empty()) {
        const auto [entry, right, left] = cones.back();
        cones.pop_back();
        sees_target = sees_target || (has_target(entry / 4) && holds_target(right, left));
        const Index apex = mesh.store_.apex(entry);
        const bool is_past_right = turn(eye, mesh.spots[right], mesh.spots[apex]) == LEFT_TURN,
                   is_short_of_left = turn(eye, mesh.spots[left], mesh.spots[apex]) == RIGHT_TURN;
        if (is_past_right && is_short_of_left) take(apex);
        if (is_past_right) leave_through(next_side(entry), right, is_short_of_left ? apex : left);
        if (is_short_of_left) leave_through(prev_side(entry), is_past_right ? apex : right, left);
      }
      return sees_target;
    }

    const Sight_mesh& mesh;
    const Spot<Exact>& eye;
    const Target& target;
    const Take& take;
    std::vector<Cone> cones = {};
    bool sees_target = false;
  };

  Orientation side(Side s, const Spot<Exact>& p) const {
    return turn(spots[store_.source(s)], spots[store_.target(s)], p);
  }
  bool is_of_frame(Side s) const {
    return store_.twin(s) == no_index && store_.source(s) + 4 >= spots.size();
  }

  /// Whether the line through two points passes by its interior.
  bool misses_frame(const Spot<Exact>& p, const Spot<Exact>& q) const {
    std::array<bool, 3> has_side = {};
    for (const Side s : frame_) has_side[1 + turn(p, q, spots[store_.source(s)])] = true;
    return !has_side[0] || !has_side[2];
  }

  Triangle_store store_;
  /// For each vertex, the sides across from it in its triangles.
  std::vector<std::vector<Side>> facing_;
  std::vector<Side> frame_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_SIGHT_MESH_H
