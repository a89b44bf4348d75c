// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_REPORT_H
#define MARKLESS_CLI_REPORT_H

#include <cli/job.h>
#include <io/layer.h>
#include <io/text.h>

#include <nlohmann/json.hpp>

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

#include <map/pairs.h>

namespace markless::cli {

/// "1 face" or "2 faces".
std::string counted(std::size_t count, const std::string& one, const std::string& many);

/// The least time of up to five runs, in seconds, without the loading of parts. None starts after the first
/// second.
double time_of(const std::function<void()>& work);

/// What a job has to say, for people and as JSON. Nothing of that reaches standard output before `print`,
/// and with `-o -` it goes to standard error.
class Report {
public:
  explicit Report(const Common_options& options) : options_(options) {}

  /// With `--compare`, runs and times both ways of doing the work, and throws unless they give equal results.
  template <class Result>
  void compare(const std::function<Result()>& ours, const std::function<Result()>& cgal) {
    Result a{}, b{};
    compare_runs([&]() -> void { a = ours(); }, [&]() -> void { b = cgal(); },
                 [&]() -> bool { return a == b; });
  }

  /// The same for results that need not be equal to `agree`.
  void compare_runs(const std::function<void()>& ours, const std::function<void()>& cgal,
                    const std::function<bool()>& agree);

  /// With `-o`, writes the picture or the layer, whichever the extension asks for. With `--grid` the layer is
  /// rounded, and then given to `after_grid`.
  void write(const std::function<std::string()>& picture, const std::function<io::Layer()>& layer,
             const std::function<void(io::Layer&)>& after_grid = {});

  /// The same for a layer that is made while it is written. Only `--grid` needs all of it in memory.
  void write_streamed(const std::function<std::string()>& picture,
                      const std::function<io::Streamed_layer()>& layer,
                      const std::function<void(io::Layer&)>& after_grid = {});

  /// The same for a layer that is on the grid already.
  void write_rounded(const std::function<std::string()>& picture, const std::function<io::Layer()>& layer);

  /// The same for a layer that is on the grid already, and is made while it is written.
  void write_output(const std::function<std::string()>& picture,
                    const std::function<io::Streamed_layer()>& layer);

  /// For a file that the job wrote itself.
  void note_written(const std::string& path) {
    footnotes_ += "Wrote " + io::printable(path, path.size()) + '\n';
  }

  /// A key to follow the job's own, and lines to follow its text.
  void append(const std::string& key, const nlohmann::ordered_json& value, const std::string& lines);

  /// A key to go before the job's own, for a list that is too long to be held as JSON values. `print` calls
  /// `append_item(i, json)`, which appends the text of one item.
  void add_list(const std::string& key, std::size_t size,
                const std::function<void(std::size_t, std::string&)>& append_item) {
    lists_.push_back({key, size, append_item});
  }

  /// The same for the numbers of some pairs of features. The arguments must last until then.
  void add_pairs(const std::string& key, const map::Pairs& pairs, const io::Layer& first,
                 const io::Layer& second);

  /// Makes `print` throw `Input_error` when it is done.
  void fail(const std::string& message) { failure_ = message; }

  void print(const std::vector<const io::Layer*>& inputs);

  nlohmann::ordered_json json;
  /// The lines for people.
  std::string text;
  /// Geometry was written without heights, so `print` warns if an input has any.
  bool loses_heights = false;

private:
  struct List {
    std::string key;
    std::size_t size;
    std::function<void(std::size_t, std::string&)> append_item;
  };

  void print_json(std::ostream& out) const;

  std::vector<List> lists_;
  const Common_options& options_;
  nlohmann::ordered_json appended_ = nlohmann::ordered_json::object();
  std::string footnotes_;
  std::optional<std::string> failure_;
};

}  // namespace markless::cli

#endif  // MARKLESS_CLI_REPORT_H
