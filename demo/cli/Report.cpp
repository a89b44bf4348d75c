// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/inputs.h>
#include <io/error.h>
#include <io/write.h>
#include <parts/loader.h>
#include <picture/field_picture.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string_view>
#include <utility>

namespace markless::cli {
namespace {

/// Many formats must give a height, and give 0 for none.
bool has_heights(const io::Layer& layer) {
  return std::any_of(layer.features.vertices().begin(), layer.features.vertices().end(),
                     [](const io::Point& p) -> bool { return p.z < 0 || p.z > 0; });
}

std::string field_picture(io::Layer result, const std::string& field, const std::string& report) {
  result.source = "the result";
  return picture::field_svg(result, find_field(field, result), report.substr(0, report.find('\n')));
}

}  // namespace

double time_of(const std::function<void()>& work) {
  using Clock = std::chrono::steady_clock;
  double least = HUGE_VAL, total = 0;
  for (int run = 0; run < 5 && total < 1; ++run) {
    const Clock::time_point start = Clock::now();
    const double loading_before = parts::seconds_of_loading();
    work();
    const double loading = parts::seconds_of_loading() - loading_before;
    const double seconds = std::chrono::duration<double>(Clock::now() - start).count() - loading;
    least = std::min(least, seconds);
    total += seconds;
  }
  return least;
}

std::string counted(std::size_t count, const std::string& one, const std::string& many) {
  return std::to_string(count) + ' ' + (count == 1 ? one : many);
}

void Report::compare_runs(const std::function<void()>& ours, const std::function<void()>& cgal,
                          const std::function<bool()>& agree) {
  if (!options_.compare) return;
  const Progress progress("comparing");
  const double our_seconds = time_of(ours), cgal_seconds = time_of(cgal);
  if (!agree()) throw std::logic_error("the results of Markless and CGAL disagree");
  json["compare"] = {{"markless_seconds", our_seconds}, {"cgal_seconds", cgal_seconds}};
  std::ostringstream line;
  line << std::setprecision(3) << "The results agree. Markless: " << our_seconds
       << " s; CGAL: " << cgal_seconds << " s\n";
  footnotes_ += line.str();
}

void Report::write(const std::function<std::string()>& picture, const std::function<io::Layer()>& layer,
                   const std::function<void(io::Layer&)>& after_grid) {
  write_rounded(picture, [&]() -> io::Layer {
    io::Layer result = layer();
    if (options_.grid) {
      map::round_to_grid(result, *options_.grid);
      if (after_grid) after_grid(result);
    }
    return result;
  });
}

void Report::write_streamed(const std::function<std::string()>& picture,
                            const std::function<io::Streamed_layer()>& layer,
                            const std::function<void(io::Layer&)>& after_grid) {
  if (!options_.grid) return write_output(picture, layer);
  write(
      picture, [&layer]() -> io::Layer { return io::stored(layer()); }, after_grid);
}

void Report::write_rounded(const std::function<std::string()>& picture,
                           const std::function<io::Layer()>& layer) {
  io::Layer result;
  write_output(picture, [&]() -> io::Streamed_layer { return io::streamed(result = layer()); });
}

void Report::write_output(const std::function<std::string()>& picture,
                          const std::function<io::Streamed_layer()>& layer) {
  if (!options_.output) return;
  const std::string& path = *options_.output;
  io::Warnings warnings;
  if (Progress progress("writing"); io::output_format(path) == io::Output_format::svg) {
    io::write_text_file(
        path, options_.color ? field_picture(io::stored(layer()), *options_.color, text) : picture());
  } else {
    const io::Streamed_layer result = layer();
    warnings =
        io::write_layer(path, result, [&progress](double share) -> void { progress.set_share(share); });
    const std::string prefix = (path == "-" ? "standard output" : path) + ": ";
    for (const auto& [cause, kind] : result.warnings) warnings.emplace_back(prefix + cause, kind);
    if (result.size == 0) warnings.emplace_back(prefix + "the result is empty");
    loses_heights = !result.writes_heights;
  }
  print_warnings(warnings, options_.all_warnings);
  if (path != "-") note_written(path);
}

void Report::add_pairs(const std::string& key, const map::Pairs& pairs, const io::Layer& first,
                       const io::Layer& second) {
  add_list(key, pairs.size(), [&](std::size_t i, std::string& list) -> void {
    list.append("[").append(std::to_string(first.features.number(pairs[i][0])));
    list.append(",").append(std::to_string(second.features.number(pairs[i][1]))).append("]");
  });
}

void Report::print_json(std::ostream& out) const {
  constexpr std::size_t piece = 1 << 16;
  std::string text = "{";
  for (const List& list : lists_) {
    text += '"' + list.key + "\":[";
    for (std::size_t i = 0; i < list.size; ++i) {
      if (text.size() > piece) out << std::exchange(text, {});
      list.append_item(i, text += i > 0 ? "," : "");
    }
    text += "],";
  }
  // There is always a key to follow the lists.
  out << text << std::string_view(json.dump()).substr(1) << '\n';
}

void Report::append(const std::string& key, const nlohmann::ordered_json& value, const std::string& lines) {
  appended_[key] = value;
  footnotes_ += lines;
}

void Report::print(const std::vector<const io::Layer*>& inputs) {
  std::size_t skipped = 0;
  for (const io::Layer* input : inputs) skipped += input->skipped;
  json["skipped"] = skipped;
  json.update(appended_);
  for (const io::Layer* input : inputs) {
    if (loses_heights && has_heights(*input))
      print_warning(
          input->source +
          ": the heights of its vertices are left out; only the jobs delaunay and refine write heights");
  }
  std::ostream& out = options_.output == "-" ? std::cerr : std::cout;
  if (options_.json) {
    print_json(out);
  } else {
    out << text << footnotes_;
  }
  if (failure_) throw io::Input_error(*failure_);
}

}  // namespace markless::cli
