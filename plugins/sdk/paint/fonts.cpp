#include "espalier/bundled_fonts.hpp"

#include "espalier/text.hpp"

#include <cstdlib>
#include <fmt/core.h>
#include <hb.h>

namespace espalier::paint {
namespace {

constexpr double codeSize = 0.7;

std::vector<const char*> bundledFilesOf(Face face) {
    switch (face) {
    case Face::Italic:
        return {"logic-italic.otf", "logic.otf", "text.ttf"};
    case Face::Keyword:
        return {"logic-bold.otf", "logic.otf", "text.ttf"};
    case Face::Text:
        return {"text.ttf", "logic.otf"};
    case Face::Strong:
        return {"text-bold.ttf", "text.ttf", "logic.otf"};
    case Face::Roman:
        break;
    }
    return {"logic.otf", "text.ttf"};
}

/// Where systems keep fonts for the scripts of Asia, which are too large to bundle.
std::vector<std::filesystem::path> systemFiles() {
    if (const char* windows = std::getenv("WINDIR")) {
        const std::filesystem::path fonts = std::filesystem::path(windows) / "Fonts";
        return {fonts / "msyh.ttc",    fonts / "YuGothR.ttc", fonts / "malgun.ttf",
                fonts / "Nirmala.ttf", fonts / "Nirmala.ttc", fonts / "LeelawUI.ttf",
                fonts / "seguisym.ttf"};
    }
    return {"/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
            "/usr/share/fonts/google-noto-sans-cjk-vf-fonts/NotoSansCJK-VF.ttc",
            "/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
            "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc",
            "/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc",
            "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",
            "/usr/share/fonts/truetype/freefont/FreeSerif.ttf",
            "/System/Library/Fonts/Supplemental/Arial Unicode.ttf"};
}

bool isInvisible(char32_t c) {
    const auto within = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
    const bool selectsVariant =
        within(0x180B, 0x180F) || within(0xFE00, 0xFE0F) || within(0xE0100, 0xE01EF);
    const bool fills = c == 0x34F || within(0x115F, 0x1160) || within(0x17B4, 0x17B5) ||
                       c == 0x3164 || c == 0xFFA0;
    return selectsVariant || fills ||
           hb_unicode_general_category(hb_unicode_funcs_get_default(), c) ==
               HB_UNICODE_GENERAL_CATEGORY_FORMAT;
}

hb_script_t scriptOf(char32_t character) {
    return hb_unicode_script(hb_unicode_funcs_get_default(), character);
}

/// Whether the first character of `rest` is shaped together with text in `script` before it.
bool continues(hb_script_t script, std::u32string_view rest) {
    const hb_script_t own = scriptOf(rest[0]);
    // Words that run from right to left must stay together, or their order is lost.
    return own == script || own == HB_SCRIPT_INHERITED ||
           (rest[0] == U' ' && rest.size() > 1 && scriptOf(rest[1]) == script);
}

} // namespace

BundledFonts::BundledFonts() {
    const std::filesystem::path file = folder_ / bundledFilesOf(Face::Roman).front();
    if (!open(file).has(U'x')) {
        throw InputError("this font is missing or damaged; install Espalier again",
                         {file.string()});
    }
}

const Word& BundledFonts::shape(Symbol text, Face face) {
    const auto [entry, isNew] = words_.at(static_cast<std::size_t>(face)).try_emplace(text);
    Word& word = entry->second;
    const std::u32string characters = isNew ? charactersOf(text.str()) : U"";
    for (std::u32string_view rest = characters; !rest.empty();) {
        std::size_t length = 1;
        if (FontFile* font = fontFor(rest[0], face)) {
            while (length < rest.size() && continues(scriptOf(rest[0]), rest.substr(length)) &&
                   (fontFor(rest[length], face) == font ||
                    (font->has(rest[length]) && !isInvisible(rest[length]) &&
                     scriptOf(rest[length]) != scriptOf(rest[0])))) {
                ++length;
            }
            font->append(word, rest.substr(0, length), 1);
        } else {
            const std::string code = fmt::format("[U+{:04X}]", static_cast<unsigned>(rest[0]));
            fontFor(U'U', Face::Text)->append(word, charactersOf(code), codeSize);
        }
        rest.remove_prefix(length);
    }
    return word;
}

FontFile* BundledFonts::fontFor(char32_t character, Face face) {
    const auto [entry, isNew] = chosen_.try_emplace({character, face});
    if (isNew && !isInvisible(character)) {
        std::vector<std::filesystem::path> paths;
        for (const char* name : bundledFilesOf(face)) {
            paths.push_back(folder_ / name);
        }
        const std::vector<std::filesystem::path> others = systemFiles();
        paths.insert(paths.end(), others.begin(), others.end());
        const auto found = std::find_if(paths.begin(), paths.end(), [&](const auto& path) {
            return open(path).has(character);
        });
        entry->second = found == paths.end() ? nullptr : &open(*found);
    }
    return entry->second;
}

FontFile& BundledFonts::open(const std::filesystem::path& path) {
    return files_.try_emplace(path, path).first->second;
}

} // namespace espalier::paint
