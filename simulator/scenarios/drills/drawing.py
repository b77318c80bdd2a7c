"""Drawing a drill: values are drawn and played until the exchange gives the answer wanted.

The answer is picked first. Forms and answers are dealt like cards over consecutive seeds, so even
a short worksheet is balanced.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import count
from random import Random
from typing import Any

from simulator.exchange.events import Verdict
from simulator.scenarios.drills.choices import CHOICES, numbers_around
from simulator.scenarios.drills.drill import Drill, Mistake
from simulator.scenarios.drills.generators import Belief, DrillForm, generators, in_both, shared
from simulator.scenarios.drills.posing import choice_label, filled_in, pose
from simulator.scenarios.drills.scene import DrillScene, objections, rulings
from simulator.scenarios.drills.values import Values
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.run.predictions import OWN_CHOICES

SEEDS = 2**48  # those that we pick are below this
_WHOLE_DECKS = 2880  # a series starts on a multiple of every deck's size
_ATTEMPTS = 1000
_ATTEMPTS_AT_A_RECORD = 12
_FIRMS = "ABCD"


class BarrenGenerator(Exception):
    """A generator's values never give the answer that it promises. Its data is at fault."""


def draw(rule: str, seed: int, form: str | None = None) -> Drill:
    """One rule and form on several seeds gives drills of equal difficulty. Raises `KeyError`."""
    forms = generators()[rule].forms
    name = form or _dealt(list(forms), seed, rule)
    drawing = _Drawing(rule, name, seed)
    return drawing.records() if forms[name].record else drawing.question()


