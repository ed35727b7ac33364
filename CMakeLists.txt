cmake_minimum_required(VERSION 3.25)
project(Halfway VERSION 0.1.0 DESCRIPTION "An explorer for chaos-game fractals" LANGUAGES C CXX)

option(HALFWAY_BUILD_APP "Build the program, which needs SDL2 and OpenGL" ${PROJECT_IS_TOP_LEVEL})
option(HALFWAY_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(HALFWAY_INSTALL "Make the install and packaging rules" ${PROJECT_IS_TOP_LEVEL})
option(HALFWAY_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Gives one of our own targets the language level, the warnings and its unity groups.
function(halfway_target target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
      -Wno-missing-field-initializers $<$<BOOL:${HALFWAY_WERROR}>:-Werror>)
  endif()

  # With CMAKE_UNITY_BUILD each folder is compiled as one file, which is several times quicker.
  # Batches by count would let a new file make two unrelated files' private names clash.
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  if(CMAKE_UNITY_BUILD AND NOT MSVC)
    # These would fault one file for its neighbours' private names, or take it for a header.
    target_compile_options(${target} PRIVATE
      -Wno-shadow $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  endif()
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source OUTPUT_VARIABLE path)
    cmake_path(GET path PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

if(HALFWAY_BUILD_APP OR HALFWAY_BUILD_TESTS)
  include(third_party/python.cmake)
endif()
add_subdirectory(third_party)
add_subdirectory(core)
if(HALFWAY_BUILD_APP)
  add_subdirectory(ui)
  add_subdirectory(app)
endif()

if(HALFWAY_INSTALL)
  include(GNUInstallDirs)
  # A fetched library is not installed, so an installed core could not link to it.
  if(NOT HALFWAY_CORE_FETCHED)
    include(core/install.cmake)
  endif()
  if(HALFWAY_BUILD_APP)
    include(app/desktop/install.cmake)
  endif()
endif()

if(HALFWAY_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
