# The targets, for an installed tree and for a checkout alike:
#   randist::randist       randist.h and randist.hpp; the static library if RANDIST_STATIC is on
#   randist::randist-2017  that edition of Random.h, and likewise randist::randist-2000
#   randist::fortran       the module, compiled by the project's own Fortran compiler

function(_randist_add_targets lib include version)
  if(NOT TARGET randist::randist)
    if(RANDIST_STATIC)
      add_library(randist::randist STATIC IMPORTED GLOBAL)
      set_target_properties(randist::randist PROPERTIES
        IMPORTED_LOCATION "${lib}/librandist.a"
        INTERFACE_LINK_LIBRARIES "m;pthread;${CMAKE_DL_LIBS}")
    else()
      string(REGEX MATCH "^[0-9]+" major "${version}")
      add_library(randist::randist SHARED IMPORTED GLOBAL)
      set_target_properties(randist::randist PROPERTIES
        IMPORTED_LOCATION "${lib}/librandist.so.${version}"
        IMPORTED_SONAME "librandist.so.${major}")
    endif()
    set_target_properties(randist::randist PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${include}")

    foreach(year 2017 2000)
      add_library(randist::randist-${year} INTERFACE IMPORTED GLOBAL)
      set_target_properties(randist::randist-${year} PROPERTIES
        INTERFACE_INCLUDE_DIRECTORIES "${include}/random${year}"
        INTERFACE_LINK_LIBRARIES randist::randist)
    endforeach()
  endif()

  # A .mod file suits only the compiler that wrote it, so the module comes as source.
  if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET randist::fortran)
    set(modules "${CMAKE_CURRENT_BINARY_DIR}/randist-modules")
    file(MAKE_DIRECTORY "${modules}")
    add_library(randist_fortran STATIC EXCLUDE_FROM_ALL "${include}/randist.f90")
    set_target_properties(randist_fortran PROPERTIES
      Fortran_MODULE_DIRECTORY "${modules}" POSITION_INDEPENDENT_CODE ON)
    target_include_directories(randist_fortran INTERFACE "${modules}")
    target_link_libraries(randist_fortran PUBLIC randist::randist)
    # Imported, not an alias, so that a project can export a library that links it.
    add_library(randist::fortran INTERFACE IMPORTED GLOBAL)
    set_target_properties(randist::fortran PROPERTIES INTERFACE_LINK_LIBRARIES randist_fortran)
  endif()
endfunction()
