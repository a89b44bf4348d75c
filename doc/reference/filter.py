"""Doxygen's input filter. It lets the headers and the manual stay as people read them."""
import re
import sys
import traceback
from pathlib import Path

OWN_USE = r"^ *///[^\n]*[Ff]or the library's own[^\n]*\n(?: *///[^\n]*\n)*"
# A comment, and then one line that declares several variables, such as `Edge bottom, top;`.
VARIABLES = r"^((?: *///.*\n)+)( *[^/\s(][^(=\n]*? )(\w+(?: = \w+)?(?:, \w+(?: = \w+)?)+);$"
# What Doxygen does not warn of: classes without members, and the values of an enum.
COMMENT = r"(?P<comment>(?: *///.*\n)+)?"
CLASS = rf"^{COMMENT}(?: *template <[^;{{]*>\n)?(?:  )?(?:struct|class) (?P<name>\w+) [^;{{]*\{{"
VALUE = rf"{COMMENT} *(?P<name>\w+)[^,\n]*,?"
ENUM = r"^( *enum class \w+[^{;]*\{)(.*?)(\};)$"
# The name of a free function in a comment. Doxygen links it only if parentheses follow.
FUNCTION = r"(?<!CGAL's )`([a-z_]+_[23]|traverse\w*|subdivision_access|divide_and_conquer|find_root)`"


def one_by_one(match: re.Match[str]) -> str:
    """Doxygen gives such a comment to only one of the variables, so each gets a declaration of its own."""
    return "\n".join(f"{match[1]}{match[2]}{name};" for name in match[3].split(", "))


def is_private(match: re.Match[str]) -> bool:
    """Whether an indented declaration stands in the private part of its class."""
    labels = re.findall(r"^(?:public|private|struct|class)\b", match.string[:match.start()], re.M)
    return match[0].startswith(" ") and labels[-1] in ("private", "class")


def require_comment(match: re.Match[str]) -> str:
    """Doxygen 1.9.4 misses some names that lack a comment. An unknown command in its place makes it warn."""
    return match[0] if match["comment"] else f"\n/// \\undocumented_{match['name']}\n{match[0]}"


def check_class(match: re.Match[str]) -> str:
    """A public class must have a comment."""
    return match[0] if is_private(match) else require_comment(match)


def check_values(enum: re.Match[str]) -> str:
    """So must each value of a public enum."""
    return enum[0] if is_private(enum) else enum[1] + re.sub(VALUE, require_comment, enum[2]) + enum[3]


def header(text: str, path: Path) -> str:
    """The opening comment describes the file, its contents join the group of its folder, and private members go."""
    opening = re.search(r"^#define \w+\n\n((?://(?!/).*\n)+)", text, re.M)
    about = re.sub(r"^//", "///", opening[1], flags=re.M) if opening else ""
    text = re.sub(r"^namespace (internal|boost|std) \{$.*?^\}  // namespace \1$", "", text, flags=re.M | re.S)
    # What only declares a class of CGAL's, or specialises one of Boost's, is no name of ours.
    text = re.sub(r"^template <.*>\n(?:struct boost::[^;]*|class \w+);$", "", text, flags=re.M)
    # Doxygen's own option to hide friend classes also hides friend functions.
    text = re.sub(r"^(?: *template <.*>\n)? *friend (?:class|struct|typename) [^;(]*;$", "", text, flags=re.M)
    text = re.sub(OWN_USE, "  /// \\\\private\n", text, flags=re.M)
    text = re.sub(VARIABLES, one_by_one, text, flags=re.M)
    text = re.sub(CLASS, check_class, text, flags=re.M)
    text = re.sub(ENUM, check_values, text, flags=re.M | re.S)
    text = re.sub(FUNCTION, r"`\1()`", text)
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
    try:
        contents = source.read_text(encoding="utf-8")
        result = page(contents) if source.suffix == ".md" else header(contents, source)
    except Exception:
        # Doxygen ignores the exit status of a filter, and would leave the file out without a warning.
        traceback.print_exc()
        result = "/// \\file\n/// \\the_filter_failed\n"
    sys.stdout.buffer.write(result.encode())
