// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_CANONICAL_SUBSET_H
#define CGAL_MARKLESS_SEARCH_CANONICAL_SUBSET_H

#include <CGAL/Iterator_range.h>

#include <cstdint>

namespace CGAL::Markless {

/// Some indices of the input, which stand side by side in a search tree for as long as the tree lives.
using Canonical_subset = Iterator_range<const std::uint32_t*>;

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_CANONICAL_SUBSET_H
