// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_OUTSIDE_ACCESS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_OUTSIDE_ACCESS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>

#include <CGAL/enum.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// Makes a lambda assignable, as the members of an iterator must be.
template <class Function>
class Assignable {
public:
  explicit Assignable(const Function& function) : function_(function) {}
  Assignable(const Assignable&) = default;
  Assignable& operator=(const Assignable& other) {
    if (this != &other) function_.emplace(*other.function_);
    return *this;
  }
  ~Assignable() = default;

  const Function& operator*() const { return *function_; }

private:
  std::optional<Function> function_;
};

/// A region seen from outside. Its halfedges are those across the boundary of the region, and they are linked
/// as if all that is not in the region were cut away, which leaves borders like those of a mesh.
///
/// At each vertex a border follows one *fan* of the region's faces, so it never passes over to faces that
/// touch the region only there.
template <class Access, class Predicate>
class Outside_access : public Access {
public:
  using Halfedge = typename Access::Halfedge;

  static constexpr bool has_holes = false;
  static constexpr bool stores_entries = false;

  Outside_access(const Drawing<Access>& drawing, const Predicate& predicate)
      : Access(drawing), predicate_(predicate), count_(drawing.halfedge_count) {}

  std::size_t number_of_halfedges() const { return count_; }

  bool contains(const typename Access::Face& f) const { return Access::is_real_face(f) && (*predicate_)(f); }
  CGAL_MARKLESS_INLINE bool is_in_region(const Halfedge& h) const {
    if constexpr (has_slits<Access>) {
      if (h.is_in_slit) return false;
    }
    return contains(Access::face(h));
  }

  Halfedge next(Halfedge h) const {
    Step_limit limit(count_);
    do {
      limit.spend();
      h = Access::prev(Access::opposite(h));
    } while (is_in_region(Access::opposite(h)));
    return Access::opposite(h);
  }

  Halfedge prev(Halfedge h) const {
    Step_limit limit(count_);
    do {
      limit.spend();
      h = Access::next(Access::opposite(h));
    } while (is_in_region(Access::opposite(h)));
    return Access::opposite(h);
  }

  static bool is_real_face(const typename Access::Face&) { return false; }

  /// A border that reaches infinity is the outer one, so its corners there count as reflex.
  Comparison_result compare_slopes(const Halfedge& g, const Halfedge& h) const {
    return Access::is_real_vertex(Access::source(g)) ? Access::compare_slopes(g, h) : LARGER;
  }

private:
  Assignable<Predicate> predicate_;
  std::size_t count_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_REGION_OUTSIDE_ACCESS_H
