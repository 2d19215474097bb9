#include "subcommands/check_decomposition.hpp"

#include "output/writing.hpp"
#include "subcommands/elimination.hpp"

#include <boost_psop/psop_peo.hpp>

namespace psop {
namespace {

/// Each test returns the fault that it finds, or nothing, and counts on those before it.
class decomposition_checker {
public:
    decomposition_checker(decomposition const& tree, problem const& input)
        : tree_(tree), input_(input) {}

    std::string run() {
        using self = decomposition_checker;
        for (auto const test : {&self::test_header, &self::test_tree, &self::test_vertices,
                                &self::test_edges, &self::test_constraints})
            if (std::string fault = (this->*test)(); !fault.empty())
                return fault;
        return {};
    }

private:
    static constexpr std::size_t nowhere = SIZE_MAX;

    std::string name(vertex v) const { return cell_text(input_.names, v); }

    bool holds(std::size_t k, vertex v) const {
        return k != nowhere && std::binary_search(tree_.bags[k].begin(), tree_.bags[k].end(), v);
    }

    std::string test_header() {
        if (tree_.vertex_count != input_.names.size())
            return concat("the header says ", tree_.vertex_count, " vertices, but the graph has ",
                          input_.names.size());
        std::size_t largest = 0;
        for (auto const& bag : tree_.bags)
            largest = std::max(largest, bag.size());
        if (largest != tree_.largest_bag)
            return concat("the header says that the largest bag has ", tree_.largest_bag,
                          " vertices, but it has ", largest);
        return {};
    }

    std::string test_tree() {
        std::size_t const count = tree_.bags.size();
        std::vector<std::vector<std::size_t>> linked(count);
        for (auto const& [one, other] : tree_.links) {
            linked[one].push_back(other);
            linked[other].push_back(one);
        }
        parent_.assign(count, nowhere);
        downwards_.assign(std::min<std::size_t>(count, 1), 0);
        for (std::size_t i = 0; i < downwards_.size(); ++i) {
            std::size_t const k = downwards_[i];
            for (std::size_t const next : linked[k]) {
                if (next == parent_[k])
                    continue;
                if (next == 0 || parent_[next] != nowhere)
                    return concat("the bags form no tree: the link between bags ", k + 1, " and ",
                                  next + 1, " closes a cycle");
                parent_[next] = k;
                downwards_.push_back(next);
            }
        }
        for (std::size_t k = 1; k < count; ++k)
            if (parent_[k] == nowhere)
                return concat("the bags form no tree: no path joins bags 1 and ", k + 1);
        return {};
    }

    // The bags of a vertex are connected exactly when only one of them has a parent without it.
    std::string test_vertices() {
        top_.assign(input_.names.size(), nowhere);
        for (std::size_t const k : downwards_)
            for (vertex const v : tree_.bags[k]) {
                if (holds(parent_[k], v))
                    continue;
                if (top_[v] != nowhere)
                    return concat("vertex ", name(v), " is in bags ", top_[v] + 1, " and ", k + 1,
                                  ", but not in bag ", parent_[k] + 1, " between them");
                top_[v] = k;
            }
        for (vertex v = 0; v < top_.size(); ++v)
            if (top_[v] == nowhere)
                return concat("vertex ", name(v), " is in no bag");
        return {};
    }

    // Two subtrees meet, if at all, at the top of one of them.
    std::string test_edges() {
        for (auto const& [u, v] : input_.edges)
            if (!holds(top_[u], v) && !holds(top_[v], u))
                return concat("no bag holds both ends of the edge ", name(u), ' ', name(v));
        return {};
    }

    graph join_each_bag() const {
        std::uint64_t most = 0;
        for (std::size_t const k : top_)
            most += tree_.bags[k].size() - 1;
        require_room(most, "pairs of vertices that share a bag", 8 * sizeof(vertex_pair),
                     "Without the constraints, the check needs none of them.");
        std::vector<vertex_pair> edges;
        for (vertex v = 0; v < top_.size(); ++v)
            for (vertex const w : tree_.bags[top_[v]])
                edges.emplace_back(v, w);
        simplify(edges, input_.names.size());
        return make_graph(input_.names.size(), edges);
    }

    std::string test_constraints() {
        if (!input_.is_constrained())
            return {};
        graph const filled = join_each_bag();
        if (input_.with_constraints(
                [&](auto const& before) { return boost_psop::psop_peo(filled, before); }))
            return {};
        return "the bags are a tree decomposition, but the constraints allow no elimination of "
               "them";
    }

    decomposition const& tree_;
    problem const& input_;
    std::vector<std::size_t> parent_;    ///< With bag 0 as the root.
    std::vector<std::size_t> downwards_; ///< The bags, by their distance from it.
    std::vector<std::size_t> top_;       ///< For each vertex, its bag nearest to it.
};

} // namespace

answer check_decomposition(decomposition const& tree, problem const& input, request const& wanted,
                           bool names_search, console& screen) {
    if (names_search || wanted.ordering.table.is_any_given())
        throw error("--peo, --search and the options for rows and columns are for an ordering, but "
                    "this file is a tree decomposition");
    screen.begin("checking the decomposition");
    if (std::string const fault = decomposition_checker(tree, input).run(); !fault.empty())
        return {status::no, fault + '\n'};
    screen.note(concat("width: ", std::max<std::size_t>(tree.largest_bag, 1) - 1));
    return {status::yes, "valid\n"};
}

} // namespace psop
