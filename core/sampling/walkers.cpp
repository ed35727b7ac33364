#include "core/sampling/walkers.hpp"

#include <cmath>
#include <numbers>

#include "core/sampling/lineage.hpp"
#include "core/sampling/pen.hpp"
#include "core/sampling/simd/walk.hpp"
#include "core/sampling/tabulate.hpp"

namespace halfway {
namespace {

class Walkers : public Sampler {
public:
    explicit Walkers(const Stage& stage)
        : stage_(&stage),
          game_(&stage.game()),
          jumps_(tabulate_jumps(stage)),
          placement_(stage.placement(stage.camera().projection(), stage.depth_gauge())) {
        const int least_jumps = stage.paints().least_jumps();
        if (game_->is_sweep()) {
            const Lineage lineage = lineage_of(stage);
            picks_ = tabulate_picks(lineage.chain);
            branch_ = route_through(lineage.chain, 0, std::max(lineage.length, least_jumps));
            return;
        }
        settling_jumps_ = std::max(game_->settling_jumps(), least_jumps);
        if (game_->has_place_rules()) {
            places_ = tabulate_places(stage);
        } else {
            picks_ = tabulate_picks(game_->automaton().chain);
        }
    }

    void play(std::uint64_t attempts, Random dice, Histogram& histogram,
              const Effort& effort) override {
        // A flock lives long enough to make its settling cheap, and no longer: under a rule that
        // lets points get round only slowly, many short lives give the truer picture.
        const std::uint64_t piece =
            Flock::size * std::clamp(16ULL * settling_jumps_, 1024ULL, 1ULL << 20);
        const double stagger = Random(dice).uniform();
        pens_.run(
            (attempts + piece - 1) / piece, histogram, effort, [&](std::size_t number, Pen& pen) {
                Points& points = pen.scratch();
                Flock flock = hatch(dice.fork(number), stagger, number);
                for (std::uint64_t left = Flock::size * settling_jumps_; left > 0;) {
                    left -= advance(flock, left, points, effort).count;
                }
                for (std::uint64_t left = std::min(piece, attempts - number * piece); left > 0;) {
                    const PointRange made = advance(flock, left, points, effort);
                    pen.draw(made, placement_);
                    left -= made.count;
                }
            });
    }

private:
    /// The states follow the golden ratio's sequence, which gives each its exact share sooner than
    /// dice would.
    [[nodiscard]] Flock hatch(Random random, double stagger, std::size_t number) const {
        Flock flock(random.fork(0));
        for (std::size_t lane = 0; lane < Flock::size; ++lane) {
            const double turn = stagger + double(number * Flock::size + lane) * std::numbers::phi;
            flock.state[lane] = game_->settled_state(turn - std::floor(turn));
            const glm::dvec3 start = stage_->to_local(game_->field().random_place(random));
            for (int axis = 0; axis < 3; ++axis) flock.position[axis][lane] = narrowed(start[axis]);
        }
        return flock;
    }

    /// Makes a handful of points, or `most` if that is fewer.
    PointRange advance(Flock& flock, std::uint64_t most, Points& points,
                       const Effort& effort) const {
        effort.check();
        const std::size_t count = std::min<std::uint64_t>(most, handful);
        const PointRange whole_jumps =
            points.range(0, (count + Flock::size - 1) / Flock::size * Flock::size);
        if (game_->is_sweep()) {
            trace(jumps_, picks_, branch_, flock, whole_jumps);
        } else if (game_->has_place_rules()) {
            walk(jumps_, places_, flock, whole_jumps);
        } else {
            walk(jumps_, picks_, flock, whole_jumps);
        }
        return points.range(0, count);
    }

    const Stage* stage_;
    const Game* game_;
    JumpTables jumps_;
    PickTables picks_;
    PlaceTables places_;
    Placement placement_;
    int settling_jumps_ = 0;
    Route branch_;
    Pens pens_{*stage_};
};

}  // namespace

std::unique_ptr<Sampler> make_walkers(const Stage& stage) {
    return std::make_unique<Walkers>(stage);
}

}  // namespace halfway
