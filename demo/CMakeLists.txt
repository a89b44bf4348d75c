add_subdirectory(io)

add_library(markless_map STATIC map/Map.cpp map/face_layer.cpp map/linework.cpp map/internal/arrangement.cpp)
target_link_libraries(markless_map PUBLIC markless_io PRIVATE Markless::Markless)

add_library(markless_picture STATIC picture/anchor.cpp picture/svg.cpp picture/tour_picture.cpp)
target_link_libraries(markless_picture PUBLIC markless_map)

find_package(CLI11 2 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(Threads REQUIRED)

add_executable(markless_command cli/Progress.cpp cli/job.cpp cli/listing.cpp cli/main.cpp cli/traverse_job.cpp)
set_target_properties(markless_command PROPERTIES OUTPUT_NAME markless)
target_compile_definitions(markless_command PRIVATE MARKLESS_VERSION="${PROJECT_VERSION}")
target_link_libraries(markless_command
                      PRIVATE markless_picture CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
