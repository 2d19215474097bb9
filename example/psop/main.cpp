// The command line: which subcommand is meant, and how each way of ending becomes an exit status.

#include "output/output.hpp"
#include "subcommands/all.hpp"
#include "subcommands/shared_options.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <csignal>
#include <cstdio>

namespace psop {
namespace {

void add_subcommand(CLI::App& app, subcommand& added, request& wanted, subcommand const*& chosen) {
    auto const [name, summary, arguments] = added.describe();
    std::string const example = concat("\n  psop ", name, ' ', arguments);
    app.footer(app.get_footer() + example);
    CLI::App& own = *app.add_subcommand(name, summary)->footer("Example:" + example);
    own.callback([&chosen, &added] { chosen = &added; });
    option_list options(own);
    if (added.reads_graph())
        add_graph(options, wanted);
    else
        add_output(options, wanted);
    added.add_options(options, wanted);
}

status parse_and_run(int argc, char** argv) {
    CLI::App app("Chordal graphs, and maximum cardinality searches (MCS) that respect an order.",
                 "psop");
    app.set_version_flag("--version", "psop " PSOP_VERSION);
    app.require_subcommand(0, 1);
    request wanted;
    auto const subcommands = all_subcommands();
    subcommand const* chosen = nullptr;
    app.footer("Examples:");
    for (auto const& added : subcommands)
        add_subcommand(app, *added, wanted, chosen);
    option_list(app).add_footnote("Exit status: 0 yes, 1 no, 2 bad input, 3 out of budget.\n"
                                  "psop SUBCOMMAND --help lists the options.");
    try {
        app.parse(argc, argv);
    } catch (CLI::Success const& request_for_text) {
        std::ostringstream text;
        app.exit(request_for_text, text);
        write_output("-", text.str());
        return status::yes;
    } catch (CLI::ParseError const& fault) {
        auto const given = app.get_subcommands();
        throw error(concat(printable(fault.what()), "\nSee psop ",
                           given.empty() ? "" : given.front()->get_name() + ' ', "--help."));
    }
    if (chosen == nullptr)
        throw error("a subcommand is needed\n\n" + app.help());
    return execute(*chosen, wanted);
}

} // namespace
} // namespace psop

int main(int argc, char** argv) {
    // Both then come back from write() as errors, and temporary files can be removed.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    std::ios::sync_with_stdio(false); // Gives std::clog a buffer for a long trace.
    try {
        return static_cast<int>(psop::parse_and_run(argc, argv));
    } catch (std::bad_alloc const&) {
        std::fputs("psop: out of memory\n", stderr);
    } catch (std::exception const& fault) {
        std::fprintf(stderr, "psop: %s\n", fault.what());
    }
    return static_cast<int>(psop::status::bad_input);
}
