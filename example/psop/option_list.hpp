#pragma once

// How a subcommand declares its options. CLI11 is slow to compile, so only option_list.cpp and
// main.cpp see it.

#include "text/error.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>

namespace CLI {
class App;
class Option;
} // namespace CLI

namespace psop {

/// Other options are named as on the command line, and must have been declared before.
class option {
public:
    explicit option(CLI::Option* declared) : declared_(declared) {}

    option required() const;
    option needs(std::string const& other) const;
    option excludes(std::string const& other) const;

    /// Sets `given` when the option is used.
    option records_use(bool& given) const;

    /// The heading under which --help lists it. An empty one hides it.
    option group(std::string const& heading) const;

private:
    CLI::Option* declared_;
};

/// A name without dashes is a positional argument. The targets must outlive the parsing.
class option_list {
public:
    explicit option_list(CLI::App& app) : app_(app) {}

    /// `store` refuses a text by throwing psop::error, whose message follows the option's name.
    option add_text(std::string const& name, std::string const& value, std::string const& help,
                    std::function<void(std::string const&)> const& store);
    option add_optional(std::string const& name, std::string const& value, std::string const& help,
                        std::optional<std::string>& target);
    option add_flag(std::string const& name, std::string const& help, bool& target);
    option add_count(std::string const& name, std::string const& help, std::size_t& target,
                     std::size_t least);

    template <class Value, class Target>
    option add_choice(std::string const& name, std::string const& help,
                      std::map<std::string, Value> const& choices, Target& target) {
        std::string list;
        for (auto const& choice : choices)
            list += (list.empty() ? "" : "|") + choice.first;
        return add_text(name, list, help, [=, &target](std::string const& text) {
            auto const found = choices.find(lowercase(text));
            if (found == choices.end())
                throw error(concat(cited(text), " is not one of ", list));
            target = found->second;
        });
    }

    /// Calls `prepare` if this subcommand is the one chosen, before its options are stored.
    void when_chosen(std::function<void()> const& prepare);

    /// A paragraph at the end of --help.
    void add_footnote(std::string const& text);

private:
    CLI::App& app_;
};

} // namespace psop
