// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_FLAT_WALKS_H
#define MARKLESS_MAP_INTERNAL_FLAT_WALKS_H

#include <map/Map.h>
#include <map/internal/Numbered_source.h>
#include <parts/Entry.h>

#include <memory>

namespace markless::map {

using Flat_source = Numbered_source<Flat>;

/// A map that knows all the options of a walk. Each has an iterator of its own to compile.
inline const parts::Entry<std::unique_ptr<Map>(std::shared_ptr<const Flat_source> source)> flat_walks{
    "flat-walks", "flat_walks"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_FLAT_WALKS_H
