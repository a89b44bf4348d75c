// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_ARRANGEMENT_H
#define MARKLESS_MAP_INTERNAL_ARRANGEMENT_H

#include <io/layer.h>
#include <map/linework.h>

#include <CGAL/Arr_consolidated_curve_data_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <cstddef>

namespace markless::map {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
/// Each edge lists the segments that it is part of, by their places in `Linework::segments`.
using Traits = CGAL::Arr_consolidated_curve_data_traits_2<CGAL::Arr_segment_traits_2<Kernel>, std::size_t>;
using Arrangement = CGAL::Arrangement_2<Traits>;

/// Fills an empty arrangement.
void arrange(const Linework& linework, Arrangement& arrangement);

/// The nearest doubles.
io::Point rounded(const Kernel::Point_2& p);

/// A bounded face as a polygon that is valid by the OGC rules, unless rounding spoils it.
io::Polygon polygon_of(Arrangement::Face_const_handle face);

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_ARRANGEMENT_H
