"""Print the lowest version of each dependency in pyproject.toml, as constraints for an installer."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
for dependency in project["dependencies"]:
    found = re.match(r"([\w.-]+) *>= *([\w.]+)", dependency)
    if not found:
        sys.exit(f"pyproject.toml: '{dependency}' declares no lowest version. Write it as NAME>=VERSION.")
    print(f"{found[1]}=={found[2]}")
