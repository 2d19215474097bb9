#include "subcommands/traces.hpp"

#include "output/output.hpp"
#include "output/writing.hpp"

#include <boost_psop/json_trace_visitor.hpp>
#include <boost_psop/mcs_solver.hpp>
#include <boost_psop/trace_visitor.hpp>

#include <filesystem>
#include <iostream>
#include <sstream>

namespace psop {
namespace {

bool is_same_place(std::string const& a, std::string const& b) {
    if (a == "-" || b == "-")
        return a == b;
    std::error_code ignored;
    auto const resolved = [&](std::string const& path) {
        return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
    };
    return a != "/dev/null" && !resolved(a).empty() && resolved(a) == resolved(b);
}

} // namespace

void trace_options::add_options(option_list& options) {
    for (option const added :
         {options.add_flag("--trace", "Tell each step on standard error", is_full_),
          options.add_flag("--trace-brief", "The same, without what no constraint touches",
                           is_brief_),
          options.add_optional("--trace-json", "FILE", "Write each step here, as a line of JSON",
                               json_path_)})
        added.excludes("--peo").excludes("--exact");
}

void trace_options::check_options(request const& wanted) const {
    if (!json_path_)
        return;
    if (is_same_place(*json_path_, wanted.output))
        throw error(
            "--trace-json and the result would go to the same place; -o FILE moves the result");
    for (input_file const* file : {&wanted.graph, &wanted.order, &wanted.tiers})
        if (file->path && file->path != "-" && is_same_place(*json_path_, *file->path))
            throw error("--trace-json would overwrite the input " + file->shown_name());
    check_output(*json_path_);
}

void trace_options::write(problem const& input, console& screen) const {
    if (!json_path_ && !is_on_screen())
        return;
    screen.begin("tracing");
    boost_psop::mcs_solver const solver(input.g);
    auto const solve = [&](auto visitor) {
        std::vector<vertex> ordering;
        input.with_constraints([&](auto const& before) {
            return solver.solve(before, std::back_inserter(ordering), visitor);
        });
    };
    if (json_path_) {
        std::ostringstream json;
        json.exceptions(std::ios::badbit);
        solve(boost_psop::make_json_trace_visitor(json, input.name_map()));
        write_output(*json_path_, json.str());
    }
    if (is_on_screen()) {
        screen.end_progress();
        auto const names = boost::make_function_property_map<vertex>(
            [&](vertex v) { return cell_text(input.names, v); });
        // The command explains a no by itself, with files and lines.
        solve(boost_psop::make_trace_visitor(std::clog, names, {is_brief_, false}));
        std::clog.flush();
    }
}

} // namespace psop
