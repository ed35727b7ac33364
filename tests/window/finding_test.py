"""The gallery, the atlas, surprises and the picker for a file's entries."""

import subprocess
import unittest

from harness import HALFWAY, WindowTest, pixels

THREE_ENTRIES = """
Halves {
  .5 0 0 .5 0 0 .33
  .5 0 0 .5 1 0 .33
  .5 0 0 .5 0 1 .34
}
Empty {
}
Thirds {
  .33 0 0 .33 0 0 .5
  .33 0 0 .33 1 1 .5
}
"""


def click_cell(app, cell):
    app.wait(lambda: app.state["atlas current"])
    app.click(cell)


def count_cells(app):
    app.wait(lambda: app.state["atlas current"])
    return app.state["atlas cells"]


def wait_for_ink(app, tile):
    """Until the middle of a tile shows a picture, not one flat colour."""
    left, top, right, bottom = app.area(tile)
    inside = (left + 8, top + 8, right - 8, bottom - 8)
    app.wait(lambda: pixels(app.grab().crop(inside)).std(axis=(0, 1)).max() > 8)


class GalleryTest(WindowTest):
    def test_it_lists_every_preset_and_a_search_and_a_click_load_one(self):
        app = self.launch()
        before = app.scene
        app.click("Gallery")
        names = subprocess.check_output([HALFWAY, "presets"]).split()
        self.assertEqual(app.state["gallery items"], len(names))
        wait_for_ink(app, "Gallery/sierpinski")

        app.type("Search", "3d MENGER")
        self.assertNotIn("Gallery/sierpinski", app.areas)
        wait_for_ink(app, "Gallery/menger")
        app.click("Gallery/menger")
        self.assertEqual(app.state["gallery"], "closed")
        self.assertEqual(app.scene["shape"]["solid"], "cube")
        app.key("ctrl+z")
        self.assertEqual(app.scene, before)

    def test_a_starred_scene_is_there_at_the_next_start(self):
        app = self.launch("--set", "shape.sides=7", "--set", "jump.ratio=0.71", "--set", "name=Own")
        own = app.scene
        app.key("b")
        app.wait_for_toast("Starred")
        app.quit()

        app = self.launch("--preset", "fern")
        app.key("g")
        app.type("Search", "starred")
        (tile,) = [name for name in app.areas if name.startswith("Gallery/")]
        app.click(tile)
        self.assertEqual(app.scene, own)
        app.key("b")
        app.key("g")
        app.type("Search", "starred")
        self.assertEqual(app.state["gallery items"], 0)


class AtlasTest(WindowTest):
    def test_a_click_goes_to_a_neighbour_and_undo_returns(self):
        app = self.launch("--set", "shape.sides=5", "--set", "jump.ratio=0.6")
        before = app.scene
        app.key("a")
        self.assertEqual(count_cells(app), 49)
        wait_for_ink(app, "Cell/48")
        app.move("Cell/48")
        app.wait(lambda: app.state["enlarged"].split() == ["Ratio", "0.69", "Twist", "15°"])
        wait_for_ink(app, "Enlarged")
        click_cell(app, "Cell/48")
        self.assertEqual(app.scene["jump"], {"ratio": 0.69, "twist": 15})
        app.key("ctrl+z")
        self.assertEqual(app.scene, before)

        app.scroll("Cell/24", 2)  # Halves the steps.
        click_cell(app, "Cell/48")
        self.assertEqual(app.scene["jump"], {"ratio": 0.645, "twist": 7.5})
        click_cell(app, "Cell/24")
        self.assertEqual(app.state["atlas"], "closed")

    def test_the_vertex_count_can_be_an_axis(self):
        app = self.launch()
        app.key("a")
        app.choose("Across", "Vertices")
        click_cell(app, "Cell/27")
        self.assertEqual(app.scene["shape"]["sides"], 9)

    def test_ban_sets_come_in_pages(self):
        app = self.launch("--set", "shape.sides=6")
        app.key("a")
        app.click("Ban sets")
        self.assertEqual(count_cells(app), 25)
        click_cell(app, "Ban/1")
        self.assertEqual(app.scene["rule"]["ban"], [0])
        app.click("Next page")
        self.assertEqual(count_cells(app), 39 - 25)


class SurpriseTest(WindowTest):
    def surprise(self, app):
        before = app.scene
        app.key("n")
        app.wait(lambda: app.scene != before)
        return before, app.scene

    def test_locks_keep_their_parts_and_undo_returns(self):
        app = self.launch()
        self.surprise(app)
        app.click("Lock Shape")
        app.click("Lock Colours")
        before, after = self.surprise(app)
        self.assertEqual((after["shape"], after["color"]), (before["shape"], before["color"]))
        app.key("ctrl+z")
        self.assertEqual(app.scene, before)


class EntryTest(WindowTest):
    def test_the_entries_of_a_file_are_picked_by_thumbnail(self):
        (self.home / "three.ifs").write_text(THREE_ENTRIES)
        app = self.launch("three.ifs")
        self.assertEqual(app.state["entries items"], 3)
        wait_for_ink(app, "Entry/Halves")
        app.click("Entry/Empty")
        app.wait_for_toast("Empty")
        self.assertEqual(app.state["entries"], "open")
        app.click("Entry/Thirds")
        self.assertEqual(app.state["entries"], "closed")
        self.assertEqual(len(app.scene["map"]), 2)


if __name__ == "__main__":
    unittest.main()
