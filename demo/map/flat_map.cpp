// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/flat.h>
#include <map/internal/flat_walks.h>
#include <map/internal/visitors.h>

#include <memory>
#include <utility>

namespace markless::map {
namespace {

/// Does the usual walk itself, and leaves the others to a part.
class Flat_map : public Map {
public:
  explicit Flat_map(Flat_layer built)
      : source_(
            std::make_shared<const Flat_source>(std::move(built.flat), std::move(built.place_of_feature))) {}

  Counts walk(const Walk_options& options) const override {
    return is_usual(options) ? walk_all(options, nullptr) : other_walks().walk(options);
  }

  Tour record(const Walk_options& options) const override {
    if (!is_usual(options)) return other_walks().record(options);
    Tour tour;
    walk_all(options, &tour);
    return tour;
  }

private:
  static bool is_usual(const Walk_options& options) {
    return options.is_whole() && !options.by_distance && !options.one_way && options.threads == 1;
  }

  Counts walk_all(const Walk_options& options, Tour* tour) const {
    Recorder<Flat_source> recorder(*source_, tour, options);
    ML::traverse(source_->structure(), recorder);
    return recorder.counts;
  }

  const Map& other_walks() const {
    if (!other_walks_) other_walks_ = flat_walks(source_);
    return *other_walks_;
  }

  std::shared_ptr<const Flat_source> source_;
  mutable std::unique_ptr<Map> other_walks_;
};

}  // namespace

std::unique_ptr<Map> flat_map(const io::Layer& layer) {
  return std::make_unique<Flat_map>(Flat_layer(layer));
}

}  // namespace markless::map
