// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WITNESSES_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WITNESSES_H

// What the lexicographic rule remembers of its searches.
//
// Most corners of a long coast are greater than the witness of their cycle, and are refused without a search.
// Forgetting a witness costs only the search that it would have saved, so the bound of the two-way search
// stands.

#include <CGAL/Markless/core/internal/handles.h>
#include <CGAL/Markless/traversal/policies.h>

#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

/// The least corner of one cycle that the searches have met so far.
template <class Halfedge>
struct Witness {
  Halfedge corner = Halfedge();
  /// A search went all the way round and found no lesser one.
  bool is_least = false;
};

// Each class has `of_cycle(access, corner)`: the witness of that corner's cycle, which is the corner itself
// if there is none yet. It is null if none is kept.

template <class Access>
struct No_witnesses {
  static Witness<typename Access::Halfedge>* of_cycle(const Access&, const typename Access::Halfedge&) {
    return nullptr;
  }
};

/// For the last two cycles searched, which along a border are the cycles on its two sides.
template <class Access>
class Recent_witnesses {
  using Halfedge = typename Access::Halfedge;

public:
  Witness<Halfedge>* of_cycle(const Access& access, const Halfedge& corner) {
    const Halfedge start = access.cycle_start(corner);
    if (recent_[0].first != start) std::swap(recent_[0], recent_[1]);
    if (recent_[0].first != start) recent_[0] = {start, {corner, false}};
    return &recent_[0].second;
  }

private:
  std::array<std::pair<Halfedge, Witness<Halfedge>>, 2> recent_{};
};

/// A direct-mapped table. A face has one cycle that is searched, so it names that cycle; a border has no
/// name.
template <class Access, std::size_t size>
class Witness_cache {
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

public:
  Witness<Halfedge>* of_cycle(const Access& access, const Halfedge& corner) {
    const Face face = access.face(corner);
    if (!access.is_real_face(face)) return nullptr;
    Slot& slot = slots_[(scatter(face) >> 32) % size];
    if (!slot.is_used || slot.face != face) slot = {face, true, {corner, false}};
    return &slot.witness;
  }

private:
  struct Slot {
    Face face = Face();
    bool is_used = false;
    Witness<Halfedge> witness;
  };

  std::array<Slot, size> slots_;
};

template <class Access, class EntryTest>
struct Witnesses : std::conditional_t<Access::has_holes && !Access::stores_entries, Recent_witnesses<Access>,
                                      No_witnesses<Access>> {};
template <class Access, std::size_t size>
struct Witnesses<Access, Cached_search<size>> : Witness_cache<Access, size> {};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WITNESSES_H
