#include "espalier/bundled_fonts.hpp"

#include <fstream>
#include <hb.h>
#include <set>

namespace espalier::paint {
namespace {

std::string contentsOf(const std::filesystem::path& path) {
    std::error_code missing;
    const std::uintmax_t size = std::filesystem::file_size(path, missing);
    std::string bytes(missing ? 0 : size, '\0');
    std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes));
    return bytes;
}

template <Segment::Kind kind>
void addStraight(hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float x, float y, void*) {
    static_cast<Outline*>(outline)->segments.push_back({kind, {x, y}});
}

void addCurve(hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float x1, float y1, float x2,
              float y2, float x, float y, void*) {
    static_cast<Outline*>(outline)->segments.push_back(
        {Segment::Kind::Curve, {x, y}, {{{x1, y1}, {x2, y2}}}});
}

/// HarfBuzz turns quadratic curves into cubic ones, since none is asked for.
hb_draw_funcs_t* outlinePen() {
    static hb_draw_funcs_t* const pen = [] {
        hb_draw_funcs_t* made = hb_draw_funcs_create();
        hb_draw_funcs_set_move_to_func(made, addStraight<Segment::Kind::Move>, nullptr, nullptr);
        hb_draw_funcs_set_line_to_func(made, addStraight<Segment::Kind::Line>, nullptr, nullptr);
        hb_draw_funcs_set_cubic_to_func(made, addCurve, nullptr, nullptr);
        return made;
    }();
    return pen;
}

} // namespace

FontFile::FontFile(const std::filesystem::path& path) : bytes_(contentsOf(path)) {
    hb_blob_t* blob =
        hb_blob_create(bytes_.data(), bytes_.size(), HB_MEMORY_MODE_READONLY, nullptr, nullptr);
    hb_face_t* face = hb_face_create(blob, 0);
    font_ = hb_font_create(face);
    hb_font_set_scale(font_, unitsPerEm, unitsPerEm);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
}

FontFile::~FontFile() {
    hb_font_destroy(font_);
}

bool FontFile::has(char32_t character) const {
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(font_, character, &glyph) != 0;
}

void FontFile::append(Word& word, std::u32string_view text, double size) {
    const std::unique_ptr<hb_buffer_t, decltype(&hb_buffer_destroy)> buffer(hb_buffer_create(),
                                                                            hb_buffer_destroy);
    const std::vector<hb_codepoint_t> characters(text.begin(), text.end());
    hb_buffer_add_codepoints(buffer.get(), characters.data(), static_cast<int>(text.size()), 0, -1);
    // The user's own language must not change the picture.
    hb_buffer_set_language(buffer.get(), hb_language_from_string("en", -1));
    hb_buffer_guess_segment_properties(buffer.get());
    // In a name, "fi" is two letters.
    const hb_feature_t noLigatures{HB_TAG('l', 'i', 'g', 'a'), 0, HB_FEATURE_GLOBAL_START,
                                   HB_FEATURE_GLOBAL_END};
    hb_shape(font_, buffer.get(), &noLigatures, 1);

    unsigned count = 0;
    const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    std::set<std::size_t> starts{text.size()};
    for (unsigned i = 0; i < count; ++i) {
        starts.insert(glyphs[i].cluster);
    }
    const double unit = size / unitsPerEm;
    for (unsigned i = 0; i < count; ++i) {
        const std::size_t start = glyphs[i].cluster;
        const bool first = i == 0 || glyphs[i - 1].cluster != start;
        word.glyphs.push_back(
            {&outlineOf(glyphs[i].codepoint),
             {word.width + places[i].x_offset * unit, -places[i].y_offset * unit},
             size,
             std::u32string(text.substr(start, first ? *starts.upper_bound(start) - start : 0))});
        word.width += places[i].x_advance * unit;
    }
}

const Outline& FontFile::outlineOf(unsigned glyph) {
    const auto [entry, isNew] = outlines_.try_emplace(glyph);
    Outline& outline = entry->second;
    if (isNew) {
#if HB_VERSION_ATLEAST(7, 0, 0)
        hb_font_draw_glyph(font_, glyph, outlinePen(), &outline);
#else
        hb_font_get_glyph_shape(font_, glyph, outlinePen(), &outline);
#endif
        outline.advance = hb_font_get_glyph_h_advance(font_, glyph);
        for (const Segment& segment : outline.segments) {
            for (const Point point : {segment.to, segment.controls[0], segment.controls[1]}) {
                outline.bounds = outline.bounds.joined(Rect::around(point, 0));
            }
        }
    }
    return outline;
}

} // namespace espalier::paint
