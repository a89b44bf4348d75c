# SPDX-License-Identifier: GPL-3.0-or-later
"""The arrays of a table of features."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arguments import Floats, offsets_of, owners_of, runs

# As in the library. The rings of a further polygon are read together with those of the polygon before it.
POINTS, LINES, POLYGON, FURTHER_POLYGON = range(4)


class Layout(NamedTuple):
    """A feature is a run of parts, a part is a run of paths, and a path is a run of points."""

    coordinates: Floats
    paths: NDArray[Any]
    parts: NDArray[Any]
    features: NDArray[Any]
    kinds: NDArray[Any]
    heights: Floats | None = None

    def first_points(self) -> NDArray[Any]:
        """The offsets of the features among the points."""
        offsets: NDArray[Any] = self.paths[self.parts[self.features]]
        return offsets

    def without_empty_items(self) -> "Layout":
        """Leaves out the paths and the parts that have no points. Raises `ValueError` for holes in an empty ring."""
        has_points = np.diff(self.paths) > 0
        parts = offsets_of(has_points)[self.parts]
        kept = np.flatnonzero(np.diff(parts) > 0)
        if (hollow := kept[(self.kinds[kept] >= POLYGON) & ~has_points[self.parts[kept]]]).size > 0:
            raise ValueError(f"feature {owners_of(self.features)[hollow[0]]} has holes in an empty ring")
        return self._replace(
            paths=np.append(0, self.paths[1:][has_points]),
            parts=np.append(0, parts[kept + 1]),
            kinds=self.kinds[kept],
            features=np.searchsorted(kept, self.features),
        )

    def take(self, chosen: NDArray[Any]) -> "Layout":
        parts, feature_offsets = runs(self.features, chosen)
        paths, part_offsets = runs(self.parts, parts)
        points, path_offsets = runs(self.paths, paths)
        return Layout(
            self.coordinates[points],
            path_offsets,
            part_offsets,
            feature_offsets,
            self.kinds[parts],
            None if self.heights is None else self.heights[points],
        )


def equal_paths(points: Floats, size: int, kind: int, heights: Floats | None = None) -> Layout:
    """One feature for each `size` points."""
    each = np.arange(len(points) // size + 1)
    return Layout(points, each * size, each, each, np.full(len(each) - 1, kind), heights)
