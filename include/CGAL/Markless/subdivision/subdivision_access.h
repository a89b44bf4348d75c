// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_SUBDIVISION_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_SUBDIVISION_ACCESS_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Arrangement_access.h>
#include <CGAL/Markless/subdivision/internal/Cell_access.h>
#include <CGAL/Markless/subdivision/internal/Flat_access.h>
#include <CGAL/Markless/subdivision/internal/Graph_access.h>
#include <CGAL/Markless/subdivision/internal/Packed_access.h>
#include <CGAL/Markless/subdivision/internal/Quasi_planar_access.h>
#include <CGAL/Markless/subdivision/internal/Skeleton_access.h>
#include <CGAL/Markless/subdivision/internal/Triangulation_access.h>
#include <CGAL/Markless/subdivision/internal/Voronoi_adaptor_access.h>

#include <cstddef>
#include <type_traits>

namespace CGAL::Markless {
namespace internal {

template <class T>
inline constexpr bool is_access_model = std::is_base_of_v<Subdivision_access_base, T>;

/// For a structure that brings its own points and predicates.
template <class Access, class Structure, class NamedParameters>
struct Plain_access_maker {
  static_assert(!has_parameter<internal_np::geom_traits_t, NamedParameters> &&
                    !has_parameter<internal_np::vertex_point_t, NamedParameters>,
                "This structure has its own points and traits: it takes no named parameters.");
  using type = Access;

  static type make(const Structure& structure, const NamedParameters&) { return type(structure); }
};

template <class Structure>
using Own_access_probe = typename Structure::Markless_access;

/// For a structure of a later folder, which names its model.
template <class Structure, class NamedParameters>
struct Own_access_maker : Plain_access_maker<Own_access_probe<Structure>, Structure, NamedParameters> {};

/// Stands in for the model of a type that has none, so that the compiler prints one sentence and no more.
struct No_access : Subdivision_access_base {
  struct Handle {
    template <class Any>
    operator Any() const;
  };
  using Vertex = Handle;
  using Edge = Handle;
  using Face = Handle;
  using Halfedge = Handle;
  using Cell = Handle;

  static constexpr Habitat habitat = Habitat::none;

  static Iterator_range<const Handle*> items() { return {nullptr, nullptr}; }
  static std::size_t number_of_halfedges() { return 0; }
};

template <class Structure, class NamedParameters>
struct No_access_maker {
  using type = No_access;

  static type make(const Structure&, const NamedParameters&) {
    static_assert(never<Structure>,
                  "Markless cannot walk this type. It walks an arrangement in the plane or on the sphere, a "
                  "HalfedgeGraph (include its graph traits), a Triangulation_2 or Triangulation_3, a "
                  "Voronoi_diagram_2, a Straight_skeleton_2, its own subdivisions, and any model of "
                  "SubdivisionAccess; see doc/structures.md.");
    return {};
  }
};

template <bool applies, class Maker>
struct Case : std::bool_constant<applies> {
  using maker = Maker;
};

/// That of the first case that applies.
template <class S, class NP>
using Access_maker = typename std::disjunction<
    Case<is_access_model<S>, Plain_access_maker<S, S, NP>>,
    Case<is_detected<Own_access_probe, S>, Own_access_maker<S, NP>>,
    Case<is_detected<Quasi_planar_probe, S>, Plain_access_maker<Quasi_planar_access<S>, S, NP>>,
    Case<is_detected<Flat_probe, S>, Plain_access_maker<Flat_access<S>, S, NP>>,
    Case<is_detected<Packed_probe, S>, Plain_access_maker<Packed_access<S>, S, NP>>,
    Case<is_detected<Arrangement_probe, S>, Arrangement_access_maker<S, NP>>,
    Case<is_detected<Triangulation_probe, S>, Triangulation_access_maker<S, NP>>,
    Case<is_detected<Triangulation_3_probe, S>, Plain_access_maker<Cell_access<S>, S, NP>>,
    Case<is_detected<Voronoi_adaptor_probe, S>, Plain_access_maker<Voronoi_adaptor_access<S>, S, NP>>,
    Case<is_detected<Skeleton_probe, S>, Plain_access_maker<Skeleton_access<S>, S, NP>>,
    Case<is_detected<Halfedge_graph_probe, S>, Graph_access_maker<S, NP>>,
    Case<true, No_access_maker<S, NP>>>::maker;

}  // namespace internal

/// The model of SubdivisionAccess for `Structure`. Its `Vertex`, `Edge`, `Face` and `Halfedge` are the types
/// that a traversal reports.
template <class Structure, class NamedParameters = parameters::Default_named_parameters>
using Subdivision_access = typename internal::Access_maker<Structure, NamedParameters>::type;

/// Returns the model of SubdivisionAccess for a structure: one interface to its links and predicates. The
/// result refers to `structure`.
///
/// \tparam Structure anything that `traverse` takes. A model of SubdivisionAccess is returned as it is. For a
///   `Triangulation_3` and CGAL's `Voronoi_diagram_2`, the result has only the types of the concept.
/// \param np optional: `vertex_point_map` (for a `HalfedgeGraph`: a readable property map from its vertices
///   to points; default: the graph's own), `geom_traits` (a model of PlaneTraits_2; default: the points'
///   kernel, `Projection_traits_xy_3` for 3D points, or a triangulation's own traits). The library's own
///   structures and models of SubdivisionAccess take neither.
template <class Structure, class NamedParameters = parameters::Default_named_parameters>
Subdivision_access<Structure, NamedParameters> subdivision_access(
    const Structure& structure, const NamedParameters& np = parameters::default_values()) {
  return internal::Access_maker<Structure, NamedParameters>::make(structure, np);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SUBDIVISION_SUBDIVISION_ACCESS_H
