// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_INSTANCES_H
#define MARKLESS_INSTANCES_H

// The project's own programs include this before anything else. It turns each `CGAL_MARKLESS_INSTANCE` of the
// library into an `extern template`. The source of a group defines that group's macro as nothing, and so gets
// the code.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#define CGAL_MARKLESS_INSTANCE(group, ...) MARKLESS_GROUP_##group template __VA_ARGS__

#endif  // MARKLESS_INSTANCES_H
