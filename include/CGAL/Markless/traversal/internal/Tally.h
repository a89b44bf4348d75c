// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_TALLY_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_TALLY_H

#include <CGAL/Markless/core/internal/Fingerprint.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/handles.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/cycles.h>

#include <cstdint>

namespace CGAL::Markless::internal {

template <class Access>
using Face_halfedge_probe = decltype(&Access::face_halfedge);

template <class Access>
inline constexpr bool can_be_tallied = std::is_convertible_v<typename Access::Vertex, std::size_t> ||
                                       is_detected<Pointee_of, typename Access::Vertex>;

/// A visitor that finds out, in constant memory, whether a walk reports everything once.
///
/// Counting is not enough: on a folded surface one part can be toured twice while another of the same size is
/// left out. So this adds up hashes. If the halfedges that are met sum to the same as their successors and as
/// their opposites, all those of one component are met equally often. The vertices show that this is once.
template <class Access>
class Tally {
  using Vertex = typename Access::Vertex;
  using Halfedge = typename Access::Halfedge;

public:
  explicit Tally(const Access& access) : d_(access) {}

  void visit_vertex(const Vertex& v) { sum_ += hash(Term::vertex, v, v); }

  /// It comes right after one of its halfedges.
  void visit_edge(const typename Access::Edge&) {
    sum_ += hash(Term::edge, last_) + hash(Term::edge, d_.opposite(last_));
  }

  void visit_halfedge(const Halfedge& h) {
    last_ = h;
    sum_ -= hash(Term::edge, h);
    sum_ += hash(Term::next, h) - hash(Term::next, d_.next(h));
    sum_ += hash(Term::opposite, h) - hash(Term::opposite, d_.opposite(h));
    if (is_detected<Face_halfedge_probe, Access> && d_.has_real_face(h)) sum_ -= hash(Term::face, h);
  }

  void visit_face([[maybe_unused]] const typename Access::Face& f) {
    if constexpr (is_detected<Face_halfedge_probe, Access>)
      for_each_of_cycle(d_, d_.face_halfedge(f),
                        [this](const Halfedge& h) -> void { sum_ += hash(Term::face, h); });
  }

  /// After the walk.
  void require_each_once() const {
    std::uint64_t expected = 0;
    for (auto v = d_.vertices_begin(); v != d_.vertices_end(); ++v) expected += hash(Term::vertex, *v, *v);
    if (sum_ != expected) throw_not_plane();
  }

private:
  enum class Term { vertex, next, opposite, edge, face };

  static std::uint64_t hash(Term term, const Vertex& v, const Vertex& w) {
    Fingerprint print;
    const std::uint64_t high =
        print.add(static_cast<unsigned>(term)).add(scatter(v)).add(scatter(w)).add(1).value();
    return high << 32 | print.add(2).value();
  }
  std::uint64_t hash(Term term, const Halfedge& h) const { return hash(term, d_.source(h), d_.target(h)); }

  Drawing<Access> d_;
  Halfedge last_{};
  std::uint64_t sum_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_TALLY_H
