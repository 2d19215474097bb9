#include "subcommands/repair_log.hpp"

#include "output/writing.hpp"

namespace psop {

repair_log::repair_log(problem const& input, request const& wanted, console& screen)
    : input_(input), screen_(screen), cite_(input, wanted) {
    screen.begin("repairing");
}

// Drops come in the order of the file, and a pair that is dropped is dropped on every line.
void repair_log::drop_constraint(boost_psop::drop_event<vertex> const& event, graph const& /*g*/) {
    auto const& pairs = input_.order.pairs;
    for (; pairs.at(passed_) != event.constraint; ++passed_)
        kept_.push_back(pairs[passed_]);
    std::string note =
        concat("dropped ", cite_.text(event.constraint), " (", cite_.line(passed_++), ")");
    constexpr std::size_t most_listed = 3;
    auto const& culprits = event.conflicts_with;
    for (std::size_t i = 0; i < culprits.size(); ++i) {
        ++drops_caused_[culprits[i]];
        if (i < most_listed)
            note += (i == 0 ? ": it conflicts with " : ", ") + cite_.cited(culprits[i]);
    }
    if (culprits.size() > most_listed)
        note += concat(" and ", culprits.size() - most_listed, " more");
    std::string const fixed =
        concat(input_.tiers ? ", --tiers" : "", input_.first ? ", --first" : "",
               input_.last ? ", --last" : "");
    if (culprits.empty())
        note += ": it conflicts with " + (fixed.empty() ? "the graph" : fixed.substr(2));
    else if (!fixed.empty())
        note += ", under " + fixed.substr(2);
    screen_.note(note);
}

void repair_log::repair_progress(boost_psop::progress_event const& event, graph const& /*g*/) {
    // Many trials may go by before the next pair is decided.
    std::string const state =
        concat("repairing: ", event.decided, " of ", event.total, " pairs are decided");
    screen_.begin(state);
    screen_.count("trial", ++trials_);
    auto const now = std::chrono::steady_clock::now();
    if (screen_.shows_progress() || now - last_report_ < std::chrono::seconds(5))
        return;
    last_report_ = now;
    screen_.note(state);
}

std::string repair_log::blame_text() const {
    constexpr std::size_t most_blamed = 5;
    std::vector<std::pair<vertex_pair, std::size_t>> ranked(drops_caused_.begin(),
                                                            drops_caused_.end());
    std::stable_sort(ranked.begin(), ranked.end(),
                     [](auto const& a, auto const& b) { return a.second > b.second; });
    ranked.resize(std::min(ranked.size(), most_blamed));
    std::string text;
    for (auto const& [pair, drops] : ranked)
        text += concat("\n  ", cite_.cited(pair), ": ", drops, drops == 1 ? " drop" : " drops");
    return text.empty() ? "" : "; these kept pairs caused the most drops:" + text;
}

answer repair_log::finish() {
    auto const& pairs = input_.order.pairs;
    for (; passed_ < pairs.size(); ++passed_)
        kept_.push_back(pairs[passed_]);
    screen_.note(concat("kept ", kept_.size(), " of ", pairs.size(), " pairs", blame_text()));
    return {status::yes, order_text(input_.names, kept_)};
}

} // namespace psop
