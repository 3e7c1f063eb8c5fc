"""The folded parts of a page, kept in a script beside it until a reader opens them.

A script, because a page that was opened from disk may load nothing else.
"""

import json
import re
from collections.abc import Callable, Iterator

from markupsafe import Markup

from tariffbook.files.digests import digest


class Deferred:
    def __init__(self) -> None:
        self._parts: dict[str, str] = {}

    def __call__(self, when: bool = True, *, caller: Callable[[], Markup]) -> Markup:
        """For `{% call deferred() %}`. A part is known by its content, so none is ever stale."""
        if not when:
            return caller()
        html = re.sub(r"\n\s+", "\n", caller())
        self._parts[key := digest(html, 12)] = html
        return Markup('<div data-part="{}"></div>').format(key)

    def files(self, page: str, markdown: str) -> Iterator[tuple[str, str]]:
        """The page that was just rendered, and the script of its parts if it has any."""
        if self._parts:
            script = f"window.tariffbookParts = {json.dumps(self._parts, indent=0)};\n"
            yield f"{page}.parts.js", script
            address = f"{page.rpartition('/')[2]}.parts.js?{digest(script, 12)}"
            markdown += f'\n\n<div hidden data-parts="{address}"></div>\n'
            self._parts = {}
        yield f"{page}.md", markdown
