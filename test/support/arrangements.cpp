// SPDX-License-Identifier: GPL-3.0-or-later
#include "arrangements.h"

namespace markless::test {

template Segment_arrangement arrangement_of(const Sketch&);

}  // namespace markless::test
