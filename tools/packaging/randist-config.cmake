# find_package(randist). Paths are relative to this file, so the installed tree can be moved.

include("${CMAKE_CURRENT_LIST_DIR}/randist-targets.cmake")
get_filename_component(_randist_here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_randist_lib "${_randist_here}/../.." ABSOLUTE)
get_filename_component(_randist_include "${_randist_here}/@INCLUDE_FROM_HERE@" ABSOLUTE)
get_filename_component(_randist_bin "${_randist_here}/@BIN_FROM_HERE@" ABSOLUTE)
_randist_add_targets("${_randist_lib}" "${_randist_bin}" "${_randist_include}" "@VERSION@")
