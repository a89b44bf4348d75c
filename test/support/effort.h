// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_EFFORT_H
#define MARKLESS_TEST_SUPPORT_EFFORT_H

#include <cstddef>

namespace markless::test {

/// A number of seeds, or the size of a large input. A build that is not optimised, as for the sanitizers,
/// runs some fifty times slower and takes a fifth.
constexpr std::size_t scaled(std::size_t count) {
#ifdef __OPTIMIZE__
  return count;
#else
  return count / 5;
#endif
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_EFFORT_H
