"""The tab of which parts are bought, and which of those in other documents may be changed."""

from typing import Any

from ...i18n import tr
from ...mechanism.wording import BOUGHT_TITLES
from ...model.assembly import NOT_BOUGHT, Side
from ..common.widgets import choice, choose, label, row
from ..qt import Qt, QtCore
from .tab import Host, Row, Tab

_DOCUMENT = 2


class PartsTab(Tab):
    def __init__(self, host: Host) -> None:
        super().__init__(host, "parts", [tr("Part"), tr("Source"), tr("Change in")])
        self.tree.setColumnHidden(_DOCUMENT, not self.draft.linked)
        self.tree.itemChanged.connect(self._ticked)
        self._titles = {NOT_BOUGHT: tr("made")}
        self._titles |= {kind: tr("bought: {kind}", kind=tr(title)) for kind, title in BOUGHT_TITLES.items()}
        self._source = choice("source", tr("A bought part gets no callouts and no drawing"), self._titles)
        self._source.currentIndexChanged.connect(self._source_chosen)
        self.column.addLayout(row(label(tr("Source")), self._source, stretch=1))

    def _source_chosen(self, _index: int) -> None:
        self.host.edit(lambda: self.draft.set_source(self.chosen.key[0], self._source.currentData()))

    def _ticked(self, item: Any, _column: int) -> None:
        self.draft.allow({self.row_of(item).key[0]}, item.checkState(_DOCUMENT) == Qt.Checked)
        QtCore.QTimer.singleShot(0, lambda: self.host.edit(lambda: None))  # the item must outlive its click

    @property
    def _sources(self) -> dict[str, str]:
        """By design: as the user said, or else as it was recognised."""
        seen = {part.name: part.source for part in (self.draft.last or self.draft).assembly.parts}
        return {p.name: p.source or seen[p.name] or NOT_BOUGHT for p in self.draft.assembly.parts if not p.like}

    def fill(self) -> None:
        for design, source in self._sources.items():
            uses = [Side(part.name, ()) for part in self.draft.assembly.parts if part.design == design]
            elsewhere = design in self.draft.linked and source == NOT_BOUGHT
            home = self.draft.read.instances[design].part.Document.Label * elsewhere
            title = f"{len(uses)}× {design}" if uses[1:] else design
            item = self.add(None, [title, self._titles[source], home], Row((design,), uses))
            if elsewhere:
                item.setCheckState(_DOCUMENT, Qt.Checked if design in self.draft.allowed else Qt.Unchecked)

    def show_editors(self, key: tuple[str, ...]) -> None:
        self._source.setEnabled(bool(key))
        choose(self._source, self._sources[key[0]] if key else NOT_BOUGHT)
