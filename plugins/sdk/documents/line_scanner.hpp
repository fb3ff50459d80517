// The lines and words of a proof file.
#pragma once

#include "espalier/proof_file.hpp"

namespace espalier {

/// As `LineScanner::word` reads it back.
std::string inQuotes(std::string_view text);
/// Where the line “espalier N” starts. A few lines, such as a student's name, may stand above it.
std::optional<std::size_t> findHeader(std::string_view text);

class LineScanner {
protected:
    explicit LineScanner(std::string_view text) : text_(text) {}

    bool nextLine();
    bool atEndOfLine();
    [[nodiscard]] int columnOf(std::string_view part) const;
    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail(const std::string& cause, std::string_view at) const;
    std::string_view bareWord(std::string_view ends = " \t");
    /// A bare word, or any text in double quotes, inside which a quote is doubled.
    std::string word();
    /// What a word processor makes of double quotes.
    std::string inCurlyQuotes();
    /// An int or a double.
    template <class Number> [[nodiscard]] Number number(std::string_view digits) const;
    /// `@1,3`, counted from 0.
    [[nodiscard]] std::vector<int> places(std::string_view list) const;
    /// What follows `name`, or `expand`, which has no name.
    PartName partName(const Notation& notation, bool hasName);

    std::string_view text_;
    /// Where the line after this one starts.
    std::size_t next_ = 0;
    int lineNumber_ = 0;
    /// What has not been read of this line.
    std::string_view rest_;
    /// The comments that nextLine has passed.
    std::vector<Comment> unplaced_;

private:
    std::string_view line_;
    std::string plainLine_;
};

} // namespace espalier
