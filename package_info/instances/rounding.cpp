// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_rounding
#define MARKLESS_GROUP_rounding

#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>
