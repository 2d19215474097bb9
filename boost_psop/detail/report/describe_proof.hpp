#ifndef BOOST_PSOP_DETAIL_REPORT_DESCRIBE_PROOF_HPP
#define BOOST_PSOP_DETAIL_REPORT_DESCRIBE_PROOF_HPP

// Takes an engine's steps and the order that they refute. Gives the explanation, in the caller's
// descriptors and with the source of each constraint.

#include <boost_psop/detail/bgl/direction.hpp>
#include <boost_psop/detail/proof/proof_steps.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// The part of the order that asks for `pair`. If the tiers imply a pair that was also given, they
/// count as its source, since the conflict would remain without the given pair.
inline constraint_source source_of(constraint pair, flat_order const& order) {
    for (pin pinned : order.pins)
        if (pinned.is_first && pinned.vertex == pair.earlier)
            return constraint_source::first;
    for (pin pinned : order.pins)
        if (!pinned.is_first && pinned.vertex == pair.later)
            return constraint_source::last;
    return order.tier_of(pair.earlier) < order.tier_of(pair.later) ? constraint_source::tiers
                                                                   : constraint_source::pair;
}

/// `steps` and `order` are in vertex ids, or in visit ids if `vertex_at` is given.
template <class Numbering, class Vertex = typename Numbering::vertex_type>
explanation<Vertex> describe_proof(ordering_kind ordering, std::vector<proof_step> steps,
                                   flat_order const& order, Numbering const& numbering,
                                   flat_array<vertex_id> const& vertex_at = {}) {
    auto const id = [&](index v) { return vertex_at.empty() ? v : vertex_at[v]; };
    auto const describe_set = [&](std::vector<index> set) {
        std::transform(set.begin(), set.end(), set.begin(), id);
        std::sort(set.begin(), set.end());
        return numbering.descriptors(set);
    };
    explanation<Vertex> result;
    result.ordering = ordering;
    result.steps.reserve(steps.size());
    for (proof_step& step : steps) {
        auto& told = result.steps.emplace_back(explanation_step<Vertex>{
            step.kind, numbering.descriptor(id(step.vertex)), describe_set(std::move(step.later)),
            std::nullopt, constraint_source::pair, describe_set(std::move(step.separator)),
            describe_set(std::move(step.group))});
        if (!step.constraint)
            continue;
        auto const [x, y] = *step.constraint;
        told.constraint =
            result.conflict.emplace_back(numbering.descriptor(id(x)), numbering.descriptor(id(y)));
        told.source = source_of({x, y}, order);
    }
    return result;
}

/// Turns the conflict's pairs the way in which `before` has them.
template <class Before, class Vertex>
std::optional<explanation<Vertex>> explained_as_written(explanation<Vertex> why) {
    if constexpr (direction_of_pairs<Before> == order_direction::elimination) {
        why.is_elimination_order = true;
        for (auto& pair : why.conflict)
            pair = std::make_pair(pair.second, pair.first);
    }
    return why;
}

} // namespace boost_psop::detail

#endif
