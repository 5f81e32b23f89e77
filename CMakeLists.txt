# For FetchContent and add_subdirectory: builds the libraries by `make lib`, which needs Cargo, and
# offers the targets of the installed package. To install, use `make install`.
cmake_minimum_required(VERSION 3.16...3.31)

file(STRINGS Cargo.toml version_line REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(randist VERSION ${version} LANGUAGES NONE)

set(RANDIST_PROFILE release CACHE STRING "Cargo's profile for randist: release or dev")
find_program(RANDIST_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin")
find_program(RANDIST_MAKE NAMES gmake make)
if(NOT RANDIST_CARGO OR NOT RANDIST_MAKE)
  message(FATAL_ERROR "Building randist from source needs Cargo (Rust) and GNU make.")
endif()

include(tools/packaging/randist-targets.cmake)
_randist_shared_name(shared ${version})
set(lib "${PROJECT_BINARY_DIR}/lib")
add_custom_target(randist_build ALL
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "CARGO_TARGET_DIR=${PROJECT_BINARY_DIR}/target"
    "${RANDIST_MAKE}" --silent lib "CARGO=${RANDIST_CARGO}" "PROFILE=${RANDIST_PROFILE}" "BUILD=${PROJECT_BINARY_DIR}"
  BYPRODUCTS "${lib}/librandist.a" "${lib}/${shared}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  VERBATIM)

_randist_add_targets("${lib}" "${lib}" "${PROJECT_SOURCE_DIR}/include" "${version}")
add_dependencies(randist::randist randist_build)
