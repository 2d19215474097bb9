#include "formats/json_items.hpp"
#include "text/checked_allocator.hpp"

#include "text/limits.hpp"
#include "text/text.hpp"

#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

namespace psop {
namespace {

/// RapidJSON's handler, whose members it names.
class item_collector : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, item_collector> {
public:
    explicit item_collector(json_listener& listener) : listener_(listener) {}

    bool Null() { return scalar(type::null, "null"); }
    bool Bool(bool value) { return scalar(type::scalar, value ? "true" : "false"); }
    bool String(char const* text, unsigned size, bool /*copy*/) {
        return scalar(type::scalar, {text, size});
    }
    bool RawNumber(char const* text, unsigned size, bool /*copy*/) {
        return is_digit(text[size - 1]) ? scalar(type::scalar, {text, size}) : Null();
    }
    bool Key(char const* text, unsigned size, bool /*copy*/) {
        coming().key.assign(text, size);
        return true;
    }
    bool StartObject() { return start(type::object); }
    bool StartArray() { return start(type::array); }
    bool EndObject(unsigned /*members*/) { return end(); }
    bool EndArray(unsigned /*elements*/) { return end(); }

private:
    using type = json_value::type;

    // The values of earlier items are used again, to keep the room of their strings.
    json_value& coming() { return values_[used_]; }

    void append(type kind, std::string_view text) {
        coming().kind = kind;
        coming().extent = 1;
        coming().text = text;
        if (++used_ == values_.size())
            values_.emplace_back();
        coming().key.clear();
    }

    bool scalar(type kind, std::string_view text) {
        append(kind, text);
        return deliver_if_whole();
    }

    bool start(type kind) {
        if (unfinished_.empty() && listener_.open(coming().key, kind)) {
            coming().key.clear();
        } else {
            unfinished_.push_back(used_);
            append(kind, {});
        }
        return ++depth_ <= max_nesting;
    }

    bool end() {
        --depth_;
        if (unfinished_.empty()) {
            listener_.close();
            return true;
        }
        values_[unfinished_.back()].extent = used_ - unfinished_.back();
        unfinished_.pop_back();
        return deliver_if_whole();
    }

    bool deliver_if_whole() {
        if (unfinished_.empty()) {
            listener_.item(values_.front());
            used_ = 0;
            coming().key.clear();
        }
        return true;
    }

    json_listener& listener_;
    std::vector<json_value> values_{1};
    std::size_t used_ = 0;
    std::vector<std::size_t> unfinished_;
    std::size_t depth_ = 0;
};

} // namespace

void parse_json(source const& file, json_listener& listener) {
    using namespace rapidjson;
    auto const text = file.text();
    item_collector collector(listener);
    StringStream stream(text.data()); // A source's text has a NUL past its end.
    auto const result =
        GenericReader<UTF8<>, UTF8<>, checked_allocator>()
            .Parse<kParseNumbersAsStringsFlag | kParseNanAndInfFlag>(stream, collector);
    if (!result.IsError())
        return;
    std::size_t const line = file.line_at(result.Offset());
    if (result.Code() == kParseErrorTermination)
        file.fail(line, "brackets nest deeper than the limit of ", max_nesting);
    if (result.Offset() >= text.size())
        file.fail(line, "the file is truncated before its closing bracket");
    file.fail(line, "malformed JSON: ", GetParseError_En(result.Code()),
              " --format names another format");
}

} // namespace psop
