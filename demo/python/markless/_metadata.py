# SPDX-License-Identifier: GPL-3.0-or-later
"""What a packed map stores beside its geometry, in the command's format. See doc/packed-format.md."""

import json
import zlib
from typing import Any

import numpy as np

from ._arguments import Indices

_FIRST_LINES = (b"markless attributes 1", b"markless attributes 2")
_DAMAGED = "the packed map is damaged: its attributes are malformed"


def encode(features: Indices, count: int, crs: Any) -> bytes:
    """`features` has the index in the input of each feature of the subdivision. There are no fields."""
    rows = json.dumps(np.diff(features, prepend=0).tolist()).encode() + b"\n" + b'[1,["feature ",""],null,[],[]]\n' * count
    wkt = "" if crs is None else crs.to_wkt() if hasattr(crs, "to_wkt") else str(crs)
    head: dict[str, object] = {"crs": wkt, "skipped": 0, "fields": [], "points": False, "size": len(rows)}
    return b"\n".join([_FIRST_LINES[1], json.dumps(head).encode(), zlib.compress(rows, 1)])


def decode_crs(metadata: bytes) -> str | None:
    if not metadata.startswith(_FIRST_LINES):
        return None
    try:
        return str(json.loads(metadata.split(b"\n", 2)[1])["crs"]) or None
    except (ValueError, LookupError, TypeError) as error:
        raise ValueError(_DAMAGED) from error


def decode_features(metadata: bytes, count: int) -> Indices:
    """With the metadata of another program, each of the `count` features of the subdivision is its own."""
    if not metadata.startswith(_FIRST_LINES):
        return np.arange(count, dtype=np.int32)
    try:
        version, _, rest = metadata.split(b"\n", 2)
        is_first_version = version == _FIRST_LINES[0]
        numbers = np.array(json.loads((rest if is_first_version else zlib.decompress(rest)).partition(b"\n")[0]), np.int32)
    except (ValueError, TypeError, OverflowError, zlib.error) as error:
        raise ValueError(_DAMAGED) from error
    if numbers.ndim != 1 or len(numbers) < count:
        raise ValueError(_DAMAGED)
    return numbers if is_first_version else np.cumsum(numbers, dtype=np.int32)
