"""Judges all the callouts of a model."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from ..errors import assert_never
from ..model.callouts import Datum, Edge, ExactDimension, Indication, Model, Remark, Size, Texture, Tolerance
from ..model.roles import Role
from .dimensions import DimensionResult, judge_dimension
from .features import Feature
from .findings import Code, Correction, Finding, Judged, Unusable
from .finishes import FinishResult, judge_finish, unread_sections
from .frames import FrameResult, judge_frame
from .general import RemarkResult, judge_remark
from .holes.tapped import against_its_feature
from .named_features import WholeFeature
from .pairs import PairResult
from .part import ResolvedPart
from .sizes.distance_frames import with_frame_offered
from .sizes.judging import SizeResult, judge_size
from .whole_part.status import Whole


@dataclass(frozen=True)
class DatumResult(Judged):
    callout: Datum
    findings: tuple[Finding, ...] = ()
    feature: Feature | None = None

    @property
    def text(self) -> str:
        return self.feature.title if self.feature else ""


Result = DatumResult | SizeResult | FrameResult | DimensionResult | RemarkResult | FinishResult


@dataclass(frozen=True)
class Results:
    callouts: tuple[Result, ...]  # in the order of `Model.callouts`
    part: tuple[Finding, ...]
    whole: Whole
    pairs: tuple[PairResult, ...] = ()  # known where the other parts are at hand
    # Works out the roles that the shape shows, for the features that are in no joint. None is a thread.
    evident: Callable[[], dict[WholeFeature, Role]] = field(default=dict, compare=False)


def judge(part: ResolvedPart, callout: Indication, brief: bool = False) -> Result:
    """A `brief` result is enough for the verdict."""
    if callout.unread:
        result = _judge(part, replace(callout, faces=()), brief)
        return replace(result, callout=callout, findings=(Finding(Code.NOT_READ, callout.unread),))  # type: ignore[arg-type]
    result = _judge(part, callout, brief)
    if isinstance(callout, Size) and callout.tapped:
        result = replace(result, findings=against_its_feature(callout) + result.findings)
    if not (callout.assumed or part.asme):
        return result
    findings = [replace(finding, asme=part.asme) for finding in result.findings]
    findings += [Finding(Code.READ_ASSUMED, callout.assumed)] if callout.assumed else []
    return replace(result, findings=tuple(sorted(findings, key=lambda finding: -finding.level.severity)))


def _judge(part: ResolvedPart, callout: Indication, brief: bool) -> Result:
    match callout:
        case Datum():
            return judge_datum(part, callout)
        case Size() if callout.proposed:  # a keyway's depth is a ± distance on purpose, as its standard has it
            result = judge_size(part, callout)
            return replace(result, findings=tuple(f for f in result.findings if f.code is not Code.DISTANCE_AMBIGUOUS))
        case Size():
            return judge_size(part, callout) if brief else with_frame_offered(part, judge_size(part, callout))
        case Tolerance():
            return judge_frame(part, callout, brief)
        case ExactDimension():
            return judge_dimension(part, callout)
        case Remark():
            return judge_remark(part, callout)
        case Texture() | Edge():
            return judge_finish(part, callout)
    assert_never(callout)


def judge_datum(part: ResolvedPart, datum: Datum) -> DatumResult:
    try:
        return DatumResult(datum, feature=part.define(datum).feature)
    except Unusable as problem:
        code, message = problem.finding.code, problem.finding.message
        corrections = (Correction(datum.id, False),) if code is Code.FEATURE_NOT_DERIVABLE else ()
        return DatumResult(datum, (Finding(code, message, datum.id, corrections),))


def check_model(model: Model, notes: tuple[Finding, ...] = ()) -> Results:
    """`notes` are findings about the part that arose while it was read."""
    part = ResolvedPart(model)
    results = tuple(judge(part, callout) for callout in model.callouts)
    whole, notes = Whole(part, results), (*notes, *unread_sections(model))
    return Results(results, notes + tuple(replace(finding, asme=part.asme) for finding in whole.findings), whole)
