"""Where the project is, and which languages it has."""
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

EXTENSION_OF = {"dl": ".dl", "pyragua": ".pyr", "brl": ".brl", "meer": ".mr", "nome": ".nome"}
LANGUAGE_OF = {extension: name for name, extension in EXTENSION_OF.items()} | {".meer": "meer"}


def programs_under(folder: Path) -> list[Path]:
    """The Portuguese examples repeat the others, so they count only in their own folder."""
    repeated = ROOT / "examples" / "pt"
    return sorted(path for path in folder.rglob("*") if path.suffix in LANGUAGE_OF
                  and (repeated not in path.resolve().parents
                       or folder.resolve().is_relative_to(repeated)))
