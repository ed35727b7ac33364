# The library under the program and the tests. It knows nothing of SDL, OpenGL or ImGui.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(halfway_core STATIC ${sources})
add_library(Halfway::core ALIAS halfway_core)
halfway_target(halfway_core)
target_include_directories(halfway_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(halfway_core
  PUBLIC glm::glm Threads::Threads
  PRIVATE fmt::fmt hwy::hwy tomlplusplus::tomlplusplus PNG::PNG ZLIB::ZLIB)
target_compile_definitions(halfway_core PRIVATE ZLIB_CONST)

include(embed/embed.cmake)
file(GLOB_RECURSE preset_files CONFIGURE_DEPENDS presets/*.toml)
halfway_embed(halfway_core preset_files BASE ${CMAKE_CURRENT_SOURCE_DIR}/presets
  FILES presets/index.txt ${preset_files})
