// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_shapes
#define MARKLESS_GROUP_shapes

#include <CGAL/Markless/polygon/internal/Shape_meter.h>
#include <CGAL/Markless/polygon/internal/pair_table.h>
#include <CGAL/Markless/polygon/internal/round_table.h>
#include <CGAL/Markless/polygon/repair_2.h>
#include <CGAL/Markless/sweep/internal/Union_overlay.h>
