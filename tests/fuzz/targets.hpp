// What the fuzzer does with a file for each parser. The tests do the same with the corpus.
#pragma once

#include <filesystem>
#include <string_view>

namespace exactlp::fuzz {

/// `target` is the name of a folder in corpus/. Returns whether the file was accepted. A refusal is
/// no finding; any other exception is one.
bool feed(std::string_view target, const std::filesystem::path& file);

}  // namespace exactlp::fuzz
