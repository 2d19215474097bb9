#pragma once

#include "console.hpp"
#include "option_list.hpp"
#include "request.hpp"

#include <memory>
#include <optional>
#include <string>

namespace psop {

struct problem;

/// Nothing is written until the whole answer is known.
struct answer {
    status verdict;
    std::optional<std::string> output; ///< Without it, the output file is left alone.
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

    /// Those beyond GRAPH and its options, which every subcommand takes.
    virtual void add_options(option_list& /*options*/, request& /*wanted*/) {}

    virtual answer run(problem const& input, request const& wanted, console& screen) const = 0;
};

/// Reads the files, runs the subcommand and writes its answer.
status execute(subcommand const& chosen, request const& wanted);

} // namespace psop
