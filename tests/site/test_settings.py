"""A project's mkdocs.yml, in each form that MkDocs takes."""

import pytest
from mkdocs.config import load_config

from tariffbook.files.errors import FileProblem
from tariffbook.project import Project
from tariffbook.site.publishing.settings import write_config


@pytest.fixture
def config_of(tmp_path):
    """What MkDocs makes of the settings that the build hands it."""

    def load(text):
        (tmp_path / "mkdocs.yml").write_text(text)
        (tmp_path / "out/docs/.theme").mkdir(parents=True)
        write_config(tmp_path / "out", Project(tmp_path, "Boats", ()), [])
        return load_config(str(tmp_path / "out/mkdocs.yml"))

    return load


@pytest.mark.parametrize(
    "text",
    [
        "plugins: {search: {}}",
        "plugins: {search: }",
        "plugins: [search]",
        "plugins: [material/search]",
        "plugins:\nmarkdown_extensions:\ntheme:\nextra:\nextra_css:",
        "theme: material",
        "theme: {name: material, font: }",
        "markdown_extensions: {toc: {}}",
        "markdown_extensions: [markdown.extensions.toc]",
    ],
)
def test_naming_what_is_there_takes_nothing_away(config_of, text):
    config = config_of(text)
    assert list(config.plugins) == ["material/search", "material/offline", "mkdocstrings"]
    assert config.theme["font"] is False
    assert config.mdx_configs["toc"] == {"permalink": True, "toc_depth": 3}
    assert "assets/tariffbook.css" in config.extra_css
    assert config.extra["polyfills"] == ["assets/iframe-worker.js"]


@pytest.mark.parametrize("dash", ["", "- "])
def test_options_join_ours_from_a_list_or_a_mapping(config_of, dash):
    config = config_of(
        f"plugins:\n  {dash}search: {{lang: [de]}}\n"
        f"markdown_extensions:\n  {dash}toc: {{toc_depth: 2}}\n  {dash}footnotes:\n"
    )
    search = config.plugins["material/search"].config
    assert (search.lang, "«" in search.separator) == (["de"], True)
    assert config.mdx_configs["toc"] == {"permalink": True, "toc_depth": 2}
    assert {"footnotes", "attr_list"} <= set(config.markdown_extensions)


def test_a_palette_takes_the_place_of_ours(config_of):
    assert config_of("theme: {palette: [{scheme: slate}]}").theme["palette"] == [
        {"scheme": "slate"}
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("theme: readthedocs", "cannot name another theme"),
        ("theme: [material]", "theme must be a mapping"),
        ("extra_css: ours.css", "extra_css must be a list"),
        ("plugins: {search: yes}", "plugins: write each as"),
        ("markdown_extensions: [[toc]]", "markdown_extensions: write each as"),
    ],
)
def test_what_cannot_join_is_named(config_of, text, message):
    with pytest.raises(FileProblem, match=f"mkdocs.yml: {message}"):
        config_of(text)
