#include "espalier/raster.hpp"
#include "picture_files.hpp"

#include <cmath>

#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb/stb_image_write.h>

namespace espalier::exports {
namespace {

std::string takeBytes(unsigned char* bytes, int length) {
    const std::unique_ptr<unsigned char, decltype(&std::free)> owned(bytes, std::free);
    if (!owned) {
        throw std::bad_alloc();
    }
    return {bytes, bytes + length};
}

std::vector<unsigned char> coloursOf(const Picture& picture, paint::BundledFonts& fonts,
                                     const paint::Raster::Frame& frame) {
    paint::Raster raster(
        fonts, [](Ink ink) { return (colourOf(ink) << 8U) | 0xFFU; }, frame);
    picture.paint(raster);
    return raster.colours();
}

std::string bigEndian(std::uint32_t number) {
    return {static_cast<char>(number >> 24U), static_cast<char>(number >> 16U),
            static_cast<char>(number >> 8U), static_cast<char>(number)};
}

/// With it, a word processor shows the picture at its true size.
std::string resolutionChunk(double pixelsPerPoint) {
    constexpr double pointsPerMetre = 72 / 0.0254;
    const std::string perMetre = bigEndian(std::lround(pixelsPerPoint * pointsPerMetre));
    std::string chunk = "pHYs" + perMetre + perMetre + '\1';
    const auto size = static_cast<int>(chunk.size());
    const unsigned check = stbiw__crc32(reinterpret_cast<unsigned char*>(chunk.data()), size);
    return bigEndian(size - 4) + chunk + bigEndian(check);
}

} // namespace

std::string deflated(std::string bytes) {
    int length = 0;
    unsigned char* packed = stbi_zlib_compress(reinterpret_cast<unsigned char*>(bytes.data()),
                                               static_cast<int>(bytes.size()), &length,
                                               stbi_write_png_compression_level);
    return takeBytes(packed, length);
}

std::string pngFile(const Picture& picture, paint::BundledFonts& fonts, double scale) {
    // Print on white packs best unfiltered, and trying each filter takes most of the time.
    [[maybe_unused]] static const int filter = stbi_write_force_png_filter = 0;
    const paint::Raster::Frame frame{static_cast<int>(std::ceil(picture.width() * scale)),
                                     static_cast<int>(std::ceil(picture.height() * scale)), scale,
                                     0xFFFFFFFF};
    int length = 0;
    unsigned char* png = stbi_write_png_to_mem(coloursOf(picture, fonts, frame).data(), 0,
                                               frame.width, frame.height, 3, &length);
    // It goes after the signature and the header.
    constexpr std::size_t afterHeader = 33;
    return takeBytes(png, length).insert(afterHeader, resolutionChunk(scale));
}

} // namespace espalier::exports
