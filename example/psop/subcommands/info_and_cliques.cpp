#include "output/writing.hpp"
#include "problem.hpp"
#include "subcommands/all.hpp"

#include <boost_psop/maximal_cliques_chordal.hpp>

#include <boost/graph/connected_components.hpp>

namespace psop {
namespace {

std::size_t count_components(problem const& input) {
    std::vector<vertex> component_of(input.names.size());
    return boost::connected_components(input.g, component_of.data());
}

class info_command : public subcommand {
public:
    description describe() const override {
        return {"info", "Count vertices, edges, components and cliques, or show a hole",
                "matrix.mtx"};
    }

    answer run(problem const& input, request const& /*wanted*/, console& screen) const override {
        screen.begin("examining the graph");
        std::string out = concat("vertices: ", input.names.size(), "\nedges: ", input.edges.size(),
                                 "\ncomponents: ", count_components(input), "\nchordal: ");
        try {
            std::size_t largest = 0;
            std::size_t const count = boost_psop::maximal_cliques_chordal(
                input.g, [&](std::vector<vertex> const& members) {
                    largest = std::max(largest, members.size());
                });
            out += concat("yes\nmaximal cliques: ", count, "\nlargest clique: ", largest, '\n');
        } catch (boost_psop::not_chordal const& fault) {
            out += "no\nhole: " + row_text(input.names, fault.hole<vertex>()) + '\n';
        }
        return {status::yes, std::move(out)};
    }
};

class cliques_command : public subcommand {
public:
    description describe() const override {
        return {"cliques", "List the maximal cliques of a chordal graph", "graphs.g6 --graph 3"};
    }

    answer run(problem const& input, request const& /*wanted*/, console& screen) const override {
        screen.begin("listing the cliques");
        std::string out;
        boost_psop::maximal_cliques_chordal(input.g, [&](std::vector<vertex> members) {
            std::sort(members.begin(), members.end());
            out += row_text(input.names, members) + '\n';
        });
        return {status::yes, std::move(out)};
    }
};

} // namespace

std::unique_ptr<subcommand> make_info() {
    return std::make_unique<info_command>();
}

std::unique_ptr<subcommand> make_cliques() {
    return std::make_unique<cliques_command>();
}

} // namespace psop
