"""Puts into the wheel what would otherwise be worked out at start-up: compiled templates, and the checked rules."""

import os
import sys
import tempfile
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Prepare(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # a checkout's templates must stay editable
            return
        sys.path.insert(0, self.root)
        from reviewer.assessment.knowledge import load_knowledge
        from reviewer.report.templating import COMPILED, environment

        self._templates, self._rules = tempfile.TemporaryDirectory(), tempfile.TemporaryDirectory()
        environment().compile_templates(
            self._templates.name,
            filter_func=lambda name: name in ("base.html", "report.html") or name.startswith("review/"),
            zip=None,
            ignore_errors=False,
        )
        os.environ["BEARING_REVIEW_CACHE"] = self._rules.name
        load_knowledge()
        build_data["force_include"] |= {
            self._templates.name: f"reviewer/_data/templates/{COMPILED}",
            self._rules.name: "reviewer/_data/checked",
        }
