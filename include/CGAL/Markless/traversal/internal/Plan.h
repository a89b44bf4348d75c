// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAN_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PLAN_H

#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/Traversal_position.h>
#include <CGAL/Markless/traversal/internal/extents.h>
#include <CGAL/Markless/traversal/internal/options.h>

#include <CGAL/tags.h>

#include <type_traits>

namespace CGAL::Markless::internal {

/// A structure and the caller's options: all that it takes to start a walk.
template <class Structure, class... Options>
class Plan {
  template <Option kind, class Default = No_option>
  using Find = Find_option<kind, Default, Options...>;
  using Parameters = Find<Option::named_parameters, parameters::Default_named_parameters>;
  using Order = Find<Option::order, Lexicographic_order>;

public:
  template <Option kind>
  static constexpr bool has = has_option<kind, Options...>;
  static constexpr bool is_lexicographic = std::is_same_v<typename Order::type, Lexicographic_order>;

  using Access = Subdivision_access<Structure, typename Parameters::type>;
  using Search = typename Find<Option::search, Two_way_search>::type;
  using Position = internal::Position<Walk_state<Access>>;

private:
  static constexpr int extents = int{has<Option::window>} + int{has<Option::region>} + int{has<Option::part>};
  static_assert(extents <= 1, "A traversal takes at most one of a window, a region and a part.");
  static_assert(extents == 0 || is_lexicographic, "Windows, regions and parts have no distance order.");
  static_assert(has<Option::window> || !has<Option::start>, "Start_at goes with a window.");

  using Extent = std::conditional_t<
      has<Option::window>, Window_extent<Access, Search, typename Find<Option::start>::type>,
      std::conditional_t<has<Option::region>,
                         Region_extent<Access, Search, typename Find<Option::region>::type>,
                         std::conditional_t<has<Option::part>, Part_extent<Access, Search>,
                                            Whole_extent<Access, typename Order::type, Search>>>>;

public:
  using Walk = typename Extent::Walk;

  explicit Plan(const Structure& structure, const Options&... options)
      : access_(subdivision_access(structure, Parameters::in(options...))),
        extent_(extent_of(options...)),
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
  static Extent extent_of(const Options&... options) {
    if constexpr (has<Option::window>) {
      return {Perimeter<Access>(Find<Option::window>::in(options...)), Find<Option::start>::in(options...)};
    } else if constexpr (has<Option::region>) {
      return Extent(Find<Option::region>::in(options...));
    } else if constexpr (has<Option::part>) {
      return {Find<Option::part>::in(options...)};
    } else {
      return {Order::in(options...)};
    }
  }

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
