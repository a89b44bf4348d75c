// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_EXTENTS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_EXTENTS_H

// How much of a plane structure a traversal covers, and which walk does that.
//
// An *extent* has the type `Walk`, makes one, names the halfedge at which it starts, and signs positions.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/traversal/internal/Distance_rule.h>
#include <CGAL/Markless/traversal/internal/Graph_walk.h>
#include <CGAL/Markless/traversal/internal/Lexicographic_rule.h>
#include <CGAL/Markless/traversal/internal/Nested_walk.h>
#include <CGAL/Markless/traversal/internal/options.h>
#include <CGAL/Markless/traversal/internal/packed/Chain_window_scope.h>
#include <CGAL/Markless/traversal/internal/packed/Packed_walk.h>
#include <CGAL/Markless/traversal/internal/packed/Whole_chain_scope.h>
#include <CGAL/Markless/traversal/internal/parts/Part_walk.h>
#include <CGAL/Markless/traversal/internal/region/Region_scope.h>
#include <CGAL/Markless/traversal/internal/region/Slit_walk.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>
#include <CGAL/Markless/traversal/internal/token.h>
#include <CGAL/Markless/traversal/internal/window/Filtered_walk.h>
#include <CGAL/Markless/traversal/internal/window/Window_scope.h>

#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

template <class Handle>
void sign_handle(Fingerprint& print, const Handle& handle) {
  if constexpr (is_numbered<Handle> || is_detected<Pointee_of, Handle>) print.add(scatter(handle));
}

inline void sign_order(Fingerprint& print, Lexicographic_order) { print.add(1); }
inline void sign_order(Fingerprint& print, Distance_order) { print.add(2); }

template <class Point>
void sign_order(Fingerprint& print, [[maybe_unused]] const Distance_order_from<Point>& order) {
  print.add(3);
  if constexpr (has_floating_coordinates<Point>()) {
    for (int axis = 0; axis < dimension_of<Point>(); ++axis) print.add_double(order.point.cartesian(axis));
  }
}

template <class Halfedge>
void sign_order(Fingerprint& print, const Distance_order_beside<Halfedge>& order) {
  sign_handle(print.add(4), order.halfedge);
}

template <class Access, class Order, class Search>
struct Whole_extent {
  static constexpr bool is_lexicographic = std::is_same_v<Order, Lexicographic_order>;

  template <class Model>
  using Rule_on =
      std::conditional_t<is_lexicographic, Lexicographic_rule<Model, Search>, Distance_rule<Model>>;
  template <class Model>
  using Walk_on = std::conditional_t<Model::has_holes, Nested_walk<Whole_scope_for<Rule_on<Model>, Search>>,
                                     Graph_walk<Rule_on<Model>, Search>>;
  using Choice = By_layout<Walk_on, Access, is_lexicographic && has_layout<Access>(packed::Layout::either)>;
  using Rule = Rule_on<Access>;
  using Walk = typename Choice::Walk;

  Walk walk(const Access& access) const {
    return Choice::walk(access, [this](const auto& model) -> Walk_on<std::decay_t<decltype(model)>> {
      using Model = std::decay_t<decltype(model)>;
      return Walk_on<Model>(std::in_place, Rule_on<Model>(model, order));
    });
  }
  std::optional<typename Access::Halfedge> start(const Access& access) const {
    return start_halfedge(access, order);
  }
  void sign(Fingerprint& print) const { sign_order(print, order); }

  typename Access::Halfedge root_above(const Access& access, const typename Access::Halfedge& h) const {
    Rule rule(access, order);
    return open_tree(rule, h);
  }

  Order order;
};

template <class Access, class Search, class Start>
struct Window_extent {
  /// Otherwise there may be parts of the graph in the window that no walk from its other faces can find.
  static constexpr bool is_local = !Access::has_crossings && (Access::has_holes || Access::is_connected ||
                                                              !std::is_same_v<Start, No_option>);

