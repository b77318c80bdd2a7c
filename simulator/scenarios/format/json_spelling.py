"""JSON as the YAML parser can read it, line for line, so that one reader serves both formats.

That parser refuses some valid JSON: a character escaped as two halves, as `json.dumps` writes an
emoji, a tab before the first brace, and a line break between a key and its colon.
"""

import json
import re

_STRING = re.compile(r'("(?:[^"\\]|\\.)*")(?:(\s*):)?')


def json_as_yaml(text: str) -> str:
    """Any other text is left alone: outside double quotes, YAML has no escapes."""
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError, RecursionError:
        return text
    return _STRING.sub(_respelled, text).replace("\t", " ")


def storable(text: str) -> str:
    """JSON can spell half a character, which no journal or socket could then encode."""
    return text.encode(errors="replace").decode()


def _respelled(string: re.Match[str]) -> str:
    escaped = storable(json.loads(string[1])).encode("unicode_escape").decode().replace('"', r"\"")
    return f'"{escaped}"' if string[2] is None else f'"{escaped}":{string[2]}'
