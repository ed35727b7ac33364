# The explorer's panels and canvas. They draw with Dear ImGui and OpenGL, and know nothing of SDL.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(halfway_ui STATIC ${sources})
halfway_target(halfway_ui)
target_link_libraries(halfway_ui PUBLIC Halfway::core Halfway::imgui Halfway::glad PRIVATE fmt::fmt)

halfway_embed(halfway_ui embedded_fonts FILES ${HALFWAY_FONT_REGULAR} ${HALFWAY_FONT_BOLD})
halfway_embed(halfway_ui embedded_shaders
  FILES ${PROJECT_SOURCE_DIR}/shaders/picture.vert ${PROJECT_SOURCE_DIR}/shaders/picture.frag)
