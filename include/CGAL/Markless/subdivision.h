// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_H
#define CGAL_MARKLESS_SUBDIVISION_H

#include <CGAL/Markless/subdivision/Arrangement_graph.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/Packed_copy_2.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/subdivision/Quasi_planar_graph_2.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/graph_traits_Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/subdivision/packed_stream_2.h>
#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/subdivision/write_packed_2.h>

#endif  // CGAL_MARKLESS_SUBDIVISION_H
