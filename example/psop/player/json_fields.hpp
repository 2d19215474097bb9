#pragma once

// Reads the values of one line of JSON, and fails with its number if one is missing or misshapen.

#include "text/checked_allocator.hpp"
#include "text/line_reader.hpp"

#include <rapidjson/document.h>
#include <rapidjson/error/en.h>

#include <algorithm>

namespace psop::player {

using json_document =
    rapidjson::GenericDocument<rapidjson::UTF8<>, rapidjson::MemoryPoolAllocator<checked_allocator>,
                               checked_allocator>;

class json_field {
public:
    /// The whole of the current line, which is parsed into `document`.
    json_field(json_document& document, line_reader const& lines)
        : value_(document), lines_(lines) {
        document.Parse<rapidjson::kParseIterativeFlag>(lines.rest().data(), lines.rest().size());
        if (document.HasParseError())
            lines.fail("a trace has a JSON object on each line, and this is none: ",
                       rapidjson::GetParseError_En(document.GetParseError()));
    }

    bool has(char const* key) const { return value_.IsObject() && value_.HasMember(key); }
    bool is_null() const { return value_.IsNull(); }

    json_field operator[](char const* key) const {
        if (!has(key))
            lines_.fail("the key \"", key, "\" of a trace is missing");
        return {value_[key], key, lines_};
    }

    std::size_t number() const {
        expect(value_.IsUint64(), "a whole number");
        return value_.GetUint64();
    }

    double decimal() const {
        expect(value_.IsNumber(), "a number");
        return value_.GetDouble();
    }

    std::string_view text() const {
        expect(value_.IsString(), "a string");
        return {value_.GetString(), value_.GetStringLength()};
    }

    /// `words` are the names of the enumeration's values, in their order.
    template <class Enumeration>
    Enumeration choice(std::initializer_list<std::string_view> words) const {
        auto const* const found = std::find(words.begin(), words.end(), text());
        expect(found != words.end(), "one of the words in the manual");
        return static_cast<Enumeration>(found - words.begin());
    }

    /// read(element) for each element of an array.
    template <class Read>
    auto list(Read read) const {
        expect(value_.IsArray(), "an array");
        std::vector<decltype(read(*this))> found;
        found.reserve(value_.Size());
        for (auto const& element : value_.GetArray())
            found.push_back(read(json_field(element, key_, lines_)));
        return found;
    }

    void expect(bool holds, char const* what) const {
        if (!holds)
            lines_.fail("expected ", what, " under \"", key_, '"');
    }

private:
    json_field(json_document::ValueType const& value, char const* key, line_reader const& lines)
        : value_(value), key_(key), lines_(lines) {}

    json_document::ValueType const& value_;
    char const* key_ = "";
    line_reader const& lines_;
};

} // namespace psop::player