  template <class Model>
  using Walk_on = Nested_walk<std::conditional_t<has_layout<Model>(packed::Layout::chained),
                                                 Chain_window_scope<Model>, Window_scope<Model, Search>>>;
  using Walk = std::conditional_t<is_local, typename By_layout<Walk_on, Access>::Walk,
                                  Filtered_walk<Lexicographic_rule<Access, Search>, Search>>;

  Walk walk(const Access& access) const {
    if constexpr (is_local) {
      return By_layout<Walk_on, Access>::walk(
          access, [this](const auto& model) -> Walk_on<std::decay_t<decltype(model)>> {
            return Walk_on<std::decay_t<decltype(model)>>(std::in_place, model, perimeter);
          });
    } else {
      return Walk({access, {}}, perimeter);
    }
  }

  std::optional<typename Access::Halfedge> start([[maybe_unused]] const Access& access) const {
    if constexpr (!is_local) {
      return start_halfedge(access, Lexicographic_order());
    } else if constexpr (std::is_same_v<Start, No_option>) {
      return std::nullopt;
    } else {
      std::optional<typename Access::Halfedge> h = halfedge_at(access, hint.handle);
      if (!h && !Access::has_holes && !Access::is_connected)
        throw Invalid_input_error("the start of a window on a graph is none of its elements, or has no edge");
      return h;
    }
  }

  void sign(Fingerprint& print) const {
    perimeter.sign(print.add(is_local ? 5 : 6));
    // It picks the component.
    if constexpr (is_local && !Access::has_holes && !Access::is_connected) sign_handle(print, hint.handle);
  }

  Perimeter<Access> perimeter;
  Start hint;
};

template <class Access, class Search, class RegionOption>
struct Region_extent;
template <class Access, class Search, class Face, class Predicate, class EdgePredicate>
struct Region_extent<Access, Search, Region<Face, Predicate, EdgePredicate>> {
  static constexpr bool has_stops = !std::is_same_v<EdgePredicate, No_edges>;
  using Walk = std::conditional_t<has_stops, Slit_walk<Access, Search, Predicate, EdgePredicate>,
                                  Nested_walk<Region_scope<Access, Search, Predicate>>>;

  explicit Region_extent(const Region<Face, Predicate, EdgePredicate>& region)
      : seed(as_handle<typename Access::Face>(region.seed)),
        contains(region.contains),
        stops_at(region.stops_at) {}

  Walk walk(const Access& access) const {
    if (is_null(seed) || !access.has_face(seed)) throw Invalid_input_error("the seed of a region is no face");
    if constexpr (has_stops) {
      return Walk(access, seed, *contains, *stops_at);
    } else {
      return Walk(std::in_place, access, seed, *contains);
    }
  }
  std::optional<typename Access::Halfedge> start(const Access& access) const {
    return halfedge_at(access, seed);
  }
  void sign(Fingerprint& print) const { sign_handle(print.add(has_stops ? 9 : 7), seed); }

  typename Access::Face seed;
  Assignable<Predicate> contains;
  Assignable<EdgePredicate> stops_at;
};

template <class Access, class Search>
struct Part_extent {
  static_assert(has_numbered_handles<Access>,
                "An arrangement in the plane has no parts: make a flat or a packed copy of it.");

  template <class Model>
  using Walk_on = Part_walk<Model, Search>;
  using Walk = typename By_layout<Walk_on, Access>::Walk;

  Walk walk(const Access& access) const {
    return By_layout<Walk_on, Access>::walk(
        access, [this](const auto& model) -> Walk_on<std::decay_t<decltype(model)>> {
          return {model, part};
        });
  }
  static std::optional<typename Access::Halfedge> start(const Access&) { return std::nullopt; }
  void sign(Fingerprint& print) const { print.add(8).add(part.index()).add(part.count()); }

  Part part;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_EXTENTS_H
