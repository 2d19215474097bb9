#include "option_list.hpp"

#include <CLI/App.hpp>

namespace psop {

option option::required() const {
    return option(declared_->required());
}

option option::needs(std::string const& other) const {
    return option(declared_->needs(other));
}

option option::excludes(std::string const& other) const {
    return option(declared_->excludes(other));
}

option option::records_use(bool& given) const {
    return option(declared_->each([&given](std::string const& /*value*/) { given = true; }));
}

option option::group(std::string const& heading) const {
    return option(declared_->group(heading));
}

option option_list::add_text(std::string const& name, std::string const& value,
                             std::string const& help,
                             std::function<void(std::string const&)> const& store) {
    auto const store_or_refuse = [name, store](std::string const& text) {
        try {
            store(text);
        } catch (error const& fault) {
            throw CLI::ValidationError(name, fault.what());
        }
    };
    return option(
        app_.add_option_function<std::string>(name, store_or_refuse, help)->type_name(value));
}

option option_list::add_optional(std::string const& name, std::string const& value,
                                 std::string const& help, std::optional<std::string>& target) {
    return add_text(name, value, help, [&target](std::string const& text) { target = text; });
}

option option_list::add_flag(std::string const& name, std::string const& help, bool& target) {
    return option(app_.add_flag(name, target, help));
}

// CLI11's own conversion would wrap -1 round to the largest number.
option option_list::add_count(std::string const& name, std::string const& help, std::size_t& target,
                              std::size_t least) {
    return add_text(name, "N", help, [&target, least](std::string const& text) {
        auto const count = parse_count(text);
        if (!count || *count < least)
            throw error(concat("needs a whole number from ", least, " up"));
        target = *count;
    });
}

void option_list::when_chosen(std::function<void()> const& prepare) {
    app_.preparse_callback([prepare](std::size_t /*arguments*/) { prepare(); });
}

void option_list::add_footnote(std::string const& text) {
    app_.footer(app_.get_footer() + "\n\n" + text);
}

} // namespace psop
