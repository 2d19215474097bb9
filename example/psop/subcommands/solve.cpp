#include "output/writing.hpp"
#include "subcommands/all.hpp"
#include "subcommands/search.hpp"
#include "subcommands/shared_options.hpp"

namespace psop {
namespace {

std::string explain_no(search_result const& result, problem const& input, request const& wanted) {
    std::string text = wanted.peo ? "no reversed perfect elimination ordering respects the order"
                                  : "no MCS respects the order";
    if (result.conflict.empty())
        return text + "; the budget ran out before a conflict was found (see --budget)";
    text += result.conflict_is_minimal
                ? "; these constraints conflict, and each is needed:"
                : "; these constraints conflict, and a larger --budget may spare some:";
    constexpr std::size_t most_explained = 20;
    auto shown = result.conflict;
    shown.resize(std::min(shown.size(), most_explained));
    auto const origins = origins_of(shown, input, wanted);
    for (std::size_t i = 0; i < shown.size(); ++i)
        text += concat("\n  ", row_text(input.names, {shown[i].first, shown[i].second}, " < "),
                       "  (", origins[i], ')');
    if (shown.size() < result.conflict.size())
        text += concat("\n  and ", result.conflict.size() - shown.size(), " more");
    return text;
}

class solve_command : public subcommand {
public:
    description describe() const override {
        return {"solve", "Find an MCS ordering that extends an order, or a conflict",
                "graph.edges order.txt --first a"};
    }

    void add_options(option_list& options, request& wanted) override {
        add_constraints(options, wanted);
        add_search_options(options, wanted);
        options.add_flag("--trace", "Explain each step on standard error", wanted.trace)
            .excludes("--peo")
            .excludes("--exact");
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        auto const result = search(input, wanted, screen);
        if (result.verdict == status::yes)
            return {status::yes, ordering_text(input.names, result.ordering)};
        if (result.verdict == status::no) {
            screen.note(explain_no(result, input, wanted));
            return {status::no, order_text(input.names, result.conflict)};
        }
        screen.note(concat("no answer within the budget of ", wanted.budget,
                           " steps; --budget N raises it"));
        return {status::out_of_budget, std::nullopt};
    }
};

} // namespace

std::unique_ptr<subcommand> make_solve() {
    return std::make_unique<solve_command>();
}

} // namespace psop