def series(seed: int, rules: Sequence[str] = ()) -> Iterator[Drill]:
    """Without end. Every provision, of `rules` or of all, comes once before any comes again."""
    random, left = Random(str(seed)), list(rules or generators())
    first = {rule: _WHOLE_DECKS * random.randrange(SEEDS // _WHOLE_DECKS // 2) for rule in left}
    for turn in count():
        random.shuffle(left)
        yield from (draw(rule, first[rule] + turn) for rule in left)


def _dealt(cards: Sequence[str], turn: int, deck_name: str) -> str:
    """From decks that hold each card twice, and are each shuffled in their own way."""
    number, place = divmod(turn, 2 * len(cards))
    return Random(f"{deck_name} {number}").sample([*cards, *cards], 2 * len(cards))[place]


class _Drawing:
    def __init__(self, rule: str, name: str, seed: int) -> None:
        self.rule, self.name, self.seed = rule, name, seed
        self.form: DrillForm = generators()[rule].forms[name]
        self.random = Random(f"{rule} {name} {seed}")
        self.markets = shared().markets[self.form.market]

    def question(self) -> Drill:
        form = self.form
        wanted = self._wanted(form.answers) if form.answers else None
        for _ in self._attempts():
            market = self.random.choice(self.markets)
            scene, values = self._played(market)
            predict = self._predict(scene, values)
            answer = scene.answer(predict, values.named["symbol"])
            values.set("answer", answer)
            if answer is not None and wanted in (None, str(answer)) and self._is_fit(scene, values):
                break
        mistaken: dict[Any, str] = {}
        for key, belief in form.mistakes.items():
            wrong = self._answer_of(belief, market, values, predict)
            if wrong != answer and isinstance(wrong, type(answer)):
                mistaken.setdefault(_like(answer, wrong), key)
        offered = self._offered(answer, list(mistaken), predict, values)
        choices = {str(one): choice_label(one, predict, values) for one in offered}
        is_numeric = not isinstance(answer, str)
        named = {str(one): key for one, key in mistaken.items() if is_numeric or one in offered}
        posed = pose(form, scene, values, choices, is_numeric=is_numeric)
        return self._drill(scene, posed=posed, predict=predict, answer=str(answer), named=named)

    def records(self) -> Drill:
        """The record at fault is played last. Records are shown by firm, which hides that."""
        form, at_fault = self.form, self._wanted(_FIRMS)
        firms = sorted(_FIRMS, key=lambda firm: firm == at_fault)
        assert form.record
        for _ in self._attempts():
            markets = zip(self.random.sample(self.markets, CHOICES), firms, strict=True)
            cast = {firm: self._values(market | {"firm": firm}) for market, firm in markets}
            scene = DrillScene(form, list(cast.values()))
            if all(self._play_record(scene, cast[f], is_at_fault=f == at_fault) for f in firms):
                break
        values = cast[at_fault]
        choices = {firm: filled_in(form.record, cast[firm]) for firm in sorted(firms)}
        named: dict[str, str] = {}
        for key, belief in form.mistakes.items():
            named = {firm: key for firm in firms[:-1] if cast[firm].of(belief.when)} | named
        answer = str(scene.answer(form.predict, values.named["symbol"]))
        posed = pose(form, scene, values, choices, is_numeric=False)
        return self._drill(scene, posed=posed, predict=form.predict, answer=answer, named=named)

    def _play_record(self, scene: DrillScene, values: Values, *, is_at_fault: bool) -> bool:
        """False if its market never gives what is wanted, as when the rule spares a product."""
        start = len(scene.played)
        for _ in range(_ATTEMPTS_AT_A_RECORD):
            scene.play(self.form.steps, values)
            *before, last = (objections(one.events) for one in scene.played[start:])
            if not any(before) and bool(last) == is_at_fault and self._is_its_own(last):
                return True
            scene.rewind(start)
        return False

    def _wanted(self, answers: Sequence[str]) -> str:
        turn = self.seed // len(generators()[self.rule].forms)
        return _dealt(answers, turn, f"{self.rule} {self.name}")

    def _attempts(self) -> Iterator[int]:
        yield from range(_ATTEMPTS)
        raise BarrenGenerator(f"{self.rule}, {self.name}, seed {self.seed}")

    def _values(self, market: dict[str, Any], settled: dict[str, Any] | None = None) -> Values:
        values = Values(self.random, settled)
        values.let({"side": ["buy", "sell"]} | market)
        values.let({name: one for name, one in self.form.draw.items() if name not in market})
        return values

    def _played(
        self, market: dict[str, Any], settled: dict[str, Any] | None = None
    ) -> tuple[DrillScene, Values]:
        values = self._values(market, settled)
        scene = DrillScene(self.form, [values])
        scene.play(self.form.steps, values)
        return scene, values

    def _predict(self, scene: DrillScene, values: Values) -> str:
        """`verdict` stands for whichever of rejected, eliminated and repriced came."""
        predict = self.form.predict.format_map(values.named)
        verdict = next((e for e in scene.played[-1].events if isinstance(e, Verdict)), None)
        tag = str(verdict.__struct_config__.tag) if verdict else "rejected"
        return predict.replace("verdict.", f"{tag}.")

    def _is_fit(self, scene: DrillScene, values: Values) -> bool:
        """The scene was set without a hitch, and no other provision has a say in the last step."""
        return (
            not any(objections(one.events) for one in scene.played[:-1])
            and self._is_its_own(rulings(scene.played[-1].events))
            and bool(values.of(self.form.requires or "yes"))
        )

    def _is_its_own(self, cited: list[str]) -> bool:
        own = (self.rule, *self.form.through)
        return all(any(f"{rule}(".startswith(f"{one}(") for one in own) for rule in cited)

    def _answer_of(
        self, belief: Belief, market: dict[str, Any], values: Values, predict: str
    ) -> Any:
        if belief.when and not values.of(belief.when):
            return None
        if belief.answers:
            return values.of(belief.answers)
        believed = {name: values.of(written) for name, written in belief.believes.items()}
        try:
            scene, changed = self._played(market, values.named | believed)
        except InvalidInput:  # no market could be as they believe
            return None
        return scene.answer(self._predict(scene, changed), changed.named["symbol"])

    def _offered(self, answer: Any, mistaken: list[Any], predict: str, values: Values) -> list[Any]:
        listed = [values.of(one) for one in (*self.form.answers, *self.form.decoys)]
        if predict in OWN_CHOICES:
            return [one for one in OWN_CHOICES[predict] if one in listed]
        if listed:
            return listed if isinstance(answer, str) else sorted(listed)
        unit = values.named["tick"] if isinstance(answer, Decimal) else 1
        return [_like(answer, one) for one in numbers_around(answer, mistaken, unit, self.random)]

    def _drill(self, scene: DrillScene, *, named: dict[str, str], **parts: Any) -> Drill:
        texts = shared().mistakes
        mistakes = {
            value: Mistake(key, in_both(texts[key].name), in_both(texts[key].advice))
            for value, key in named.items()
        }
        parts |= {"rule": self.rule, "form": self.name, "seed": self.seed}
        return Drill(scenario=scene.source, mistakes=mistakes, **parts)


def _like(answer: Any, value: Any) -> Any:
    """With the answer's decimals, or their number would give it away."""
    if isinstance(answer, Decimal) and (same := value.quantize(answer)) == value:
        return same
    return value
