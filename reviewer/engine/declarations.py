"""The declaration of a fact. Parsing, forms, the schema, reports and docs all read this one."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

Value = float | str | bool | tuple[float, ...] | tuple[str, ...]


class FactSpec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    name: str = ""  # filled in from the key that it is declared under
    label: str
    # series: a number for each load step. names: a list of texts. list: entries of the subject named by `of`.
    type: Literal["number", "text", "boolean", "series", "names", "list"] = "number"
    unit: str = ""
    symbol: str = ""  # C_0 is set as C with the subscript 0
    choices: tuple[str, ...] = ()  # the only values that a text may take
    help: str = ""
    result: bool = False  # listed among a review's values
    quiet: bool = False  # a catalogue flag on it is reported only where a check rests on it
    drawing: Literal["", "shaft", "housing", "track"] = ""  # the part on whose drawing the report lists it

    # The rest concerns facts that a user can state.
    key: str = ""  # the dotted key in the user's file; an input's own name, unless given
    of: str = ""  # a list's subject; for a text, the type of catalogue part that it designates
    required: bool = False
    aliases: dict[str, str] = Field(default_factory=dict)  # another spelling -> a choice
    headings: tuple[str, ...] = ()  # what spreadsheets call this key
    form: Literal["", "shaft_class", "hole_class", "integer", "least"] = ""  # least: "0.8 mm min" is its figure
    companion: str = ""  # the fact that takes a second figure: the top of "58-62 HRC", the size in "Ø20 h6"
    names: tuple[str, ...] = ()  # words that may stand in place of a number; the companion takes the word
    unit_optional: bool = False  # a bare number is in `unit`
    min: float | None = None
    above: float | None = None
    max: float | None = None
    excludes: tuple[str, ...] = ()  # keys, or groups of keys, that cannot be given beside this one
    default: bool | float | str | None = None
    assumption: str = ""  # listed with the result when the default is used
    example: str = ""
    basic: bool = False  # shown in starter files and unfolded in forms
