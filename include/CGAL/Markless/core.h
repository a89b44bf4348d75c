// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_H
#define CGAL_MARKLESS_CORE_H

#include <CGAL/Markless/core/Concatenable_queue.h>
#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/core/Crossing_2.h>
#include <CGAL/Markless/core/Index_pair.h>
#include <CGAL/Markless/core/Location_kind.h>
#include <CGAL/Markless/core/Plain_double_traits_2.h>
#include <CGAL/Markless/core/Predicate_counts.h>
#include <CGAL/Markless/core/Replacement_file.h>
#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/filtered_sign_2.h>
#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/core/to_nearest_double.h>

#endif  // CGAL_MARKLESS_CORE_H
