"""The lesson, and "why the holes"."""

import math
import re
import unittest

from harness import WindowTest

SQUARE = ["--set", "shape.points=[[-1, 1], [1, 1], [1, -1], [-1, -1]]", "--set", "rule.ban=[0]"]
CORNERS = {1: (-1, 1), 2: (1, 1), 3: (1, -1), 4: (-1, -1)}


def point(app):
    return app.state["lesson x"], app.state["lesson y"]


class LessonTest(WindowTest):
    def begin(self, *arguments):
        """Paused, with the point where a click outside the shape has put it."""
        app = self.launch(*arguments)
        app.key("l")
        app.key("space")
        revision = app.state["revision"]
        app.click(app.place("canvas", 0.03, 0.4))
        app.wait(lambda: app.state["revision"] > revision and app.state["up to date"])
        self.assertEqual((app.state["lesson jumps"], app.state["pace"]), (0, "Paused"))
        return app

    def jump(self, app, control):
        jumps = app.state["lesson jumps"]
        app.click(control)
        app.wait(lambda: app.state["lesson jumps"] == jumps + 1)

    def test_a_step_goes_halfway_to_the_target_that_the_sentence_names(self):
        app = self.begin(*SQUARE)
        self.assertLess(point(app)[0], -1)
        last = 1
        for _ in range(3):
            before = point(app)
            self.jump(app, "Next jump")
            told = re.match(r"After (\d), .* the dice pick (\d), .*halfway", app.state["sentence"])
            self.assertEqual(int(told[1]), last)
            last = int(told[2])
            halfway = [(here + there) / 2 for here, there in zip(before, CORNERS[last])]
            self.assertLess(math.dist(point(app), halfway), 1e-5)
            app.wait(lambda: app.state["crossed out"] == str(last))

    def test_targets_are_picked_by_hand_unless_they_are_forbidden(self):
        app = self.begin(*SQUARE)
        self.jump(app, "target 3")
        self.assertIn("you pick 3", app.state["sentence"])
        app.click("target 3")
        self.assertIn("forbids 3 now", app.state["sentence"])
        self.assertEqual(app.state["lesson jumps"], 1)

    def test_a_rising_pace_flows_into_the_picture_without_a_restart(self):
        app = self.begin(*SQUARE)
        revision = app.state["revision"]
        app.click("Faster")
        app.click("Faster")
        app.wait(lambda: app.state["lesson jumps"] > 10)
        app.click(app.place("Pace", 0.99))
        app.wait(lambda: app.state["marks"] > 1e6)
        self.assertEqual(app.state["revision"], revision)

    def test_every_kind_of_game_is_taught(self):
        for preset in ("rank-124", "eclipse", "inc-122", "fern", "menger", "sierpinski-controlled"):
            with self.subTest(preset):
                app = self.begin("--preset", preset)
                self.jump(app, "Next jump")
                self.assertIn("dice pick", app.state["sentence"])
                app.quit()


class HolesTest(WindowTest):
    def test_each_level_has_a_copy_for_each_allowed_run_of_picks(self):
        app = self.launch(*SQUARE)
        app.key("w")
        for pieces in (4, 12, 36):
            app.wait(lambda: app.state.get("holes pieces") == pieces)
            self.assertIn(f"{pieces} copies", app.state["sentence"])
            app.click("More jumps")
        app.key("Escape")
        self.assertNotIn("holes pieces", app.state)


if __name__ == "__main__":
    unittest.main()
