// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_TRIANGULAR_EXPANSION_H
#define CGAL_MARKLESS_MOTION_INTERNAL_TRIANGULAR_EXPANSION_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/motion/internal/Route_mesh.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Markless::internal {

/// What a point sees, as pieces of walls in counterclockwise order. It points into itself and into a mesh.
template <class Exact>
struct View {
  /// The point `a`, if `b` is null. Otherwise the crossing of the segment ab with the line cd, which is the
  /// steeper.
  struct Corner {
    const Spot<Exact>*a, *b = nullptr, *c = nullptr, *d = nullptr;
  };

  struct Piece {
    /// The ends of its wall, or of its side of the box.
    const Spot<Exact>*right, *left;
    Corner first, last;
    /// The eye sees nothing just before it.
    bool follows_gap;
  };

  std::shared_ptr<const Route_mesh<Exact>> mesh;
  typename Route_mesh<Exact>::Place eye;
  /// Counterclockwise.
  std::vector<Spot<Exact>> box;
  std::vector<Piece> pieces;
};

/// The triangular expansion of Bungiu, Hemmer, Hershberger, Huang and Kröller (2014).
///
/// A *cone* is the open angle between two rays from the eye, each through a vertex. It passes from triangle
/// to triangle, and is split by each apex in it, until it meets a wall. The cones towards the sides of the
/// box are expanded one after another, so a cone has only one of those sides to heed.
template <class Exact>
class Triangular_expansion {
  using Mesh = Route_mesh<Exact>;
  using Ray = const Spot<Exact>*;
  using Corner = typename View<Exact>::Corner;

public:
  /// Fills the pieces of a view whose eye is free, and is in its box if it has one. Without a box, an open
  /// view throws.
  static void run(View<Exact>& view) {
    Triangular_expansion expansion(view);
    for (std::size_t i = 0; i < 4; ++i) expansion.look_towards(i);
    expansion.close();
  }

private:
  struct Cone {
    Ray right, left;
    /// The side that it is about to pass, which has the eye on its left; and what lies across that side.
    Side side, across;
  };

  explicit Triangular_expansion(View<Exact>& view)
      : view_(view), mesh_(*view.mesh), eye_(view.eye.spot), is_outside_(view.eye.is_beyond_frame) {
    for (const Index t : view.eye.triangles) {
      for (const Side s : {4 * t, 4 * t + 1, 4 * t + 2}) {
        if (mesh_.side(s, eye_) == LEFT_TURN) {
          starts_.push_back({spot(mesh_.source(s)), spot(mesh_.target(s)), s, mesh_.across(s)});
        } else if (mesh_.across(s) == Mesh::beyond_frame) {
          is_outside_ = true;
        }
      }
    }
    if (is_outside_) require_box();
    for (const Side s : mesh_.frame_sides()) {
      if (view.eye.is_beyond_frame && mesh_.side(s, eye_) == RIGHT_TURN)
        starts_.push_back({spot(mesh_.target(s)), spot(mesh_.source(s)), s, s});
    }
  }

  Ray spot(Index node) const { return &mesh_.spots()[node]; }
  Ray box_corner(std::size_t i) const { return view_.box.empty() ? &mesh_.frame_corner(i) : &view_.box[i]; }
  CGAL_MARKLESS_INLINE bool is_before(Ray r, Ray s) const { return turn(eye_, *r, *s) == LEFT_TURN; }
  bool is_within(Ray r, Ray right, Ray left) const { return !is_before(r, right) && is_before(r, left); }
  CGAL_MARKLESS_INLINE bool is_beyond_box(Ray p) const {
    if (CGAL_MARKLESS_LIKELY(dot(outward_, p->at) + 2 * p->error < surely_inside_)) return false;
    return !view_.box.empty() && turn(*box_right_, *box_left_, *p) == RIGHT_TURN;
  }

  void require_box() const {
    if (view_.box.empty()) throw Invalid_input_error("the view is open, so it needs a box");
  }

  /// The sides of a box are the bottom, the right, the top and the left one.
  void look_towards(std::size_t side) {
    Ray right = box_right_ = box_corner(side);
    const Ray left = box_left_ = box_corner((side + 1) % 4);
    outward_ = std::array<Xy<double>, 4>{{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}}[side];
    surely_inside_ = view_.box.empty() ? HUGE_VAL : dot(outward_, right->at) - 2 * right->error;
    if (!is_before(right, left)) {
      follows_gap_ = true;
      return;
    }
    Small_vector<Cone, 8> cones;
    for (const Cone& c : starts_) {
      if (const Ray first = is_within(c.right, right, left) ? c.right : right;
          is_within(first, c.right, c.left))
        cones.push_back({first, is_before(left, c.left) ? left : c.left, c.side, c.across});
    }
    std::sort(cones.begin(), cones.end(),
              [this](const Cone& a, const Cone& b) -> bool { return is_before(a.right, b.right); });
    for (const Cone& cone : cones) {
      pass_gap(right, cone.right);
      expand(cone);
      right = cone.left;
    }
    pass_gap(right, left);
  }

