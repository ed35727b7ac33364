// From a scene to a file, in one call.
#pragma once

#include <filesystem>

#include "core/render/render.hpp"

namespace halfway {

/// Renders into a .png, band by band, or a .npy of counts, as the extension says. A path that
/// cannot be written fails before the work starts. No failure harms a file already there.
RenderReport export_picture(const Scene& scene, const RenderOptions& options,
                            const std::filesystem::path& path);

}  // namespace halfway
