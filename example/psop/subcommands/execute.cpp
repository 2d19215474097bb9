// Runs a subcommand, and retells the library's exceptions with the file's own names.

#include "output/output.hpp"
#include "output/writing.hpp"
#include "problem.hpp"
#include "subcommands/reasons.hpp"
#include "subcommands/subcommand.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <boost_psop/exceptions.hpp>

#include <unistd.h>

#include <filesystem>

namespace psop {
namespace {

std::string hole_message(std::vector<vertex> const& hole, problem const& input,
                         request const& wanted, bool is_solve) {
    return concat(wanted.graph.shown_name(), ": the graph is not chordal; it has the hole ",
                  cycle_text(input.names, hole, " ", false),
                  "\npsop triangulate adds edges to make it chordal",
                  is_solve && !wanted.peo ? "; solve --exact searches it as it is." : ".");
}

std::string cycle_message(std::vector<vertex> const& cycle, problem const& input,
                          request const& wanted) {
    citations const cite(input, wanted);
    auto const spoken = input.as_spoken(cycle);
    std::vector<std::string> origins;
    for (std::size_t i = 0; i < std::min(cycle.size(), most_names_of_cycle); ++i)
        origins.push_back(cite.brief_origin(
            input.as_spoken(vertex_pair(spoken[i], spoken[(i + 1) % cycle.size()]))));
    origins.erase(std::unique(origins.begin(), origins.end()), origins.end());
    std::string message = "the order has a cycle: " + cycle_text(input.names, spoken, " < ", true);
    for (auto const& origin : origins)
        message += (&origin == &origins.front() ? " (from " : ", ") + origin;
    return message + ')';
}

bool is_terminal(std::string const& output) {
    return output == "-" ? ::isatty(STDOUT_FILENO) != 0
                         : output != "/dev/null" && std::filesystem::is_character_file(output);
}

void refuse_packed_name(std::string const& path) {
    if (is_one_of(extension_of(path), ".gz .xz .bz2 .zst .zip"))
        throw error("cannot write " + printable(path) +
                    ": psop does not compress; pipe its output through a program that does");
}

} // namespace

status execute(subcommand const& chosen, request const& wanted) {
    chosen.check_options(wanted);
    refuse_packed_name(wanted.output);
    check_output(wanted.output);
    console screen(wanted.quiet);
    problem const input = chosen.reads_graph() ? read_problem(wanted, screen) : problem();
    try {
        auto const result = chosen.run(input, wanted, screen);
        // A list is worked out as it is written, so its progress goes on, unless it would be in the
        // way.
        if (!result.stream || is_terminal(wanted.output))
            screen.end_progress();
        if (result.output)
            write_output(wanted.output, *result.output);
        if (result.stream)
            write_output(wanted.output, result.stream);
        return result.verdict;
    } catch (boost_psop::not_chordal const& fault) {
        throw error(hole_message(fault.hole<vertex>(), input, wanted,
                                 chosen.describe().name == std::string_view("solve")));
    } catch (boost_psop::cyclic_order const& fault) {
        throw error(cycle_message(fault.cycle<vertex>(), input, wanted));
    }
}

} // namespace psop
