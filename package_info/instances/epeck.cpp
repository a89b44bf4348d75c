// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_epeck
#define MARKLESS_GROUP_epeck

#include <CGAL/Markless/sweep/internal/Result_writer.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
