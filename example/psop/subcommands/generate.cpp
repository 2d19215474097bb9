#include "output/graph_text.hpp"
#include "problem.hpp"
#include "subcommands/all.hpp"
#include "text/limits.hpp"

#include <boost_psop/generate_random_chordal_graph.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <random>

namespace psop {
namespace {

class generate_command : public subcommand {
public:
    description describe() const override {
        return {"generate", "Write a random chordal graph", "1000 5000 --seed 7"};
    }

    bool reads_graph() const override { return false; }

    void add_options(option_list& options, request& /*wanted*/) override {
        options.add_count("N", "The number of vertices", vertices_, 0).required();
        options.add_count("M", "The number of edges", edges_, 0).required();
        options.add_count("--seed", "The same seed gives the same graph (default 1)", seed_, 0);
    }

    void check_options(request const& /*wanted*/) const override {
        if (vertices_ > max_vertices)
            throw error(concat("N: the limit is ", max_vertices, " vertices"));
        if (std::uint64_t const pairs = std::uint64_t{vertices_} * (vertices_ - 1) / 2;
            edges_ > pairs)
            throw error(concat("M: with N = ", vertices_, " it can be at most ", pairs));
        if (edges_ > max_edges)
            throw error(concat("M: the limit is ", max_edges, " edges"));
    }

    answer run(problem const& /*input*/, request const& wanted, console& screen) const override {
        screen.begin("generating the graph");
        auto edges = random_edges();
        auto const names = vertex_names::numbered(static_cast<vertex>(vertices_), 0);
        simplify(edges, names.size());
        return {status::yes, graph_text(names, edges, wanted.output, screen)};
    }

private:
    std::vector<vertex_pair> random_edges() const {
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
        std::mt19937_64 random(seed_);
        boost_psop::generate_random_chordal_graph(g, vertices_, edges_, random);
        std::vector<vertex_pair> found;
        found.reserve(edges_);
        for (auto const edge : boost::make_iterator_range(boost::edges(g)))
            found.emplace_back(boost::source(edge, g), boost::target(edge, g));
        return found;
    }

    std::size_t vertices_ = 0;
    std::size_t edges_ = 0;
    std::size_t seed_ = 1;
};

} // namespace

std::unique_ptr<subcommand> make_generate() {
    return std::make_unique<generate_command>();
}

} // namespace psop
