#pragma once

#include "console.hpp"
#include "option_list.hpp"
#include "output/output.hpp"
#include "request.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace psop {

struct problem;

/// Nothing is written until the whole answer is known.
struct answer {
    status verdict;
    std::optional<std::string> output; ///< Without it, the output file is left alone.
    /// Instead of `output`, for a list too long to hold: passes it to the sink piece by piece.
    std::function<void(text_sink const&)> stream = {};
};

/// Options that only one subcommand takes are members of its class.
class subcommand {
public:
    struct description {
        char const* name;
        char const* summary;
        char const* example; ///< Its arguments.
    };

    virtual ~subcommand() = default;

    virtual description describe() const = 0;

    /// Without a graph, run() is given an empty problem.
    virtual bool reads_graph() const { return true; }

    /// Those beyond GRAPH and its options, which every subcommand takes.
    virtual void add_options(option_list& /*options*/, request& /*wanted*/) {}

    /// Refuses options that do not go together, before any file is read.
    virtual void check_options(request const& /*wanted*/) const {}

    virtual answer run(problem const& input, request const& wanted, console& screen) const = 0;
};

/// Reads the files, runs the subcommand and writes its answer.
status execute(subcommand const& chosen, request const& wanted);

} // namespace psop
