"""Lets a caller watch a long run, and cancel it by raising an exception of its own."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

T = TypeVar("T")

# The GUI adds itself here. Given a document, it tells whether it will update the pages later.
postponers: list[Callable[[Any], bool]] = []

_watcher: ContextVar[Callable[[float], None] | None] = ContextVar("watcher", default=None)
_span: ContextVar[tuple[float, float]] = ContextVar("span", default=(0.0, 1.0))  # of the step under way
_runner: ContextVar[Callable[[str, Callable[[], Any]], Any] | None] = ContextVar("runner", default=None)


@contextmanager
def set_aside_by(runner: Callable[[str, Callable[[], Any]], Any]) -> Iterator[None]:
    """Within the block, `runner` does the work that is set `aside`, and returns its result."""
    token = _runner.set(runner)
    try:
        yield
    finally:
        _runner.reset(token)


def aside(step: str, work: Callable[[], T]) -> T:
    """Does slow work that touches no document, so that a GUI may run it in a thread. `step` names it for the user."""
    runner = _runner.get()
    result: T = runner(step, work) if runner else work()
    return result


@contextmanager
def watched(watcher: Callable[[float], None]) -> Iterator[None]:
    """Reports the progress of the block to `watcher`, which is called often, with the share that is done."""
    tokens = _watcher.set(watcher), _span.set((0.0, 1.0))
    try:
        yield
    finally:
        _watcher.reset(tokens[0])
        _span.reset(tokens[1])


def tick() -> None:
    """Reports the progress so far, which gives the watcher a chance to cancel."""
    if watcher := _watcher.get():
        watcher(_span.get()[0])


def ticking(items: Iterable[T]) -> Iterator[T]:
    """Yields the items, with a `tick` before each."""
    for item in items:
        tick()
        yield item


@contextmanager
def portion(share: float) -> Iterator[None]:
    """Counts the block as that share of what is left of the step under way."""
    start, length = _span.get()
    _span.set((start, length * share))
    try:
        yield
    finally:
        _span.set((start + length * share, length * (1 - share)))


def steps(items: Sequence[T]) -> Iterator[T]:
    """Yields the items, and counts each as an equal share of the step under way."""
    start, length = _span.get()
    for index, item in enumerate(items):
        _span.set((start + length * index / len(items), length / len(items)))
        tick()
        yield item
    _span.set((start + length, 0.0))
