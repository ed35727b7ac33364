// Plays all the marks of one picture, whole or band by band.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "core/image/metering.hpp"
#include "core/render/quota.hpp"
#include "core/render/render.hpp"
#include "core/sampling/sampler.hpp"

namespace halfway {

class Shoot {
public:
    /// A histogram, and those of its rows that are final. It may hold a margin round them.
    using TakeBand = std::function<void(const Histogram&, Rows, const Metering&, const Effort&)>;

    /// Throws an InputError for a bad scene or size. With `shaded` off, the caller wants only the
    /// counts. The options must outlive this.
    Shoot(const Scene& scene, const RenderOptions& options, bool shaded);

    [[nodiscard]] const Stage& stage() const { return stage_; }

    /// Throws an InputError unless there is memory for the histogram, and so much more a pixel.
    void check_memory(std::size_t bytes_per_pixel) const;

    /// Gives the bands from the top.
    RenderReport play(const TakeBand& take_band);

private:
    [[nodiscard]] bool banded() const { return options_->size.pixels() > options_->band_pixels; }
    [[nodiscard]] int band_height() const;

    /// Plays rounds until the quota is met, and notes them down.
    void improvise(Quota& quota, Histogram& histogram);
    /// Plays the rounds noted down, or the whole tree.
    void replay(Histogram& histogram);
    void play_round(std::size_t round, Histogram& histogram);
    std::uint64_t play_whole(const TakeBand& take_band);
    std::uint64_t play_bands(const TakeBand& take_band);
    /// Settles the rounds and the brightness, which all bands must share, before the first band.
    Metering rehearse();
    Metering meter_smaller(int times);

    const RenderOptions* options_;
    Game game_;
    Stage stage_;
    std::optional<int> depth_;  ///< Of exhaustive play.
    Quota quota_;
    Crew crew_;
    Effort effort_;
    std::unique_ptr<Sampler> sampler_;
    std::vector<std::uint64_t> rounds_;
    double tree_progress_ = 0;
};

}  // namespace halfway
