"""Write the repository's address and code owner into the manifest and the README."""

import argparse
import json
from pathlib import Path
import re

_ADDRESS = re.compile(r"(?:https://github\.com/|git@github\.com:)?([\w-]+)/([\w.-]+?)(?:\.git)?/?")
_IN_README = re.compile(r"(In HACS, add )(?:this repository|`https://\S+`)")
_OWNER_LINE = re.compile(r"^(?:Maintained by .*?\)\. )?(?=\[MIT licence\])", re.MULTILINE)


def publish(root: Path, repository: str, owner: str | None) -> None:
    """Change both files, or raise a `ValueError` and change neither. It can be done again."""
    if not (match := _ADDRESS.fullmatch(repository)):
        raise ValueError(f"{repository!r} is not a GitHub repository such as name/ws28xx")
    if not re.fullmatch(r"[\w-]+", owner := (owner or match[1]).removeprefix("@")):
        raise ValueError(f"{owner!r} is not a GitHub user's name")
    url = f"https://github.com/{match[1]}/{match[2]}"
    manifest, readme = root / "custom_components/ws28xx/manifest.json", root / "README.md"
    text, addresses = _IN_README.subn(rf"\1`{url}`", readme.read_text())
    text, owners = _OWNER_LINE.subn(f"Maintained by [@{owner}](https://github.com/{owner}). ", text)
    if (addresses, owners) != (1, 1):
        raise ValueError("README.md has lost its step for HACS, or its line with the licence")
    fields = manifest.read_text()
    new = {"codeowners": [f"@{owner}"], "documentation": url, "issue_tracker": f"{url}/issues"}
    for key, value in new.items():
        fields = re.sub(rf'(?<="{key}": ).*(?=,\n)', json.dumps(value), fields)
    manifest.write_text(fields)
    readme.write_text(text)


def main() -> None:
    """Take the address from the command line."""
    parser = argparse.ArgumentParser(prog="scripts/publish", description=__doc__)
    parser.add_argument("repository", help="its address on GitHub, or name/repository")
    parser.add_argument("owner", nargs="?", help="the code owner; default: whose repository it is")
    arguments = parser.parse_args()
    try:
        publish(Path(__file__).parents[1], arguments.repository, arguments.owner)
    except ValueError as err:
        parser.error(str(err))


if __name__ == "__main__":
    main()
