"""Doxygen's input filter. It lets the headers and the manual stay as people read them."""
import re
import sys
from pathlib import Path

OWN_USE = r"^ *///[^\n]*[Ff]or the library's own[^\n]*\n(?: *///[^\n]*\n)*"


def header(text: str, path: Path) -> str:
    """The opening comment describes the file, its contents join the group of its folder, and private members go."""
    opening = re.search(r"^#define \w+\n\n((?://(?!/).*\n)+)", text, re.M)
    about = re.sub(r"^//", "///", opening[1], flags=re.M) if opening else ""
    text = re.sub(r"^namespace (internal|boost|std) \{$.*?^\}  // namespace \1$", "", text, flags=re.M | re.S)
    text = re.sub(OWN_USE, "  /// \\\\private\n", text, flags=re.M)
    if path.parent.name != "Markless":
        group = "PkgMarkless" + path.parent.name.capitalize()
        include = path.as_posix().rpartition("include/")[2]
        text = re.sub(r"^namespace CGAL::Markless \{$", rf"\g<0>\n/// \\addtogroup {group}\n/// @{{\n", text, flags=re.M)
        text = re.sub(r"^\}  // namespace CGAL::Markless$", r"/// @}\n\g<0>", text, flags=re.M)
        about = f"/// \\ingroup {group}\n/// `#include <{include}>`\n///\n{about}"
    return f"/// \\file\n{about}\n{text}"


def page(text: str) -> str:
    """Doxygen knows no anchors of Markdown headings, and no files outside its input."""
    def link(match: re.Match[str]) -> str:
        label, target = match[1], match[2].partition("#")[0]
        name = Path(target).name
        if target.endswith(".md") or target.startswith("https:"):
            return f"[{label}]({target})"
        return f'\\ref {name} "{label.strip("`")}"' if target.endswith(".cpp") else label

    text = re.sub(r"(?<!!)\[([^\]]*)\]\(([^)]*)\)", link, text)
    return re.sub(r"!\[([^\]]*)\]\((?:doc/)?figures/([^)]*)\)", r'\\image html \2 "\1" width=640px', text)


if __name__ == "__main__":
    source = Path(sys.argv[1])
    contents = source.read_text(encoding="utf-8")
    sys.stdout.buffer.write((page(contents) if source.suffix == ".md" else header(contents, source)).encode())
