"""Type variables that released modules held, before their generics declared their own."""

from typing import TypeVar, TypeVarTuple

One = TypeVar("One")
Several = TypeVarTuple("Several")
