#include "espalier/encoding.hpp"
#include "espalier/text.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::encoding {

using Catch::Contains;
using namespace std::string_literals;

template <class Unit> std::string bytesOf(const std::basic_string<Unit>& text, bool bigEndian) {
    std::string bytes;
    for (const Unit unit : text) {
        for (std::size_t i = 0; i < sizeof unit; ++i) {
            bytes += static_cast<char>(unit >> (8 * (bigEndian ? sizeof unit - 1 - i : i)));
        }
    }
    return bytes;
}

TEST_CASE("every ordinary encoding and line ending reads alike") {
    const std::string clean = "ab ⊢ 𝔭\n\né\n";
    CHECK(decodeText(clean) == clean);
    CHECK(decodeText("\uFEFF" + clean) == clean);
    CHECK(decodeText("ab ⊢ 𝔭\r\n\r\né\r\n\x1A") == clean);
    CHECK(decodeText("ab ⊢ 𝔭\r\ré\r") == clean);
    for (const bool bigEndian : {false, true}) {
        CHECK(decodeText(bytesOf(u"\uFEFFab ⊢ 𝔭\r\n\r\né\r\n"s, bigEndian)) == clean);
        CHECK(decodeText(bytesOf(u"ab ⊢ 𝔭\n\né\n"s, bigEndian)) == clean);
        CHECK(decodeText(bytesOf(U"\uFEFFab ⊢ 𝔭\n\né\n"s, bigEndian)) == clean);
    }
}

TEST_CASE("what is no such text is refused by name") {
    CHECK(decodeText("Andr\xE9\x92s \xACp") == "André’s ¬p");
    CHECK_THROWS_WITH(decodeText("⊢\nb\xAC c"), Contains("line 2, column 2") && Contains("0xAC"));
    CHECK_THROWS_WITH(decodeText("text \xE2\x8A"), Contains("not UTF-8"));
    CHECK_THROWS_WITH(decodeText("text\0"s), Contains("binary data"));
    CHECK_THROWS_WITH(decodeText("%PDF-1.5"), Contains("a PDF document"));
    CHECK_THROWS_WITH(decodeText("{\\rtf1"), Contains("rich text"));
    CHECK_THROWS_WITH(decodeText(bytesOf(u"\uFEFFab"s, false) + "c"), Contains("cut short"));
    CHECK_THROWS_WITH(decodeText(bytesOf(u"\uFEFF\xD835z"s, true)), Contains("damaged"));
}

TEST_CASE("text is cut and placed by characters, not bytes") {
    CHECK(shorten("∀∃∧∨", 4) == "∀∃∧∨");
    CHECK(shorten("∀∃∧∨", 3) == "∀∃…");
    CHECK(locate("a\n∀∃x", 8).column == 3);
}

} // namespace espalier::test::encoding
