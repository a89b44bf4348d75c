// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_DRAWING_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_DRAWING_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>

#include <CGAL/Markless/core/internal/detection.h>

#include <CGAL/enum.h>

#include <cstddef>

namespace CGAL::Markless::internal {

[[noreturn]] CGAL_MARKLESS_COLD inline void throw_not_plane() {
  throw Invalid_input_error(
      "the structure is not a plane drawing: its edges cross or overlap, or their order round a vertex "
      "differs from their directions; a mesh that folds over needs Surface_order()");
}

/// What a test in constant time can say about whether a halfedge is an entry.
enum class Verdict { no, yes, open };

/// Counts the steps of a loop that ends by itself on a plane drawing, and throws where it would run on.
class Step_limit {
public:
  explicit Step_limit(std::size_t steps) : left_(steps) {}

  CGAL_MARKLESS_INLINE void spend(std::size_t steps = 1) {
    if (left_ < steps) throw_not_plane();
    left_ -= steps;
  }

  std::size_t left() const { return left_; }

private:
  std::size_t left_;
};

/// Brent's test, for a loop whose rounds may each be long: one that repeats itself comes back to a halfedge
/// that was saved at a power of two. So it throws within three times as many rounds as it takes to repeat.
template <class Halfedge>
class Repeat_guard {
public:
  CGAL_MARKLESS_INLINE void check(const Halfedge& h) {
    if (h == saved_ && rounds_ > 0) throw_not_plane();
    if ((rounds_ & (rounds_ + 1)) == 0) saved_ = h;
    ++rounds_;
  }

private:
  Halfedge saved_{};
  std::size_t rounds_ = 0;
};

template <class Access>
using Contents_probe = decltype(&Access::has_contents);

template <class Access>
using Slit_probe = typename Access::Uncut;
/// See region/Slit_access.h.
template <class Access>
inline constexpr bool has_slits = is_detected<Slit_probe, Access>;

/// An access model, and what a walk knows about the component that it is in.
template <class Access>
struct Drawing : Access {
  using Halfedge = typename Access::Halfedge;

  explicit Drawing(const Access& access) : Access(access), halfedge_count(access.number_of_halfedges()) {}

  /// Enough for a loop that meets each halfedge at most once.
  Step_limit step_limit() const { return Step_limit(halfedge_count); }

  CGAL_MARKLESS_INLINE bool has_real_face(const Halfedge& h) const {
    return this->is_real_face(this->face(h));
  }

  /// Whether the cycle of `h` has three halfedges.
  CGAL_MARKLESS_INLINE bool is_triangle(const Halfedge& h) const {
    return this->prev(this->prev(h)) == this->next(h);
  }

  /// Whether the face of `h` has another boundary cycle or an isolated vertex.
  CGAL_MARKLESS_INLINE bool face_has_contents([[maybe_unused]] const Halfedge& h) const {
    if constexpr (is_detected<Contents_probe, Access>) {
      return this->has_contents(h);
    } else if constexpr (Access::has_holes) {
      const typename Access::Face f = this->face(h);
      return this->next_cycle(*this->first_cycle(f)) || this->first_isolated_vertex(f);
    } else {
      return false;
    }
  }

  /// An orientation or an order of slopes, as it would be if the component had its faces on the left.
  Sign unmirrored(Sign sign) const { return is_mirrored ? CGAL::opposite(sign) : sign; }

  std::size_t halfedge_count;
  /// Where the tour of this tree began. A model with holes knows its root cycles without it.
  Halfedge root{};
  /// The faces of the component lie on the right of their halfedges, as in a mesh seen from behind.
  bool is_mirrored = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_DRAWING_H
