"""Lists the public names of the checkout in the current folder, a module to a line.

`released.txt` is this module's output at the released commit:

    python tests/compat/public_names.py > released.txt
"""

import ast
from pathlib import Path


def _is_public(name):
    return not name.startswith("_")


def _arguments(function):
    given = function.args
    words = [argument.arg for argument in (*given.posonlyargs, *given.args)]
    for place in range(len(words) - len(given.defaults), len(words)):
        words[place] += "="
    if given.kwonlyargs:
        pairs = zip(given.kwonlyargs, given.kw_defaults, strict=True)
        words += ["*", *(one.arg + ("=" if default else "") for one, default in pairs)]
    return f"({','.join(word for word in words if word not in ('self', 'cls'))})"


def _names_in(body, prefix):
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
            is_property = any("property" in ast.unparse(one) for one in node.decorator_list)
            if node.name == "__init__":
                yield prefix.removesuffix(".") + _arguments(node)
                yield from _attributes_set_by(node, prefix)
            elif _is_public(node.name):
                yield prefix + node.name + ("" if is_property else _arguments(node))
        elif isinstance(node, ast.ClassDef) and _is_public(node.name):
            yield prefix + node.name
            yield from _names_in(node.body, f"{prefix}{node.name}.")
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in getattr(node, "targets", None) or [node.target]:
                names = (one.id for one in ast.walk(target) if isinstance(one, ast.Name))
                # Loggers and type variables are no one's to import.
                yield from (
                    prefix + n for n in names if _is_public(n) and n != "logger" and len(n) > 1
                )


def _attributes_set_by(initialiser, prefix):
    for node in ast.walk(initialiser):
        is_set = isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store)
        if is_set and ast.unparse(node.value) == "self" and _is_public(node.attr):
            yield prefix + node.attr


def public_names(root):
    for path in sorted([*root.glob("rulebook/**/*.py"), *root.glob("simulator/**/*.py")]):
        if "migrations" not in path.parts:
            module = ".".join(path.relative_to(root).with_suffix("").parts)
            names = dict.fromkeys(_names_in(ast.parse(path.read_text("utf-8")).body, ""))
            yield " ".join([module.removesuffix(".__init__"), *names])


if __name__ == "__main__":
    print(*public_names(Path.cwd()), sep="\n")
