"""The window among others, under a window manager; and the help that it offers."""

import shutil
import signal
import subprocess
import unittest

from harness import PATIENCE, SMALL, WindowTest, environment_for, wait_until


class ManagedTest(WindowTest):
    def setUp(self):
        super().setUp()
        manager = subprocess.Popen(
            [shutil.which("openbox")],
            env=environment_for(self.display, self.home),
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        self.addCleanup(manager.wait)
        self.addCleanup(manager.terminate)
        wait_until(lambda: "window id" in self.xprop("-root", "_NET_SUPPORTING_WM_CHECK"))

    def xprop(self, *arguments):
        return self.display.run("xprop", *arguments, capture_output=True, text=True).stdout

    def test_title_icon_full_screen_and_minimising(self):
        app = self.launch(*SMALL, "--preset", "flower")
        self.assertIn("Flower - Halfway", self.xprop("-id", app.window, "_NET_WM_NAME"))
        self.assertIn("64 x 64", self.xprop("-id", app.window, "_NET_WM_ICON"))
        for size in ([1280, 800], [900, 600]):
            app.xdotool("windowactivate", "--sync", app.window, "key", "F11")
            app.wait(lambda: app.area("window")[2:] == size)

        app.xdotool("key", "r", "windowminimize", "--sync", app.window)
        app.wait(app.sleeps_for_a_second)
        app.xdotool("windowactivate", app.window)
        app.wait_for_picture()


class SignalTest(WindowTest):
    def test_a_sleeping_window_ends_on_a_signal(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            app = self.launch(*SMALL, "--preset", "sierpinski-controlled")
            app.wait_for_picture()
            app.process.send_signal(number)
            self.assertIn(app.process.wait(PATIENCE), (0, -number))


class HelpTest(WindowTest):
    def test_the_sheet_opens_and_closes_and_h_hides_the_panels(self):
        app = self.launch(*SMALL)
        app.key("shift+slash")
        app.area("Close")
        app.key("Escape")
        app.wait(lambda: "Close" not in app.areas)
        app.key("h")
        self.assertEqual(app.area("canvas"), app.area("window"))
        self.assertIn("target 1", app.areas)
        app.key("h")
        self.assertIn("sidebar", app.areas)

    def test_a_dimmed_control_says_why(self):
        app = self.launch(*SMALL, "--preset", "tetrahedron")
        app.move("Just touching")
        app.wait(lambda: "Only a regular polygon" in app.state.get("tooltip", ""))


if __name__ == "__main__":
    unittest.main()
