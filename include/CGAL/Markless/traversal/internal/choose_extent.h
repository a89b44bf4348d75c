// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CHOOSE_EXTENT_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CHOOSE_EXTENT_H

#include <CGAL/Markless/traversal/internal/extents.h>
#include <CGAL/Markless/traversal/internal/extents_in_space.h>
#include <CGAL/Markless/traversal/internal/options.h>

#include <type_traits>

namespace CGAL::Markless::internal {

template <class... Options>
using Order_of = typename Find_option<Option::order, Lexicographic_order, Options...>::type;
template <class... Options>
using Search_of = typename Find_option<Option::search, Two_way_search, Options...>::type;

template <Option kind, class... Options>
typename Find_option<kind, No_option, Options...>::type option_of(const Options&... options) {
  return Find_option<kind, No_option, Options...>::in(options...);
}

template <class Access, class Order>
inline constexpr bool steps_by_distance = !Access::is_regular || std::is_same_v<Order, Distance_order>;

/// What parts and threads report for one item of a structure that is walked as no drawing in the plane.
template <class Access, class Order, class Search>
auto pieces_for() {
  if constexpr (habitat_of<Access>() == Habitat::space) {
    return Type_tag<Cell_pieces<Cell_tree<Access, steps_by_distance<Access, Order>>>>();
  } else {
    return Type_tag<Halfedge_pieces<Rule_off_plane<Access>, Search>>();
  }
}
template <class Access, class... Options>
using Pieces_for = typename decltype(pieces_for<Access, Order_of<Options...>, Search_of<Options...>>())::type;

/// Whether the walk is off the plane, whatever the structure holds. The pieces of a plane tour are found by
/// numbers, so a graph without those gets the parts of a surface.
template <class Access, class... Options>
inline constexpr bool leaves_plane = habitat_of<Access>() >= Habitat::surface
                                     || std::is_same_v<Order_of<Options...>, Surface_order> ||
                                     (has_option<Option::part, Options...> && !Access::has_holes &&
                                      !has_numbered_handles<Access>);

template <class Access, class... Options>
auto extent_in_space(const Options&... options) {
  using Order = Order_of<Options...>;
  static_assert(std::is_same_v<Order, Lexicographic_order> || std::is_same_v<Order, Distance_order>,
                "The only order that a Triangulation_3 takes is Distance_order().");
  static_assert(!has_option<Option::region, Options...>, "A Triangulation_3 has no regions.");
  if constexpr (has_option<Option::window, Options...>) {
    return Cuboid_extent<Access, steps_by_distance<Access, Order>>(option_of<Option::window>(options...),
                                                                   option_of<Option::start>(options...));
  } else if constexpr (has_option<Option::part, Options...>) {
    return Share_extent<Access, Pieces_for<Access, Options...>>{option_of<Option::part>(options...)};
  } else {
    return Cell_extent<Access, steps_by_distance<Access, Order>>();
  }
}

template <class Access, class... Options>
auto extent_on_surface([[maybe_unused]] const Options&... options) {
  using Order = Order_of<Options...>;
  static_assert(!Access::has_holes || habitat_of<Access>() == Habitat::sphere,
                "Surface_order is for a HalfedgeGraph.");
  static_assert((std::is_same_v<Order, Lexicographic_order> ||
                 std::is_same_v<Order, Surface_order>)&&!has_option<Option::window, Options...> &&
                    !has_option<Option::region, Options...>,
                "Windows, regions and the distance orders need a drawing in the plane.");
  if constexpr (has_option<Option::part, Options...>) {
    return Share_extent<Access, Pieces_for<Access, Options...>>{option_of<Option::part>(options...)};
  } else {
    return Surface_extent<Access, Search_of<Options...>>();
  }
}

template <class Access, class... Options>
auto extent_in_plane(const Options&... options) {
  using Search = Search_of<Options...>;
  if constexpr (has_option<Option::window, Options...>) {
    return Window_extent<Access, Search, decltype(option_of<Option::start>(options...))>{
        Perimeter<Access>(option_of<Option::window>(options...)), option_of<Option::start>(options...)};
  } else if constexpr (has_option<Option::region, Options...>) {
    return Region_extent<Access, Search, decltype(option_of<Option::region>(options...))>(
        option_of<Option::region>(options...));
  } else if constexpr (has_option<Option::part, Options...>) {
    return Part_extent<Access, Search>{option_of<Option::part>(options...)};
  } else {
    return Whole_extent<Access, Order_of<Options...>, Search>{
        Find_option<Option::order, Lexicographic_order, Options...>::in(options...)};
  }
}

/// The extent for a kind of structure and the caller's options.
template <class Access, class... Options>
auto choose_extent([[maybe_unused]] const Options&... options) {
  constexpr Habitat habitat = habitat_of<Access>();
  constexpr bool is_local = has_option<Option::window, Options...> || has_option<Option::region, Options...>,
                 is_lexicographic = std::is_same_v<Order_of<Options...>, Lexicographic_order>;
  if constexpr (habitat == Habitat::none) {
    return No_extent();
  } else if constexpr (habitat == Habitat::space) {
    return extent_in_space<Access>(options...);
  } else if constexpr (leaves_plane<Access, Options...>) {
    return extent_on_surface<Access>(options...);
  } else if constexpr (habitat == Habitat::plane_or_surface && is_lexicographic && !is_local) {
    return Plane_or_surface_extent<Access, decltype(extent_in_plane<Access>(options...)),
                                   decltype(extent_on_surface<Access>(options...))>{
        extent_in_plane<Access>(options...), extent_on_surface<Access>(options...)};
  } else {
    static_assert(is_lexicographic || !(is_local || has_option<Option::part, Options...>),
                  "Windows, regions and parts have no distance order.");
    return extent_in_plane<Access>(options...);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CHOOSE_EXTENT_H
