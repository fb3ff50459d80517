#include "ui/grading/files/zip.hpp"

#include "espalier/encoding.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <cctype>
#include <zip.h>
#include <zlib.h>

namespace espalier::grading {
namespace {

using ZipSource = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;

[[noreturn]] void failToUnpack(const zip_error_t* error) {
    switch (zip_error_code_zip(error)) {
    case ZIP_ER_NOPASSWD:
    case ZIP_ER_ENCRNOTSUPP:
        throw InputError("it is locked with a password");
    case ZIP_ER_COMPNOTSUPP:
        throw InputError("it is packed by a method that Espalier cannot unpack");
    case ZIP_ER_MEMORY:
        throw LimitError("there is not enough memory to unpack it");
    default:
        throw InputError("the zip archive is damaged or cut short");
    }
}

/// Some Windows tools part folders by backslashes. But in Big5, GBK and Shift JIS that byte can
/// also end a character, and a name must not be cut there.
std::string withSlashes(std::string name, bool isUtf8) {
    const auto isAscii = [&name](std::size_t at) {
        return static_cast<unsigned char>(name[at]) < 0x80;
    };
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (name[at] == '\\') {
            name[at] = '/';
        } else if (!isUtf8 && !isAscii(at) && at + 1 < name.size()) {
            const bool endsLatinWord = at > 0 && isAscii(at - 1) && isAscii(at + 2) &&
                                       std::isalpha(static_cast<unsigned char>(name[at - 1])) != 0;
            if (!endsLatinWord) {
                ++at;
            }
        }
    }
    return name;
}

/// A name that is not UTF-8 is in the code page of DOS, says the format, and libzip guesses so.
/// Where that gives signs for letters, it is in some other one.
std::string nameInZip(const std::string& raw, const std::string& guessed) {
    const std::string parted = withSlashes(raw, raw == guessed);
    const std::u32string characters = charactersOf(guessed);
    const bool plausible = std::all_of(characters.begin(), characters.end(),
                                       [](char32_t c) { return c < 0x80 || isLetterOrMark(c); });
    return decodeName(
        plausible && parted.find('\\') == std::string::npos ? withSlashes(guessed, true) : parted);
}

void requireWritten(bool succeeded) {
    if (!succeeded) {
        throw LimitError("there is not enough memory to write the zip archive");
    }
}

void addToZip(zip_t* archive, const ZipEntry& entry) {
    ZipSource source(zip_source_buffer(archive, entry.bytes.data(), entry.bytes.size(), 0),
                     zip_source_free);
    requireWritten(source != nullptr);
    const zip_int64_t index =
        zip_file_add(archive, entry.name.c_str(), source.get(), ZIP_FL_ENC_UTF_8);
    if (index < 0) {
        throw InputError("the zip archive cannot take " + entry.name + ": " +
                         zip_strerror(archive));
    }
    [[maybe_unused]] const zip_source_t* ownedByArchive = source.release();
    constexpr zip_uint32_t level = 3;
    const zip_uint32_t mode = entry.executable ? 0100755 : 0100644;
    zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, level);
    zip_file_set_external_attributes(archive, index, 0, ZIP_OPSYS_UNIX, mode << 16U);
}

} // namespace

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

std::uint32_t checksumOf(std::string_view bytes) {
    return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

ZipReader::ZipReader(std::string bytes) : bytes_(std::move(bytes)) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(bytes_.data(), bytes_.size(), 0, &error);
    archive_ = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, &error);
    if (archive_ == nullptr) {
        zip_source_free(source);
        failToUnpack(&error);
    }
}

ZipReader::~ZipReader() {
    zip_discard(archive_);
}

std::size_t ZipReader::count() const {
    return static_cast<std::size_t>(zip_get_num_entries(archive_, 0));
}

ZipReader::Item ZipReader::item(std::size_t index) const {
    zip_stat_t facts;
    if (zip_stat_index(archive_, index, ZIP_FL_ENC_GUESS, &facts) != 0) {
        failToUnpack(zip_get_error(archive_));
    }
    return {nameInZip(zip_get_name(archive_, index, ZIP_FL_ENC_RAW), facts.name), facts.size,
            facts.crc};
}

std::string ZipReader::read(std::size_t index) const {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(archive_, index, 0), zip_fclose);
    if (!file) {
        failToUnpack(zip_get_error(archive_));
    }
    // Asking for one byte more finds a false size, and has the checksum tested.
    const auto size = static_cast<std::size_t>(item(index).size);
    std::string bytes(size + 1, '\0');
    char further = 0;
    if (zip_fread(file.get(), bytes.data(), bytes.size()) != static_cast<zip_int64_t>(size) ||
        zip_fread(file.get(), &further, 1) != 0) {
        failToUnpack(zip_file_get_error(file.get()));
    }
    bytes.pop_back();
    return bytes;
}

std::string writeZip(const std::vector<ZipEntry>& entries, std::string_view comment) {
    if (entries.empty()) {
        // libzip writes nothing at all for an archive without entries.
        return "PK\x05\x06" + std::string(16, '\0') + static_cast<char>(comment.size()) + '\0' +
               std::string(comment);
    }
    const ZipSource target(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    requireWritten(target != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open_from_source(target.get(), ZIP_TRUNCATE, nullptr), zip_discard);
    requireWritten(archive != nullptr);
    zip_source_keep(target.get());
    for (const ZipEntry& entry : entries) {
        addToZip(archive.get(), entry);
    }
    zip_set_archive_comment(archive.get(), comment.data(),
                            static_cast<zip_uint16_t>(comment.size()));
    requireWritten(zip_close(archive.get()) == 0);
    [[maybe_unused]] const zip_t* freedByClosing = archive.release();

    zip_stat_t facts;
    requireWritten(zip_source_stat(target.get(), &facts) == 0 &&
                   zip_source_open(target.get()) == 0);
    std::string bytes(static_cast<std::size_t>(facts.size), '\0');
    requireWritten(zip_source_read(target.get(), bytes.data(), bytes.size()) ==
                   static_cast<zip_int64_t>(bytes.size()));
    zip_source_close(target.get());
    return bytes;
}

} // namespace espalier::grading
