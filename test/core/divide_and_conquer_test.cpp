// SPDX-License-Identifier: GPL-3.0-or-later
// The executors, and every algorithm on them with more than one thread.
#include "../../demo/map/threads.h"
#include "support/effort.h"
#include "support/plain_threads.h"
#include "support/point_sets.h"

#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/optimization/intersect_halfplanes_2.h>
#include <CGAL/Markless/proximity/Proximity_2.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>

#include <gtest/gtest.h>

#include <future>
#include <memory>
#include <mutex>
#include <thread>

namespace markless::test::divide_and_conquer_test {
namespace {

namespace ML = CGAL::Markless;

/// Writes down the tree of calls. Its input and its output only move.
struct Brackets {
  using Input = std::unique_ptr<std::string>;
  using Output = std::unique_ptr<std::vector<char>>;

  static Input precompute(const char* word) { return std::make_unique<std::string>(word); }
  static std::size_t size(const Input& word) { return word->size(); }
  static bool is_base_case(const Input& word) { return word->size() == 1; }
  Output solve_base_case(Input word) {
    if (*word == "!") throw std::domain_error("no letter");
    const std::lock_guard<std::mutex> lock(mutex);
    threads.insert(std::this_thread::get_id());
    return std::make_unique<std::vector<char>>(word->begin(), word->end());
  }
  static std::pair<Input, Input> divide(Input word) {
    Input rest = std::make_unique<std::string>(word->substr(word->size() / 2));
    word->resize(word->size() / 2);
    return {std::move(word), std::move(rest)};
  }
  static Output merge(Output first, Output second) {
    first->insert(first->begin(), '(');
    first->insert(first->end(), second->begin(), second->end());
    first->push_back(')');
    return first;
  }

  std::mutex mutex;
  std::set<std::thread::id> threads;
};

template <class Tag>
std::string bracketed(const char* word, std::size_t grain) {
  const Brackets::Output result = ML::divide_and_conquer<Tag>(Brackets(), word, grain);
  return {result->begin(), result->end()};
}

using map::on_threads;

TEST(DivideAndConquer, BothExecutorsMakeTheSameCalls) {
  EXPECT_EQ(bracketed<CGAL::Sequential_tag>("abcde", 1), "((ab)(c(de)))");
  for (const std::size_t grain : {0, 2, 9})
    EXPECT_EQ(bracketed<CGAL::Parallel_tag>("abcde", grain), "((ab)(c(de)))");
}

TEST(DivideAndConquer, AnExceptionReachesTheCaller) {
  on_threads(4, [] {
    for (std::size_t place = 0; place < 64; ++place) {
      std::string word(64, 'a');
      word[place] = word[place * 7 % 64] = '!';
      EXPECT_THROW(bracketed<CGAL::Parallel_tag>(word.c_str(), 1), std::domain_error);
      EXPECT_THROW(bracketed<CGAL::Sequential_tag>(word.c_str(), 1), std::domain_error);
    }
  });
}

TEST(Threads, TheGrainSizeKeepsSmallWorkTogether) {
  Brackets whole, cut;
  ML::divide_and_conquer<Plain_threads_tag>(whole, "abcdefgh", 8);
  ML::divide_and_conquer<Plain_threads_tag>(cut, "abcdefgh", 7);
  EXPECT_EQ(whole.threads.size(), 1U);
  EXPECT_EQ(cut.threads.size(), 2U);
}

template <class Tag>
void expect_sequential_results(std::size_t kind, std::size_t count) {
  SCOPED_TRACE(kind);
  using Policy = ML::Divide_and_conquer<Tag, 1000>;
  const std::vector<Epick::Point_2> points = large_input(kind, count);
  EXPECT_EQ(ML::convex_hull_2<Policy>(points), ML::convex_hull_2(points));
  const ML::Index_triples triangles = ML::delaunay_triangulation_2<ML::Divide_and_conquer<>>(points);
  EXPECT_EQ(ML::delaunay_triangulation_2<Policy>(points), triangles);
  EXPECT_EQ(ML::make_proximity_2<Tag>(points).triangles(), triangles);
}

template <class Tag>
void expect_every_tangent() {
  std::vector<Epick::Line_2> tangents;
  for (int i = 0; i < 9000; ++i) {
    const double x = i * 7 % 9000;
    tangents.emplace_back(-2 * x, 1, x * x);
  }
  EXPECT_EQ(ML::intersect_halfplanes_2<Tag>(tangents).edges.size(), tangents.size());
}

TEST(DivideAndConquer, ResultsDoNotDependOnTheThreads) {
  for (std::size_t kind = 0; kind < large_input_kinds; ++kind)
    on_threads(2 + static_cast<int>(kind), [&] {
      expect_sequential_results<CGAL::Parallel_tag>(kind, scaled(kind == 0 ? 150000 : 20000));
    });
  expect_every_tangent<CGAL::Parallel_tag>();
}

TEST(Threads, SubproblemsShareNothing) {
  expect_sequential_results<Plain_threads_tag>(0, 9000);
  expect_sequential_results<Plain_threads_tag>(4, 9000);
  expect_every_tangent<Plain_threads_tag>();
}

TEST(DivideAndConquer, NamesTheFirstPointThatIsNotFinite) {
  std::vector<Epick::Point_2> points = large_input(0, 30000);
  points[29000] = points[14000] = {0, NAN};
  try {
    ML::convex_hull_2<ML::Divide_and_conquer<CGAL::Parallel_tag>>(points);
    ADD_FAILURE();
  } catch (const ML::Non_finite_error& error) {
    EXPECT_EQ(error.indices(), std::vector<std::size_t>{14000});
  }
}

}  // namespace
}  // namespace markless::test::divide_and_conquer_test
