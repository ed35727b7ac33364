# The build step of halfway_embed. String literals compile many times faster than lists of numbers.
set(rows "")
foreach(file IN LISTS FILES)
  if(BASE)
    file(RELATIVE_PATH name "${BASE}" "${file}")
  else()
    cmake_path(GET file FILENAME name)
  endif()
  file(SIZE "${file}" size)
  file(READ "${file}" hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND rows "        {\"${name}\", {\"${escaped}\", ${size}}},\n")
endforeach()

file(WRITE "${SOURCE}" "// Written by halfway_embed.
#include \"core/embed/embedded.hpp\"

namespace halfway {

EmbeddedFiles ${FUNCTION}() {
    static constexpr EmbeddedFile files[] = {
${rows}    };
    return files;
}

}  // namespace halfway
")
