"""A part's callouts as they will be, beside the part as it is stored."""

import itertools
from dataclasses import dataclass, replace
from functools import cached_property

from ..check.part import ResolvedPart
from ..model.callouts import Datum, Indication, Key, Model, callout_kind, id_letter, key_of
from ..model.frame_text import letters_in
from ..standards.letters import next_letter


@dataclass(frozen=True, eq=False)
class Draft:
    stored: ResolvedPart
    model: Model

    @classmethod
    def of(cls, stored: ResolvedPart) -> "Draft":
        return cls(stored, stored.model)

    @cached_property
    def part(self) -> ResolvedPart:
        return self.stored if self.model is self.stored.model else ResolvedPart(self.model)

    @cached_property
    def callouts(self) -> dict[Key, Indication]:
        return {key_of(callout): callout for callout in self.model.callouts}

    @cached_property
    def before(self) -> dict[Key, Indication]:
        return {key_of(callout): callout for callout in self.stored.model.callouts}

    @cached_property
    def changed(self) -> list[Indication]:
        """The new ones too."""
        return [callout for key, callout in self.callouts.items() if self.before.get(key) != callout]

    @cached_property
    def removed(self) -> list[Indication]:
        return [callout for key, callout in self.before.items() if key not in self.callouts]

    @property
    def is_changed(self) -> bool:
        return bool(self.changed or self.removed) or self.model.joints != self.stored.model.joints

    def replaced_by(self, callout: Indication) -> Indication | None:
        """The stored callout that this one takes the place of. A datum may have got another letter."""
        renamed = (old for old in self.removed if isinstance(old, Datum) and old.faces == callout.faces)
        return self.before.get(key_of(callout)) or (next(renamed, None) if isinstance(callout, Datum) else None)

    @property
    def letters(self) -> list[str]:
        return [datum.id for datum in self.model.datums]

    @property
    def named_letters(self) -> set[str]:
        """Those that frames and the general tolerance name."""
        texts = [*(each.frame for each in self.model.tolerances), *(r.text for r in self.model.remarks if r.general)]
        return set().union(*map(letters_in, texts))

    @property
    def free_letter(self) -> str:
        return next_letter({*self.letters, *self.named_letters})

    def put(self, callout: Indication) -> "Draft":
        """Adds a callout, or changes the one with its id. With no id, it gets a free one."""
        if not callout.id:
            kind = callout_kind(callout)
            keys = ((kind.key, f"{id_letter(kind.stored)}{number}") for number in itertools.count(1))
            callout = replace(callout, id=next(k[1] for k in keys if k not in self.callouts and k not in self.before))
        return self._with(self.callouts | {key_of(callout): callout})

    def without(self, *callouts: Indication) -> "Draft":
        gone = set(map(key_of, callouts))
        return self._with({key: each for key, each in self.callouts.items() if key not in gone}) if gone else self

    def _with(self, callouts: dict[Key, Indication]) -> "Draft":
        return Draft(self.stored, self.model.with_callouts(list(callouts.values())))

    def onto(self, stored: ResolvedPart) -> "Draft | None":
        """The same changes to a part that has been edited meanwhile; None if that edit met one of them."""
        fresh = Draft.of(stored)
        if not self.is_changed:
            return fresh
        keys = map(key_of, (*self.changed, *self.removed))
        if any(fresh.before.get(key) != self.before.get(key) for key in keys):
            return None
        if self.model.joints != self.stored.model.joints:
            if stored.model.joints != self.stored.model.joints:
                return None
            fresh = Draft(stored, replace(stored.model, joints=self.model.joints))
        return fresh._with(fresh.without(*self.removed).callouts | {key_of(each): each for each in self.changed})
