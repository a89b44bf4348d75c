// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_TRAVERSAL_RATIO_TABLE_H
#define MARKLESS_BENCHMARK_TRAVERSAL_RATIO_TABLE_H

#include "support/race.h"

#include <cstddef>
#include <string>

namespace markless::bench {

inline void print_ratio_header() {
  print_row({"Input", "Reported", "Markless", "Marks", "Times as fast", "Containers", "Heap: Markless",
             "Heap: marks"},
            true);
}

/// Times are for one of the `copies` inputs that a run goes through.
inline void print_ratio_row(const std::string& input, const std::string& reported, const Result& ours,
                            const Result& marks, const Result& containers, std::size_t copies = 1) {
  print_row({input, reported, format_time(ours.seconds / copies), format_time(marks.seconds / copies),
             format_ratio(marks.seconds / ours.seconds), format_time(containers.seconds / copies),
             format_bytes(ours.peak_bytes), format_bytes(marks.peak_bytes)});
}

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_TRAVERSAL_RATIO_TABLE_H
