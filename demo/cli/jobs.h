// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_JOBS_H
#define MARKLESS_CLI_JOBS_H

// Each adds one job to the command. It runs once the command line is parsed.

#include <cli/job.h>

namespace markless::cli {

namespace traverse_job {
void add_to(CLI::App& command);
}
namespace intersect_job {
void add_to(CLI::App& command);
}
namespace overlay_job {
void add_to(CLI::App& command);
}
namespace dissolve_job {
void add_to(CLI::App& command);
}
namespace repair_job {
void add_to(CLI::App& command);
}
namespace clip_job {
void add_to(CLI::App& command);
}
namespace pack_job {
void add_to(CLI::App& command);
}
namespace locate_job {
void add_to(CLI::App& command);
}
namespace nearest_job {
void add_to(CLI::App& command);
}
namespace triangulate_job {
void add_to(CLI::App& command);
}
namespace delaunay_job {
void add_to(CLI::App& command);
}
namespace voronoi_job {
void add_to(CLI::App& command);
}
namespace mesh_job {
void add_to(CLI::App& command);
}
namespace minkowski_job {
void add_to(CLI::App& command);
}
namespace buffer_job {
void add_to(CLI::App& command);
}
namespace path_job {
void add_to(CLI::App& command);
}
namespace hull_job {
void add_to(CLI::App& command);
}
namespace emst_job {
void add_to(CLI::App& command);
}
namespace mindisc_job {
void add_to(CLI::App& command);
}

}  // namespace markless::cli

#endif  // MARKLESS_CLI_JOBS_H
