// What a student typed or pasted into a platform's own editor.
#pragma once

#include <string>
#include <string_view>

namespace espalier::grading {

/// Whether `text` starts as a web page or a part of one does.
bool isHtml(std::string_view text);

/// Its lines as a browser shows them, without the title that a platform puts above them.
std::string textOfHtml(std::string_view html);

} // namespace espalier::grading
