// The ways to find, understand and show fractals, as extensions of the explorer.
#pragma once

namespace halfway {

class Explorer;

/// Adds the gallery, the atlas, surprises, the lesson and animation, and binds their commands.
void add_discovery(Explorer& explorer);

}  // namespace halfway
