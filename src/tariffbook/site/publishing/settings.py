"""The settings for MkDocs: ours, with those of a project's mkdocs.yml laid over them."""

from pathlib import Path
from typing import Any

import yaml

from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.project import OURS, Project

_NOT_TO_BE_SET = ("docs_dir", "site_dir", "nav", "use_directory_urls", "hooks", "INHERIT")


def settings_of(project: Project) -> dict[str, Any]:
    """With no hook, which only a checkout of ours needs. Raises FileProblem."""
    settings = {**_read(OURS.mkdocs_config), "site_name": project.title}
    del settings["hooks"]
    if project != OURS:
        del settings["site_description"]
    if project.is_ours:
        return settings
    del settings["copyright"]
    own = _read(project.mkdocs_config) if project.mkdocs_config.exists() else {}
    for name in filter(own.__contains__, _NOT_TO_BE_SET):
        raise FileProblem(project.mkdocs_config, f"cannot set {name}, which the build does")
    return dict(_laid_over(settings, own))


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


def _laid_over(ours: Any, own: Any) -> Any:
    """A list is added to, so that a style sheet of the project's does not oust ours."""
    if isinstance(ours, dict) and isinstance(own, dict):
        return ours | {name: _laid_over(ours.get(name), value) for name, value in own.items()}
    if isinstance(ours, list) and isinstance(own, list):
        return [*ours, *(item for item in own if item not in ours)]
    return own
