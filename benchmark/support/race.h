// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_RACE_H
#define MARKLESS_BENCHMARK_SUPPORT_RACE_H

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

namespace markless::bench {

/// One way to do a piece of work. It returns a checksum of its result.
struct Runner {
  std::string name;
  std::function<std::uint64_t()> run;
};

struct Result {
  std::string name;
  /// The median time of one run.
  double seconds;
  /// The most heap that one run held beyond what it started with.
  std::size_t peak_bytes;
};

/// Times the runners in random interleaving, and returns their results in the order given. Throws unless all
/// return the same checksum.
std::vector<Result> race(const std::vector<Runner>& runners, int repetitions = 15);

/// From now on, each race also adds its results to this stream, as rows of tab-separated values: the topic,
/// the number of the race in it, the runner, its seconds and its bytes. The stream must outlive those races.
void record_races(std::ostream& data, const std::string& topic);

/// Of the results from the place `first` on.
const Result& fastest(const std::vector<Result>& results, std::ptrdiff_t first);

/// "12.3 ms" and "4.5 MB".
std::string format_time(double seconds);
std::string format_bytes(std::size_t bytes);

/// Prints one row of a Markdown table; with `is_header`, also the line under it.
void print_row(const std::vector<std::string>& cells, bool is_header = false);
std::string format_ratio(double ratio);

/// The table of a race between Markless, which comes first, and one peer.
std::vector<std::string> speed_header(const std::string& size, const std::string& peer);
std::vector<std::string> speed_cells(const std::string& input, std::size_t size,
                                     const std::vector<Result>& results);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_RACE_H
