"""A text in both languages, and reading one."""

from dataclasses import dataclass

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields


@dataclass(frozen=True)
class Bilingual:
    en: str
    fr: str

    def __str__(self) -> str:
        return self.fr if get_language() == "fr" else self.en


def bilingual(node: Node, longest: int = fields.MAX_TEXT_LENGTH) -> Bilingual:
    """One language stands in for the other."""

    def read(text: Node) -> str:
        value = fields.text(text, longest)
        if "\0" in value:  # a file can spell one, and PostgreSQL cannot store it
            raise InvalidInput(_("Use visible characters, on one line."), text)
        return value

    if not isinstance(node.value, dict):
        return Bilingual(read(node), read(node))
    given = Fields(node, ["en", "fr"])
    french = given.get("fr", read)
    english = given.get("en", read) or french or given.require("en", read)
    return Bilingual(english, french or english)
