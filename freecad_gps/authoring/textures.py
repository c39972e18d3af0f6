"""Gives a feature its one texture."""

import re
from contextlib import suppress
from dataclasses import replace

from ..errors import InputError
from ..model.callouts import Texture
from ..model.notation import NUMBER, Numbers
from ..model.texture import parse_texture
from .draft import Draft
from .subjects import Subject


def shown_texture(text: str, numbers: Numbers) -> str:
    with suppress(InputError):
        return parse_texture(text).text(numbers)
    return text


def with_texture(draft: Draft, subject: Subject, text: str, numbers: Numbers) -> Draft:
    """A bare number is an Ra. An empty text takes the texture away. Other features that share one keep it."""
    own, text = subject.own(draft.model.textures), text.strip()
    if [shown_texture(each.text, numbers) for each in own] == [text]:
        return draft
    text = text and str(parse_texture(f"Ra {text}" if re.fullmatch(NUMBER, text) else text, numbers.inches))
    faces = set(subject.feature.faces)
    kept = next((each for each in own if subject.only or set(each.faces) == faces), None) if text else None
    for old in (each for each in own if each is not kept):
        rest = () if subject.only else tuple(name for name in old.faces if name not in faces)
        anchor = old.anchor if rest[:1] == old.faces[:1] else None
        draft = draft.put(replace(old, faces=rest, anchor=anchor)) if rest else draft.without(old)
    if not text or (subject.only and not kept):
        return draft
    return draft.put(replace(kept, text=text) if kept else Texture(id="", faces=subject.faces, text=text))