  /// Between the first cones lies an obstacle, or else the outside of the frame.
  void pass_gap(Ray right, Ray left) {
    if (!is_before(right, left)) return;
    if (is_outside_) return reach_box(right, left);
    follows_gap_ = true;
  }

  void expand(const Cone& whole) {
    waiting_[0] = whole;
    for (std::size_t height = 1; height > 0;) {
      Cone cone = waiting_[--height];
      while (cone.across < Mesh::beyond_frame) {
        const Side entry = cone.across & ~Mesh::dead_end_bit;
        const Ray apex = spot(mesh_.apex(entry));
        if (is_beyond_box(apex) && is_beyond_box(spot(mesh_.source(entry))) &&
            is_beyond_box(spot(mesh_.target(entry))))
          break;
        if (!is_before(cone.right, apex)) {
          cone.side = prev_side(entry);
        } else {
          if (is_before(apex, cone.left)) {
            if (CGAL_MARKLESS_UNLIKELY(height == waiting_.size())) waiting_.resize(2 * height);
            waiting_[height++] = {apex, std::exchange(cone.left, apex), prev_side(entry),
                                  mesh_.across(prev_side(entry))};
          }
          cone.side = next_side(entry);
        }
        cone.across = mesh_.across(cone.side);
      }
      if (cone.across == Mesh::wall) {
        reach_wall(cone.right, cone.left, spot(mesh_.source(cone.side)), spot(mesh_.target(cone.side)));
      } else {
        reach_box(cone.right, cone.left);
      }
    }
  }

  /// Where a ray meets the wall from a to b. `end` is the one of those that it may hit.
  CGAL_MARKLESS_INLINE Corner hit(Ray ray, Ray a, Ray b, Ray end) const {
    return ray == end || turn(eye_, *ray, *end) == COLLINEAR ? Corner{end} : Corner{a, b, ray, &eye_};
  }

  void reach_box(Ray right, Ray left) {
    require_box();
    add_piece(box_right_, box_left_, hit(right, box_right_, box_left_, box_right_),
              hit(left, box_right_, box_left_, box_left_));
  }

  void reach_wall(Ray right, Ray left, Ray a, Ray b) {
    const Corner first = hit(right, a, b, a), last = hit(left, a, b, b);
    if (!is_beyond_box(a) && !is_beyond_box(b)) return add_piece(a, b, first, last);
    const auto side_of_box = [&](Ray ray) -> Sign {
      return exact_sign<Side_of_crossing, Exact>(box_right_->point, box_left_->point, a->point, b->point,
                                                 ray->point, eye_.point);
    };
    const Sign at_first = side_of_box(right), at_last = side_of_box(left);
    if (at_first != NEGATIVE && at_last != NEGATIVE) return add_piece(a, b, first, last);
    if (at_first != POSITIVE && at_last != POSITIVE) return reach_box(right, left);
    if (at_first == POSITIVE) {
      const Corner leaving = {a, b, box_right_, box_left_};
      add_piece(a, b, first, leaving);
      add_piece(box_right_, box_left_, leaving, hit(left, box_right_, box_left_, box_left_));
    } else {
      const Corner entering = {a, b, box_left_, box_right_};
      add_piece(box_right_, box_left_, hit(right, box_right_, box_left_, box_right_), entering);
      add_piece(a, b, entering, last);
    }
  }

  /// Pieces of one wall that follow each other become one.
  CGAL_MARKLESS_INLINE void add_piece(Ray a, Ray b, const Corner& first, const Corner& last) {
    std::vector<typename View<Exact>::Piece>& pieces = view_.pieces;
    if (!pieces.empty() && pieces.back().right == a && pieces.back().left == b && !follows_gap_) {
      pieces.back().last = last;
    } else {
      pieces.push_back({a, b, first, last, std::exchange(follows_gap_, false)});
    }
  }

  /// If there is a gap, the first piece then follows one.
  void close() {
    using Piece = typename View<Exact>::Piece;
    std::vector<Piece>& pieces = view_.pieces;
    if (pieces.empty()) return;
    Piece& first = pieces.front();
    first.follows_gap = first.follows_gap || follows_gap_;
    if (!first.follows_gap && pieces.back().right == first.right && pieces.back().left == first.left) {
      first = {first.right, first.left, pieces.back().first, first.last, pieces.back().follows_gap};
      pieces.pop_back();
    }
    std::rotate(
        pieces.begin(),
        std::find_if(pieces.begin(), pieces.end(), [](const Piece& p) -> bool { return p.follows_gap; }),
        pieces.end());
  }

  View<Exact>& view_;
  const Mesh& mesh_;
  const Spot<Exact>& eye_;
  /// The eye is on the frame, or beyond it.
  bool is_outside_;
  bool follows_gap_ = false;
  Ray box_right_ = nullptr, box_left_ = nullptr;
  /// The normal of that side of the box, and a bound on how far along it the side is.
  Xy<double> outward_{};
  double surely_inside_ = 0;
  Small_vector<Cone, 8> starts_;
  /// A stack, of which `expand` keeps the height.
  std::vector<Cone> waiting_ = std::vector<Cone>(32);
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_TRIANGULAR_EXPANSION_H
