#include "subcommands/all.hpp"
#include "subcommands/repair_log.hpp"
#include "subcommands/shared_options.hpp"

#include <boost_psop/psop_mcs_repair.hpp>
#include <boost_psop/psop_peo_repair.hpp>

#include <functional>

namespace psop {
namespace {

class repair_command : public subcommand {
public:
    description describe() const override {
        return {"repair", "Drop the pairs of an order that conflict with those before them",
                "graph.edges order.txt -o kept.txt"};
    }

    void add_options(option_list& options, request& wanted) override {
        add_constraints(options, wanted).required();
        add_peo(options, wanted);
    }

    answer run(problem const& input, request const& wanted, console& screen) const override {
        repair_log log(input, wanted, screen);
        auto const repair = [&](auto const& before) {
            return wanted.peo ? boost_psop::psop_peo_repair(input.g, before, {}, {}, std::ref(log))
                              : boost_psop::psop_mcs_repair(input.g, before, {}, {}, std::ref(log));
        };
        if (input.with_constraints(repair))
            return log.finish();

        problem fixed = input;
        fixed.order = {};
        std::string why = explanation_text(find_explanation(fixed, wanted).value_or(explanation()),
                                           fixed, wanted);
        why.erase(why.find_last_not_of('\n') + 1);
        screen.note("dropping pairs cannot help: there is no solution even without them\n" + why);
        return {status::no, std::nullopt};
    }
};

} // namespace

std::unique_ptr<subcommand> make_repair() {
    return std::make_unique<repair_command>();
}

} // namespace psop
