"""Names that TOML takes only in quotes."""

import re
import tomllib


def test_a_name_with_polish_letters_is_written_as_valid_toml(acme):
    names = {"length": "długość", "racing_rate": "zwyżka", "base_premiums": "składki"}
    for path in acme.home.glob("src/*/*.py"):
        code = re.sub("|".join(names), lambda found: names[found[0]], path.read_text("utf-8"))
        path.write_text(code, "utf-8")
    case, amendment = acme.home / "case.toml", acme.home / "amendment.toml"
    assert acme.run("example", "acme-boats", "-o", case.name).returncode == 0
    assert acme.run("parameters", "acme-boats", "-o", amendment.name).returncode == 0
    assert "długość" in tomllib.loads(case.read_text("utf-8"))
    amendment.write_text(re.sub(r"(?m)^# (?!from)", "", amendment.read_text("utf-8")), "utf-8")
    parameters = tomllib.loads(amendment.read_text("utf-8"))["parameters"]
    assert (parameters["zwyżka"], len(parameters["składki"])) == ("12.5%", 3)
    done = acme.run("quote", "acme-boats", "--case", case.name, "--amend", amendment.name)
    assert done.returncode == 0, done.stderr
