cmake_minimum_required(VERSION 3.22)
project(Halfway VERSION 0.1.0 DESCRIPTION "An explorer for chaos-game fractals" LANGUAGES C CXX)

option(HALFWAY_BUILD_APP "Build the program, which needs SDL2 and OpenGL" ${PROJECT_IS_TOP_LEVEL})
option(HALFWAY_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(HALFWAY_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Gives one of our own targets the language level and the warnings.
function(halfway_target target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
      -Wno-missing-field-initializers $<$<BOOL:${HALFWAY_WERROR}>:-Werror>)
  endif()
endfunction()

add_subdirectory(third_party)
add_subdirectory(core)
if(HALFWAY_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
