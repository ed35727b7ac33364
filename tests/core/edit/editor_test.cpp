#include "core/edit/editor.hpp"

#include <cmath>

#include <doctest/doctest.h>

#include "core/base/error.hpp"
#include "core/edit/reshape.hpp"

namespace halfway {
namespace {

Scene at_ratio(double ratio) {
    return {.jump = {.ratio = {ratio}}};
}

TEST_CASE("a gesture is one step to undo and redo") {
    Editor editor(at_ratio(0.5));
    CHECK_FALSE(editor.can_undo());
    for (const double ratio : {0.55, 0.6, 0.65}) editor.edit(at_ratio(ratio));
    editor.end_gesture();
    editor.replace(at_ratio(0.9));

    editor.undo();
    CHECK(editor.scene() == at_ratio(0.65));
    editor.undo();
    CHECK(editor.scene() == at_ratio(0.5));
    CHECK_FALSE(editor.can_undo());
    editor.redo();
    CHECK(editor.scene() == at_ratio(0.65));

    editor.edit(at_ratio(0.7));
    editor.end_gesture();
    CHECK_FALSE(editor.can_redo());
}

TEST_CASE("a gesture that ends where it began, and a drift, leave nothing to undo") {
    Editor editor(at_ratio(0.5));
    editor.edit(at_ratio(0.6));
    editor.edit(at_ratio(0.5));
    editor.end_gesture();
    editor.drift(at_ratio(0.7));
    CHECK(editor.scene() == at_ratio(0.7));
    CHECK_FALSE(editor.can_undo());
}

TEST_CASE("a bad edit keeps the scene") {
    Editor editor(at_ratio(0.5));
    CHECK_THROWS_AS(editor.edit(at_ratio(NAN)), InputError);
    CHECK_THROWS_AS(editor.replace(at_ratio(3)), InputError);
    editor.edit(at_ratio(3));
    CHECK_THROWS_AS(editor.end_gesture(), InputError);
    CHECK(editor.scene() == at_ratio(0.5));
    CHECK_FALSE(editor.can_undo());
}

TEST_CASE("a drag that ends out of bounds falls back to the last picture") {
    Editor editor(at_ratio(0.5));
    editor.edit(at_ratio(1.5));
    editor.reached(at_ratio(1.5));
    editor.edit(at_ratio(2.5));
    CHECK_THROWS_AS(editor.end_gesture(), InputError);
    CHECK(editor.scene() == at_ratio(1.5));
    editor.undo();
    CHECK(editor.scene() == at_ratio(0.5));
}

TEST_CASE("a blank scene can be edited, though not played") {
    Editor editor(Scene{});
    editor.replace(blank_scene(editor.scene()));
    CHECK(is_blank(editor.scene()));
    CHECK_FALSE(is_playable(editor.scene()));
}

TEST_CASE("only the name, the credit and the tone leave the marks alone") {
    CHECK(same_marks({.name = "A", .credit = "B", .tone = {.exposure = 1}}, {}));
    CHECK_FALSE(same_marks({.view = {.span = 1}}, {}));
    CHECK_FALSE(same_marks({.color = {.by = ColorBy::target}}, {}));
}

}  // namespace
}  // namespace halfway
