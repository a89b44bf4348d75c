// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_packing
#define MARKLESS_GROUP_packing

#include <CGAL/Markless/subdivision/Packed_copy_2.h>
#include <CGAL/Markless/subdivision/write_packed_2.h>
