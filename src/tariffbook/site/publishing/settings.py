"""The settings for MkDocs: ours, with those of a project's mkdocs.yml laid over them."""

from pathlib import Path
from typing import Any

import yaml

from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.project import OURS, Project

_NOT_TO_BE_SET = ("docs_dir", "site_dir", "nav", "use_directory_urls", "hooks", "INHERIT")
_BY_NAME = {"plugins": "material/", "markdown_extensions": "markdown.extensions."}
"""Settings that give options by name, each with the prefix that a name may have or lack."""


def settings_of(project: Project) -> dict[str, Any]:
    """With no hook, which only a checkout of ours needs. Raises FileProblem."""
    settings = {**_read(OURS.mkdocs_config), "site_name": project.title}
    del settings["hooks"]
    if project != OURS:
        del settings["site_description"]
    if project.is_ours:
        return settings
    del settings["copyright"]
    path = project.mkdocs_config
    try:
        return _joined(settings, _read(path) if path.exists() else {})
    except ValueError as error:
        raise FileProblem(path, str(error)) from None


def write_config(folder: Path, project: Project, navigation: list[Any]) -> None:
    """A complete mkdocs.yml, beside the generated `docs`."""
    settings = {**settings_of(project), "nav": navigation}
    text = yaml.safe_dump(settings, allow_unicode=True, sort_keys=False)
    (folder / "mkdocs.yml").write_text(text, encoding="utf-8")


def _read(path: Path) -> dict[str, Any]:
    try:
        settings = yaml.safe_load(read_text(path, 1_000_000)) or {}
    except yaml.YAMLError as error:
        mark, cause = getattr(error, "problem_mark", None), getattr(error, "problem", error)
        raise FileProblem(path, f"is not plain YAML: {cause}", mark and mark.line + 1) from None
    if not isinstance(settings, dict):
        raise FileProblem(path, "must hold settings, such as `site_name: Our tariffs`")
    return settings


def _joined(ours: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    for name in filter(own.__contains__, _NOT_TO_BE_SET):
        raise ValueError(f"cannot set {name}, which the build does")
    settings: dict[str, Any] = _laid_over(_in_one_form(ours), _in_one_form(own), "")
    if settings["theme"]["name"] != ours["theme"]["name"]:
        raise ValueError("cannot name another theme, as the pages are written for material")
    for name in _BY_NAME:
        settings[name] = [{key: value} if value else key for key, value in settings[name].items()]
    return settings


def _in_one_form(settings: dict[str, Any]) -> dict[str, Any]:
    """MkDocs takes some settings as a name, a list or a mapping. Each becomes a mapping."""
    theme = settings.get("theme")
    mappings = {name: _by_name(name, settings.get(name) or []) for name in _BY_NAME}
    return settings | mappings | {"theme": {"name": theme} if isinstance(theme, str) else theme}


def _by_name(setting: str, listed: object) -> dict[str, Any]:
    options = {}
    for item in listed if isinstance(listed, list) else [listed]:
        for name, value in item.items() if isinstance(item, dict) else [(item, None)]:
            if not (isinstance(name, str) and isinstance(value, dict | None)):
                raise ValueError(f"{setting}: write each as `name`, or as `name: {{option: 1}}`")
            options[name.removeprefix(_BY_NAME[setting])] = value or {}
    return options


def _laid_over(ours: Any, own: Any, name: str) -> Any:
    """A list is added to, so that a style sheet of the project's does not oust ours."""
    if own is None:
        return ours
    # A palette is one choice: added to ours, it would never be seen.
    if name == "palette" or not isinstance(ours, dict | list):
        return own
    if isinstance(ours, dict) and isinstance(own, dict):
        return ours | {key: _laid_over(ours.get(key), value, key) for key, value in own.items()}
    if isinstance(ours, list) and isinstance(own, list):
        return [*ours, *(item for item in own if item not in ours)]
    raise ValueError(f"{name} must be a {'list' if isinstance(ours, list) else 'mapping'}")
