// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_INSTANCES_H
#define MARKLESS_INSTANCES_H

// The project's own programs include this before anything else. It turns each `CGAL_MARKLESS_INSTANCE` of the
// library into an `extern template`. The source of a group defines that group's macro as nothing, and so gets
// the code.
//
// CMake gives the precompiled header the time of this file. So a change to its list of headers reaches an
// existing build folder only together with a change here.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#ifdef CGAL_USE_GMP
#include <CGAL/Mpzf.h>
#endif
#include <boost/preprocessor/repetition/enum.hpp>

#define MARKLESS_GROUP_numbers extern
#define MARKLESS_GROUP_sweep extern
#define MARKLESS_GROUP_rounding extern
#define MARKLESS_GROUP_shapes extern
#define MARKLESS_GROUP_relations extern
#define MARKLESS_GROUP_coverage extern
#define MARKLESS_GROUP_epeck extern
#define MARKLESS_GROUP_unions extern
#define MARKLESS_GROUP_triangles extern
#define MARKLESS_GROUP_packing extern

#define CGAL_MARKLESS_INSTANCE(group, ...) MARKLESS_GROUP_##group template __VA_ARGS__

#define MARKLESS_PARAMETER(depth, place, Type) const Type&
#define MARKLESS_SIGN_INSTANCE(count, Type, Result, ...) \
  CGAL_MARKLESS_INSTANCE(numbers, Result __VA_ARGS__(BOOST_PP_ENUM(count, MARKLESS_PARAMETER, Type)))

// Without Mpzf, the ring is the rational type, which must not be named twice.
#ifdef CGAL_HAS_MPZF
#define MARKLESS_RING_INSTANCE MARKLESS_SIGN_INSTANCE
#else
#define MARKLESS_RING_INSTANCE(...) static_assert(true)
#endif

#define CGAL_MARKLESS_SIGN_INSTANCES(count, Polynomial)                                                \
  MARKLESS_SIGN_INSTANCE(count, Xy<Interval_nt_advanced>, Uncertain<Sign>, interval_sign<Polynomial>); \
  MARKLESS_RING_INSTANCE(count, Xy<Exact_ring>, Sign, sign_of_value<Polynomial>);                      \
  MARKLESS_SIGN_INSTANCE(count, Xy<Exact_rational>, Sign, sign_of_value<Polynomial>);                  \
  MARKLESS_SIGN_INSTANCE(count, Epick::Point_2, Sign, sign_of_hard_doubles<Polynomial, Epick>)

#endif  // MARKLESS_INSTANCES_H
