#include "core/io/open.hpp"
#include "core/io/values.hpp"
#include "tests/support/scratch.hpp"

using namespace halfway;

namespace {

using Numbers = std::vector<double>;

void check_refused(const std::string& text, const char* name,
                   std::initializer_list<const char*> parts) {
    check_mentions(refusal([&] { open_bytes(text, name); }), parts);
}

Entry first_entry(const std::string& text, const char* name) {
    return choose_entry(open_bytes(text, name));
}

Entry with_chances(std::initializer_list<std::string> chances) {
    std::string text = "a {\n";
    for (const std::string& chance : chances) text += ".5 0 0 .5 0 0 " + chance + "\n";
    return first_entry(text + "}", "a.ifs");
}

void check_weights(const Entry& entry, const Numbers& expected) {
    REQUIRE(entry.scene->maps.size() == expected.size());
    for (std::size_t map = 0; map < expected.size(); ++map) {
        CHECK(entry.scene->maps[map].weight == doctest::Approx(expected[map]).epsilon(1e-11));
    }
}

glm::dvec3 image_of(const Map& map, const glm::dvec3& point) {
    return map.matrix * point + map.offset;
}

}  // namespace

TEST_CASE("an .ifs row is a matrix by rows, an offset and a probability") {
    const OpenedFile file = open_bytes(
        "; a comment {\n Flat! { the rest 1 2 3\n 1,2,3\t4 ; wraps\n 5 6 1 }\n"
        "Deep (3d)\n{\n1 2 3 4 5 6 7 8 9 10 11 12 1\n}\n",
        "a.IFS");
    REQUIRE(file.entries.size() == 2);
    CHECK(image_of(choose_entry(file).scene->maps.at(0), {1, 10, 0}) == glm::dvec3(26, 49, 0));
    const Map& deep = choose_entry(file, "DEEP").scene->maps.at(0);
    CHECK(deep.spatial);
    CHECK(image_of(deep, {1, 10, 100}) == glm::dvec3(331, 665, 999));
    check_mentions(refusal([&] { choose_entry(file, "flat"); }), {"a.IFS", "mean \"Flat!\"?"});
}

TEST_CASE("maps are picked as often as Fractint picks them") {
    check_weights(with_chances({".2", ".2", ".3"}), {0.2, 0.2, 0.6});
    check_weights(with_chances({".6", ".5", ".3"}), {0.6, 0.4, 0});
    check_weights(with_chances({".5", "-.2", ".3", "0", "0"}), {0.5, 0, 0.1, 0, 0.4});
    CHECK(with_chances({".2", ".2", ".3"}).note.empty());
    CHECK(with_chances({".7", ".2", ".1", "0"}).scene->maps.back().weight == 0);
}

TEST_CASE("weights that have to be made up come with a note") {
    check_weights(with_chances({"1", "1", "2"}), {0.25, 0.25, 0.5});
    check_mentions(with_chances({"1", "1", "2"}).note, {"a.ifs", "normalised"});
    check_weights(with_chances({"0", "0"}), {0.5, 0.5});
    check_weights(with_chances({".6", "", ""}), {0.6, 0.2, 0.2});

    const Entry bare = first_entry(".5 0 0 .5 0 0\n.25 0 0 .25 1 0\n", "old.ifs");
    CHECK(bare.name == "old");
    check_weights(bare, {0.8, 0.2});
    check_mentions(bare.note, {"area"});
    CHECK(first_entry("0 0 0 .2 0 0\n.8 0 0 .8 0 1\n", "stem.ifs").scene->maps[0].weight > 0.01);
    // 42 numbers would also make six rows with a probability.
    CHECK(with_chances({"", "", "", "", "", "", ""}).scene->maps.size() == 7);
}

TEST_CASE("one bad .ifs entry never costs the rest") {
    const std::string row = "\n.5 0 0 .5 0 0 1\n";
    const OpenedFile file = open_bytes(
        "empty {\n}\nprose {\nSee my page\n}\nshort {\n1 2 3\n}\n"
        "open {" +
            row + "good {" + row + "}\nGood {" + row + "}\ncomma {\n0,5 0 0 0,5 0 0\n}\ncut {" +
            row,
        "a.ifs");
    CHECK(choose_entry(file).name == "good");
    CHECK(choose_entry(file, "good#2").scene.has_value());
    const auto why = [&](const char* name) { return refusal([&] { choose_entry(file, name); }); };
    check_mentions(why("empty"), {"a.ifs, line 1", "no maps"});
    check_mentions(why("prose"), {"line 4", "\"See\""});
    check_mentions(why("short"), {"3 numbers"});
    check_mentions(why("open"), {"closing"});
    check_mentions(why("comma"), {"point"});
    check_mentions(why("cut"), {"closing"});
    check_refused("a {\n}\nb {\n}", "a.ifs", {"no maps"});
    check_refused("a {\n1 2 3 4 5 6 7 8 9 10 11 12 1\n}", "a.ifs", {"(3D)"});
}

