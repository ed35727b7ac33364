#include "core/game/chain.hpp"

#include "core/platform/machine.hpp"

namespace halfway {

const Edge& draw(std::span<const Edge> edges, double uniform) {
    double left = uniform * total_chance(edges);
    for (const Edge& edge : edges) {
        left -= edge.chance;
        if (left < 0) return edge;
    }
    return edges.back();
}

double total_chance(std::span<const Edge> edges) {
    double total = 0;
    for (const Edge& edge : edges) total += edge.chance;
    return total;
}

void Chain::reserve(std::size_t edges) {
    reserve_in_huge_pages(edges_, edges);
}

void Chain::add_state(std::span<const Edge> edges) {
    const double total = total_chance(edges);
    for (const Edge& edge : edges) edges_.push_back({edge.target, edge.next, edge.chance / total});
    first_edge_.push_back(edges_.size());
}

}  // namespace halfway
