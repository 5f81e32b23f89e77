# The targets, for an installed tree and for a checkout alike:
#   randist::randist       randist.h and randist.hpp; the static library if RANDIST_STATIC is on
#   randist::randist-2017  that edition of Random.h, and likewise randist::randist-2000
#   randist::fortran       the module, compiled by the project's own Fortran compiler

# The file that a program is linked with.
function(_randist_shared_name result version)
  if(WIN32)
    set(${result} librandist.dll.a PARENT_SCOPE)
  elseif(APPLE)
    set(${result} librandist.${version}.dylib PARENT_SCOPE)
  else()
    set(${result} librandist.so.${version} PARENT_SCOPE)
  endif()
endfunction()

function(_randist_add_targets lib bin include version)
  if(NOT TARGET randist::randist)
    if(RANDIST_STATIC)
      # The linker's option leaves out the distributions that a program does not use.
      if(WIN32)
        set(needs -Wl,--gc-sections ntdll userenv ws2_32 dbghelp)
      elseif(APPLE)
        set(needs -Wl,-dead_strip)
      else()
        set(needs -Wl,--gc-sections m pthread ${CMAKE_DL_LIBS})
      endif()
      add_library(randist::randist STATIC IMPORTED GLOBAL)
      set_target_properties(randist::randist PROPERTIES
        IMPORTED_LOCATION "${lib}/librandist.a" INTERFACE_LINK_LIBRARIES "${needs}")
    else()
      string(REGEX MATCH "^[0-9]+" major "${version}")
      _randist_shared_name(name ${version})
      if(WIN32)
        set(files IMPORTED_LOCATION "${bin}/randist.dll" IMPORTED_IMPLIB "${lib}/${name}")
      elseif(APPLE)
        set(files IMPORTED_LOCATION "${lib}/${name}" IMPORTED_SONAME "@rpath/librandist.${major}.dylib")
      else()
        set(files IMPORTED_LOCATION "${lib}/${name}" IMPORTED_SONAME "librandist.so.${major}")
      endif()
      add_library(randist::randist SHARED IMPORTED GLOBAL)
      set_target_properties(randist::randist PROPERTIES ${files})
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
