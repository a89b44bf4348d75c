// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <map/pairs.h>
#include <picture/result_picture.h>

namespace markless::cli::join_job {
namespace {

struct Options {
  Common_options common;
  std::string first, second;
  bool within = false, contains = false, counts = false;
  std::vector<std::string> summed;
  std::optional<int> threads;
};

void run(const Options& options) {
  const std::pair<io::Layer, io::Layer> inputs = read_inputs(options.first, options.second, options.common);
  const io::Layer &a = inputs.first, &b = inputs.second;
  const std::vector<std::size_t> summed = find_fields(options.summed, b);
  const map::Relation relation = options.within     ? map::Relation::within
                                 : options.contains ? map::Relation::contains
                                                    : map::Relation::meets;
  const map::Pairs pairs = with_progress(
      "joining", [&]() -> map::Pairs { return map::join(a, b, relation, options.threads.value_or(1)); });
  std::optional<io::Layer> sums;
  if (options.counts || !summed.empty()) sums = map::counted_layer(a, b, pairs, summed);
  std::size_t unmatched = a.features.size();
  for (std::size_t i = 0; i < pairs.size(); ++i)
    unmatched -= i == 0 || pairs[i - 1][0] != pairs[i][0] ? 1 : 0;

  Report report(options.common);
  report.json = {{"pairs", pairs.size()}, {"unmatched", unmatched}};
  report.add_pairs("matches", pairs, a, b);
  const std::string summary = counted(pairs.size(), "pair", "pairs") + ", " +
                              counted(unmatched, "feature", "features") + " of A without a partner";
  report.text = summary + '\n';
  if (unmatched > 0 && !sums && options.common.writes_geometry())
    print_warning(a.source + ": features that have no partner, and so are left out: " +
                  std::to_string(unmatched) + "; --count writes every feature");
  const auto joined = [&]() -> io::Streamed_layer {
    return sums ? io::streamed(*sums) : map::joined_layer(a, b, pairs);
  };
  report.write_streamed(
      [&]() -> std::string {
        return picture::features_svg(io::stored(joined()), {&a, &b}, summary);
      },
      joined);
  report.print({&a, &b});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "A", options.first, "The features to write: points, lines or polygons");
  add_input(job, "B", options.second, "The features whose fields they get");
  add_switch(job, "--within", options.within,
             "A feature of A must lie in its partner, whose boundary counts as inside");
  add_switch(job, "--contains", options.contains, "A feature of A must hold its partner");
  forbid_together(job, "--within", "--contains");
  add_switch(job, "--count", options.counts, "Write each feature of A once, with the number of its partners");
  add_texts(job, "--sum", options.summed, "FIELD",
            "The same, with the sum of this field of B too; may be repeated");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common,
                     "Draw the joined features of A (.svg), or write them with the fields of both");
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(join);

}  // namespace markless::cli::join_job
