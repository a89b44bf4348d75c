// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAN_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAN_H

#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/Traversal_position.h>
#include <CGAL/Markless/traversal/internal/choose_extent.h>
#include <CGAL/Markless/traversal/internal/options.h>

#include <CGAL/tags.h>

#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

/// A structure and the caller's options: all that it takes to start a walk.
template <class Structure, class... Options>
class Plan {
  template <Option kind, class Default = No_option>
  using Find = Find_option<kind, Default, Options...>;
  using Parameters = Find<Option::named_parameters, parameters::Default_named_parameters>;

public:
  template <Option kind>
  static constexpr bool has = has_option<kind, Options...>;

  using Access = Subdivision_access<Structure, typename Parameters::type>;
  using Search = Search_of<Options...>;
  using Position = internal::Position<Walk_state<Access>>;

private:
  static constexpr int extents = int{has<Option::window>} + int{has<Option::region>} + int{has<Option::part>};
  static_assert(extents <= 1, "A traversal takes at most one of a window, a region and a part.");
  static_assert(extents == 0 || !std::is_same_v<Search, Plain_tour>,
                "The plain tour covers a whole structure.");
  static_assert(has<Option::window> || !has<Option::start>, "Start_at goes with a window.");

  using Extent = decltype(choose_extent<Access>(std::declval<const Options&>()...));

public:
  using Walk = typename Extent::Walk;

  explicit Plan(const Structure& structure, const Options&... options)
      : access_(subdivision_access(structure, Parameters::in(options...))),
        extent_(choose_extent<Access>(options...)),
        position_(Find<Option::position>::in(options...)) {}

  const Access& access() const { return access_; }
  const Extent& extent() const { return extent_; }

  /// Whether the walk is to go on from its end. Then there is no `walk`.
  bool is_at_end() const {
    if constexpr (has<Option::position>) return position_.is_end();
    return false;
  }

  unsigned delivered() const {
    if constexpr (has<Option::position>) return Positions::delivered(position_);
    return 0;
  }

  /// For the positions of a walk into the sink with this number.
  Fingerprint purpose(unsigned sink) const {
    Fingerprint print;
    extent_.sign(print.add(sink));
    return print;
  }

  Walk walk([[maybe_unused]] unsigned sink) const {
    Walk walk = extent_.walk(access_);
    if constexpr (has<Option::position>) {
      if (!Positions::is_start(position_)) {
        Positions::restore(walk, position_, purpose(sink));
        return walk;
      }
    }
    walk.start(extent_.start(access_));
    return walk;
  }

private:
  Access access_;
  Extent extent_;
  typename Find<Option::position>::type position_;
};

template <class T>
inline constexpr bool is_concurrency_tag =
    std::is_same_v<T, Sequential_tag> || std::is_same_v<T, Parallel_tag>;

/// In `traverse<Parallel_tag>(...)`, the tag is not to be taken for a structure.
template <class Structure, class... Options>
using Plan_unless_tag = std::enable_if_t<!is_concurrency_tag<Structure>, Plan<Structure, Options...>>;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAN_H
