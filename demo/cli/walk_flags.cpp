// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/walk_flags.h>
#include <io/error.h>
#include <io/paths.h>
#include <io/text.h>

#include <boost/crc.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <string_view>

namespace markless::cli {
namespace {

constexpr std::uint64_t most_parts = std::numeric_limits<std::uint32_t>::max();

map::Part parse_part(std::string_view text) {
  const std::size_t slash = text.find('/');
  const std::optional<std::uint64_t> count =
      slash == std::string_view::npos ? std::nullopt : count_from(text.substr(slash + 1), most_parts);
  const std::optional<std::uint64_t> number = count_from(text.substr(0, slash), count.value_or(0));
  if (!count || !number)
    throw io::Usage_error("--part takes K/N with K from 1 to N, not \"" + io::printable(text) + '"');
  return {static_cast<std::uint32_t>(*number - 1), static_cast<std::uint32_t>(*count)};
}

void check_one_extent(const map::Walk_options& walk) {
  std::vector<std::string> given;
  if (walk.window) given.emplace_back("--window");
  if (walk.along) given.emplace_back("--along");
  if (walk.region) given.emplace_back("--region");
  if (walk.part) given.emplace_back("--part");
  if (walk.by_distance) given.emplace_back("the distance order");
  if (given.size() > 1) throw io::Usage_error(given[0] + " does not go with " + given[1]);
}

bool has_value(const io::Value& value, const std::string& wanted) {
  if (io::format_value(value) == wanted) return true;
  char* end = nullptr;
  const double number = std::strtod(wanted.c_str(), &end);
  if (wanted.empty() || *end != '\0') return false;
  // Beyond 2^53, different integers are one double.
  const std::int64_t* whole = std::get_if<std::int64_t>(&value);
  return whole != nullptr ? std::fabs(number) < 0x1p53 && static_cast<double>(*whole) == number
                          : value == io::Value(number);
}

std::string region_mark(const Walk_flags& flags) {
  if (!flags.region) return "";
  const io::Point at = parse_point(flags.at, 0, "--at");
  const std::string text = *flags.region + ' ' + io::format_double(at.x) + ' ' + io::format_double(at.y);
  boost::crc_32_type crc;
  crc.process_bytes(text.data(), text.size());
  return '-' + std::to_string(crc.checksum());
}

}  // namespace

void add_walk_flags(CLI::App& job, Walk_flags& flags) {
  add_choice(job, "--order", flags.order, {"lexicographic", "distance"},
             "The edge order; lexicographic by default");
  add_numbers(job, "--from", flags.from, 2, "Use the distance order from the point X Y");
  add_choice(job, "--search", flags.search, {"two-way", "one-way"}, "The entry test; two-way by default");
  add_numbers(job, "--window", flags.window, 4, "Only what meets the closed rectangle X0 Y0 X1 Y1");
  add_text(job, "--along", flags.along, "FILE",
           "Only what the lines of this file pass through, in order along them");
  add_text(job, "--region", flags.region, "FIELD=VALUE",
           "Only the faces of such features that hang together with the one --at a point");
  add_numbers(job, "--at", flags.at, 2, "The point X Y from which a region spreads");
  allow_only_together(job, "--region", "--at");
  add_text(job, "--part", flags.part, "K/N", "Only the Kth of N independent parts, from 1");
  add_threads(job, flags.threads, "Count a whole map or a part on N threads");
  add_text(job, "--limit", flags.limit, "N",
           "Stop after N elements, or N of those listed, and print a token");
  add_text(job, "--resume", flags.resume, "TOKEN",
           "Go on where --limit stopped, with the same map and options");
}

map::Walk_options walk_options(const Walk_flags& flags) {
  map::Walk_options walk;
  walk.by_distance = flags.order == "distance" || !flags.from.empty();
  walk.one_way = flags.search == "one-way";
  if (!flags.from.empty()) {
    if (flags.order == "lexicographic") throw io::Usage_error("--from belongs to --order distance");
    walk.from = parse_point(flags.from, 0, "--from");
  }
  if (!flags.window.empty()) walk.window = parse_window(flags.window, "--window");
  if (flags.region) {
    if (flags.region->find('=') == std::string::npos || flags.region->front() == '=')
      throw io::Usage_error("--region takes FIELD=VALUE, not \"" + io::printable(*flags.region) + '"');
    walk.region = {{}, parse_point(flags.at, 0, "--at")};
  }
  if (flags.along) {
    if (flags.limit || flags.resume) throw io::Usage_error("--along does not go with --limit or --resume");
    walk.along.emplace();
  }
  if (flags.part) walk.part = parse_part(*flags.part);
  check_one_extent(walk);
  walk.threads = flags.threads.value_or(1);
  if (flags.limit)
    walk.limit = parse_count(*flags.limit, "--limit", std::numeric_limits<std::int64_t>::max());
  if (flags.resume) {
    walk.resume = flags.resume->substr(0, flags.resume->find('-'));
    if (resume_token(flags, *walk.resume) != *flags.resume)
      throw io::Input_error("--resume", "the token is damaged, or from a walk of another region");
  }
  return walk;
}

std::vector<io::Path> polylines_of(const io::Layer& layer) {
  std::vector<io::Path> polylines;
  for (const io::Feature& feature : layer.features) {
    for (const io::Point& p : feature.points) polylines.push_back({p});
    for (const io::Path* path : io::paths_of(feature)) polylines.push_back(*path);
  }
  return polylines;
}

std::vector<bool> select_features(const Walk_flags& flags, const io::Layer& layer) {
  const std::string& condition = flags.region.value();
  const std::size_t equals = condition.find('='), field = find_field(condition.substr(0, equals), layer);
  const std::string wanted = condition.substr(equals + 1);
  std::vector<bool> is_selected;
  is_selected.reserve(layer.features.size());
  for (const io::Feature& feature : layer.features)
    is_selected.push_back(
        has_value(field < feature.values.size() ? feature.values[field] : io::Value(), wanted));
  if (std::find(is_selected.begin(), is_selected.end(), true) == is_selected.end())
    throw io::Input_error(layer.source, "no feature has " + io::printable(condition, 200));
  return is_selected;
}

std::string resume_token(const Walk_flags& flags, const std::string& position) {
  return position + region_mark(flags);
}

}  // namespace markless::cli