TEST_CASE("a Fractint palette") {
    const std::vector expected{rgb(0x001EFF), rgb(0x012CFF)};
    CHECK(open_bytes("0 030 255 blue\r\n\r\n257 300 -1;x\r\nBy me,\r\nin\r\n1 2 3\x1A", "a.map")
              .colors == expected);
    std::string many;
    for (int row = 0; row < 356; ++row) many += "1 2 3\n";
    CHECK(open_bytes(many, "a.map").colors.size() == 256);
    check_refused("1 2 3\n4 5\n6 7 8\n", "a.map", {"a.map, line 2"});
    check_refused("0.1 0.2 0.3\n", "a.map", {"line 1", "whole"});
    check_refused("", "a.map", {"no colours"});
}

TEST_CASE("a GIMP palette") {
    const std::string head = "GIMP Palette \nName: 1 2 3\nColumns: 4\nChannels: RGBA\n# 4 5 6\n\n";
    const std::vector expected{rgb(0x001EFF), rgb(0x010203)};
    CHECK(open_bytes(head + "  0 030 255 128\tSky: blue\n1 2 3", "a.gpl").colors == expected);
    check_refused(head + "1 2 256", "a.gpl", {"line 7", "0 to 255"});
    check_refused(head, "a.gpl", {"no colours"});
    check_refused("1 2 3", "a.gpl", {"GIMP Palette"});
    check_mentions(refusal([&] { first_entry(head + "1 2 3", "a.gpl"); }),
                   {"palette, not a scene"});
}

TEST_CASE("every spreadsheet's way of saving gives the same targets") {
    const CustomPoints expected{{{0, 1.5, 0}, {-0.25, 2, 0}}};
    for (const char* text :
         {"0,1.5\n-0.25,2", "x,y\n0, 1.5\n\n,\n-.25, 2\n", "Y;X\r\n1,5;0\r\n2;-0,25\r\n",
          "0;1,5\n-0,25;2", "0\t1,5\n-0,25\t2", "0   1.5\n -0.25 2",
          "\"0\",\"1,5\"\n\"-0,25\",\"2\"", "My star, 2024\n\nx,y,\n0,1.5,\n-1/4,2,",
          "sep=;\nx (mm);y (mm)\n0;1.5\n-0.25;2", "# x,y\n0,1.5\n# left\n-2.5e-1,2",
          ",,\n,0,1.5\n,-0.25,2", "name,x,y\n\"top,\n\"\"a\"\"\",0,1.5\nleft,-0.25,2"}) {
        CHECK_MESSAGE(first_entry(text, "a.csv").scene->shape == Shape{.outline = expected}, text);
    }
}

TEST_CASE("a header may name more columns, in any order") {
    const Entry entry = first_entry(
        "Weight,z,twist,RATIO,y,x,wieght\n2,3,0.4rad,60%,2,1\n,6,-5,2/3,5,4", "star.csv");
    CHECK(entry.scene == Scene{.name = "star",
                               .shape = {.outline = CustomPoints{{{1, 2, 3}, {4, 5, 6}}, true}},
                               .jump = {{0.6, 2.0 / 3}, {*parse_angle("0.4rad"), -5}},
                               .rule = {.weights = {2, 1}}});
    check_mentions(entry.note, {"wieght"});
    check_mentions(first_entry("id,east,north\n1,0,0", "a.csv").note, {"x, y, z"});
}

TEST_CASE("a .csv that could be misread is refused, with its line") {
    check_refused("x,y\n0,1\n0,5,1,5", "a.csv", {"a.csv, line 3", "decimal commas"});
    check_refused("0,5,1,5\n", "a.csv", {"line 1", "decimal commas"});
    check_refused("O,1\n1,1\n2,0", "a.csv", {"line 1", "\"O\""});
    check_refused("x,y\n0,1\n#N/A,1", "a.csv", {"line 3", "#N/A"});
    check_refused("x,y\n0,nan", "a.csv", {"line 2", "finite"});
    check_refused("0,0,1\n1,1", "a.csv", {"line 2", "z", "empty"});
    check_refused("x,y\n\"1,234\",0", "a.csv", {"line 2", "thousands"});
    check_refused("x;y\n1.234;0,5", "a.csv", {"line 2", "thousands"});
    check_refused("x;y\n0;1\n1\u00A0234,5;0", "a.csv", {"line 3", "thousands"});
    check_refused("name,x,y\na,1,2\nTotal,1,2", "a.csv", {"line 3", "sums up"});
    check_refused("x,y,X\n1,2,3", "a.csv", {"two columns"});
    check_refused("a,b,ratio\n1,2,3", "a.csv", {"x and y"});
    check_refused("x,y\n", "a.csv", {"no rows"});
    std::string many;
    for (int row = 0; row < 257; ++row) many += "1,2\n";
    check_refused(many, "a.csv", {"256"});
}
