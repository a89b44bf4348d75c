// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/core/internal/Root_number.h>

#include <gtest/gtest.h>

namespace markless::test::root_number_test {
namespace {

using Lazy = CGAL::Epeck::FT;
using Number = CGAL::Markless::internal::Root_number<Lazy>;

Number root(const Number& x) { return CGAL::sqrt(x); }

TEST(RootNumber, FindsZeros) {
  EXPECT_EQ((root(2) + root(3) - root(5 + 2 * root(6))).sign(), CGAL::ZERO);
  EXPECT_EQ((1 / (root(7) - root(5)) - (root(7) + root(5)) / 2).sign(), CGAL::ZERO);
  EXPECT_THROW(1 / (root(8) - 2 * root(2)), CGAL::Markless::Error);
}

TEST(RootNumber, TellsThemFromNumbersNearZero) {
  const Number n = 1e300;
  EXPECT_EQ((root(n - 1) - 2 * root(n) + root(n + 1)).sign(), CGAL::NEGATIVE);
  EXPECT_EQ((1 / (root(n + 1) - root(n)) - 2 * root(n)).sign(), CGAL::POSITIVE);
  EXPECT_EQ((root(2 + Number(0x1p-1000) * 0x1p-1000) - root(2)).sign(), CGAL::POSITIVE);
}

TEST(RootNumber, IsApproximatedAsCloselyAsAsked) {
  EXPECT_EQ(root(2).approximation(1e-9), std::sqrt(2.0));
  EXPECT_NEAR((root(1e40 + Number(1)) - root(1e40)).estimate(), 5e-21, 1e-23);
  const Lazy close = root(2).approximation(1e-200);
  EXPECT_LT(CGAL::abs(close * close - 2), 3e-200);
}

}  // namespace
}  // namespace markless::test::root_number_test
