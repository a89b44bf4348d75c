// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_sweep
#define MARKLESS_GROUP_sweep

#include <CGAL/Markless/polygon/internal/Validity_sweep.h>
#include <CGAL/Markless/sweep/internal/Simple_rings.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
