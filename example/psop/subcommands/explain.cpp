#include "subcommands/all.hpp"
#include "subcommands/reasons.hpp"
#include "subcommands/shared_options.hpp"

namespace psop {
namespace {

class explain_command : public subcommand {
public:
    description describe() const override {
        return {"explain", "Say in words why no ordering respects an order",
                "graph.edges order.txt"};
    }

    void add_options(option_list& options, request& wanted) override {
        add_constraints(options, wanted);
        add_peo(options, wanted);
        options.add_flag("--full", "Tell every step, and list every set whole", is_full_);
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        screen.begin("searching");
        if (auto const why = find_explanation(input, wanted))
            return {status::no, explanation_text(*why, input, wanted, is_full_)};
        return {status::yes, concat("There is a solution: ", wanted.peo ? "a " : "an ",
                                    wanted.ordering_name(), " respects the order. psop solve",
                                    wanted.peo ? " --peo" : "", " prints one.\n")};
    }

private:
    bool is_full_ = false;
};

} // namespace

std::unique_ptr<subcommand> make_explain() {
    return std::make_unique<explain_command>();
}

} // namespace psop
