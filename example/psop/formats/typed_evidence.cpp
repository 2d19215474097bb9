// Whether a file is edges as people type them, or a table whose names happen to hold marks.

#include "formats/readers.hpp"
#include "formats/readings.hpp"
#include "tables/typed_row.hpp"
#include "text/text.hpp"

#include <set>

namespace psop {
namespace {

/// What the opening rows show.
struct mark_survey {
    std::size_t rows = 0;
    std::size_t first_line = 0;   ///< With a mark. 0 if there is none.
    bool has_spaced = false;      ///< `a -> b`
    bool has_strong = false;      ///< More than a dash.
    bool has_head = false;        ///< `<` or `>`, which psop would have quoted.
    bool opens_with_edge = false; ///< A mark is the second word.
    bool has_bars = false, has_several = false;
    bool has_columns = false;   ///< A row such as `a,b` or `a,->,b`.
    bool has_mixed_row = false; ///< `a->b,c`
    bool has_unmarked_pair = false;
    bool are_all_pairs = true; ///< Each row is two words or two cells.
    bool words_recur = false;  ///< As the names of a line graph do.
    std::set<std::string> lefts, rights, words;
    bool names_recur = false;

    bool has_name_on_both_sides() const {
        return std::any_of(lefts.begin(), lefts.end(),
                           [&](auto const& name) { return rights.count(name) > 0; });
    }

    void see(row const& current, std::vector<statement> const& statements) {
        ++rows;
        std::size_t marked = 0;
        for (auto const& part : statements) {
            if (part.marks.empty())
                continue;
            if (!part.is_whole() &&
                (statements.size() > 1 || part.marks.size() > 1 || current.width() < 3)) {
                has_columns = has_columns || statements.size() > 1;
                continue;
            }
            if (part.is_whole()) {
                ++marked;
                see_marks(part, current.line);
            }
        }
        has_several = has_several || marked > 1;
        has_columns = has_columns || (marked == 0 && statements.size() > 1);
        has_mixed_row = has_mixed_row || (marked > 0 && marked < statements.size());
        has_unmarked_pair =
            has_unmarked_pair || (marked == 0 && current.width() > 1) ||
            (current.width() == 2 && !is_number(current[1].text) &&
             !contains("[{", current[1].text[0]) && statements.size() == 1 && marked == 1 &&
             !link_of(current[1].text) &&
             (!find_mark(current[0].text, true) || !find_mark(current[1].text, true)) &&
             !touches_mark(current));
        if (marked > 0)
            are_all_pairs = are_all_pairs && current.width() + statements.size() == 3;
        if (current.width() == 2)
            for (auto const& word : current.cells)
                see_word(word.text);
        else if (statements.size() > 1)
            for (auto const& part : statements)
                see_word(part.phrases.front().text() + '\n' + part.phrases.back().text());
    }

private:
    // `a ->b` and `a-> b` are not two names.
    static bool touches_mark(row const& current) {
        auto const left = find_mark(current[0].text, false);
        auto const right = find_mark(current[1].text, false);
        return (left && left->offset + left->size == current[0].text.size()) ||
               (right && right->offset == 0);
    }

    void see_word(std::string const& word) {
        words_recur = (!is_number(word) && !words.insert(word).second &&
                       (contains(word, '\n') || find_mark(word, true))) ||
                      words_recur;
    }

    void see_marks(statement const& part, std::size_t line) {
        first_line = first_line == 0 ? line : first_line;
        for (std::size_t i = 0; i < part.marks.size(); ++i) {
            auto const& mark = part.marks[i];
            has_spaced = has_spaced || mark.spaced;
            has_strong = has_strong || mark.kind != link::dash;
            has_head = has_head || mark.text.find_first_of("<>") != std::string::npos;
            has_bars = has_bars || mark.text == "|";
            bool const is_new_left = lefts.insert(part.phrases[i].words.back().text).second;
            bool const is_new_right = rights.insert(part.phrases[i + 1].words.front().text).second;
            names_recur = names_recur || !is_new_left || !is_new_right;
        }
        opens_with_edge =
            opens_with_edge || (part.marks[0].spaced && part.phrases[0].words.size() == 1);
        if (part.marks[0].spaced) {
            lefts.insert(part.phrases.front().text());
            rights.insert(part.phrases.back().text());
        }
    }
};

mark_survey survey_marks(source const& file, graph_options const& options, bool with_dashes) {
    constexpr std::size_t enough_rows = 1000;
    mark_survey survey;
    row current;
    for (row_reader rows(file, typed_syntax(options.table.skip));
         survey.rows < enough_rows && !survey.has_columns && rows.next(current);)
        survey.see(current, split_statements(current, with_dashes));
    return survey;
}

std::optional<evidence> evidence_of(mark_survey const& survey) {
    if (survey.first_line == 0 || survey.has_columns || (survey.has_bars && !survey.has_several))
        return std::nullopt;
    bool const is_linked = survey.has_name_on_both_sides();
    if (survey.has_spaced && survey.has_strong)
        return evidence::clear;
    if (survey.has_spaced) { // `Paris - Nord,Lyon` has two names.
        if (survey.has_mixed_row || (survey.has_several && survey.words_recur))
            return std::nullopt;
        return survey.opens_with_edge || is_linked ? evidence::clear : evidence::mixed;
    }
    if (survey.has_unmarked_pair || survey.words_recur)
        return std::nullopt;
    if (survey.has_mixed_row)
        return survey.has_strong && is_linked ? std::optional(evidence::mixed) : std::nullopt;
    if (survey.has_strong)
        return survey.has_head || is_linked || survey.names_recur || survey.has_several
                   ? std::optional(evidence::clear)
                   : std::nullopt;
    return is_linked && !survey.are_all_pairs ? std::optional(evidence::clear) : std::nullopt;
}

} // namespace

std::optional<claim> weigh_typed_edges(source const& file, graph_options const& options) {
    auto survey = survey_marks(file, options, false);
    bool const with_dashes = survey.first_line == 0;
    if (with_dashes)
        survey = survey_marks(file, options, true);
    auto const strength =
        options.forced_format == format::typed ? evidence::clear : evidence_of(survey);
    if (!strength)
        return std::nullopt;
    // Marks between blanks speak for themselves, and need no note.
    return claim{
        *strength, survey.first_line,
        survey.has_spaced && strength == evidence::clear ? ""
                                                         : "edges joined by marks inside the words",
        "pass --format typed",
        [&file, &options, with_dashes] { return read_typed_edges(file, options, with_dashes); }};
}

} // namespace psop
