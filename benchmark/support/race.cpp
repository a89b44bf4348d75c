// SPDX-License-Identifier: GPL-3.0-or-later
#include "race.h"

#include "heap.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>
#include <stdexcept>

namespace markless::bench {
namespace {

/// Keeps the medians and prints nothing.
struct Median_collector : benchmark::BenchmarkReporter {
  bool ReportContext(const Context&) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.aggregate_name == "median") seconds[run.run_name.function_name] = run.GetAdjustedRealTime();
    }
  }

  std::map<std::string, double> seconds;
};

struct {
  std::ostream* data = nullptr;
  std::string topic;
  int races = 0;
} recording;

std::string with_three_digits(double value, const std::string& unit) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(value < 10 ? 2 : value < 100 ? 1 : 0) << value << unit;
  return text.str();
}

}  // namespace

std::vector<Result> race(const std::vector<Runner>& runners, int repetitions) {
  std::vector<Result> results;
  const std::uint64_t expected = runners.front().run();
  benchmark::ClearRegisteredBenchmarks();
  for (const Runner& runner : runners) {
    std::uint64_t checksum = 0;
    results.push_back({runner.name, 0, peak_heap_of([&]() -> void { checksum = runner.run(); })});
    if (checksum != expected)
      throw std::runtime_error(runner.name + " disagrees with " + runners.front().name);
    const auto timed = [&runner](benchmark::State& state) -> void {
      while (state.KeepRunning()) benchmark::DoNotOptimize(runner.run());
    };
    benchmark::RegisterBenchmark(runner.name.c_str(), timed)
        ->Repetitions(repetitions)
        ->MinTime(0.02)
        ->Unit(benchmark::kSecond);
  }
  Median_collector collector;
  benchmark::RunSpecifiedBenchmarks(&collector);
  for (Result& result : results) result.seconds = collector.seconds.at(result.name);
  ++recording.races;
  for (const Result& result : results) {
    if (recording.data != nullptr)
      *recording.data << recording.topic << '\t' << recording.races << '\t' << result.name << '\t'
                      << result.seconds << '\t' << result.peak_bytes << std::endl;
  }
  return results;
}

void record_races(std::ostream& data, const std::string& topic) { recording = {&data, topic, 0}; }

const Result& fastest(const std::vector<Result>& results, std::ptrdiff_t first) {
  return *std::min_element(results.begin() + first, results.end(),
                           [](const Result& a, const Result& b) -> bool { return a.seconds < b.seconds; });
}

std::string format_time(double seconds) {
  if (seconds >= 1) return with_three_digits(seconds, " s");
  return seconds >= 1e-3 ? with_three_digits(seconds * 1e3, " ms") : with_three_digits(seconds * 1e6, " µs");
}

std::string format_bytes(std::size_t bytes) {
  if (bytes < 1000) return std::to_string(bytes) + " B";
  return bytes < 1000000 ? with_three_digits(bytes / 1e3, " kB") : with_three_digits(bytes / 1e6, " MB");
}

std::string format_ratio(double ratio) { return with_three_digits(ratio, ""); }

void print_row(const std::vector<std::string>& cells, bool is_header) {
  if (is_header) std::cout << '\n';
  for (const std::string& cell : cells) std::cout << "| " << cell << ' ';
  std::cout << '|' << std::endl;
  if (is_header) print_row(std::vector<std::string>(cells.size(), "---"));
}

std::vector<std::string> speed_cells(const std::string& input, std::size_t size,
                                     const std::vector<Result>& results) {
  return {input,
          std::to_string(size),
          format_time(results[0].seconds),
          format_time(results[1].seconds),
          format_ratio(results[1].seconds / results[0].seconds),
          format_bytes(results[0].peak_bytes),
          format_bytes(results[1].peak_bytes)};
}

std::vector<std::string> speed_header(const std::string& size, const std::string& peer) {
  return {"Input", size, "Markless", peer, "Times as fast", "Heap: Markless", "Heap: " + peer};
}

}  // namespace markless::bench
