#include "ui/discover/discovery.hpp"

#include <memory>
#include <utility>

#include "ui/discover/animation_dialog.hpp"
#include "ui/discover/atlas_page.hpp"
#include "ui/discover/entry_page.hpp"
#include "ui/discover/gallery_page.hpp"
#include "ui/discover/holes_view.hpp"
#include "ui/discover/lesson.hpp"
#include "ui/discover/surprises.hpp"
#include "ui/discover/swings.hpp"

namespace halfway {
namespace {

template <typename Part, typename... Others>
Part& add(Explorer& explorer, Others&... others) {
    auto part = std::make_unique<Part>(explorer, others...);
    Part& added = *part;
    explorer.extensions.push_back(std::move(part));
    return added;
}

}  // namespace

// Escape closes them in this order.
void add_discovery(Explorer& explorer) {
    add<GalleryPage>(explorer);
    add<AtlasPage>(explorer);
    add<EntryPage>(explorer);
    add<HolesView>(explorer);
    add<Lesson>(explorer);
    add<Surprises>(explorer);
    add<AnimationDialog>(explorer, add<Swings>(explorer));
}

}  // namespace halfway
