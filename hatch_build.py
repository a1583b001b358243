"""Does at build time what would otherwise slow each start: compiling the review's templates, and checking the rules."""

import os
import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Prepare(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        sys.path.insert(0, self.root)
        from reviewer.assessment.knowledge import load_knowledge
        from reviewer.paths import COMPILED
        from reviewer.report.templating import compile_review

        if version == "editable":
            shutil.rmtree(COMPILED, ignore_errors=True)
            with suppress(OSError):  # a read-only checkout is only slower
                compile_review(COMPILED)
            return
        self._templates, self._rules = tempfile.TemporaryDirectory(), tempfile.TemporaryDirectory()
        compile_review(Path(self._templates.name))
        os.environ["BEARING_REVIEW_CACHE"] = self._rules.name
        load_knowledge()
        build_data["force_include"] |= {
            self._templates.name: "reviewer/_compiled",
            self._rules.name: "reviewer/_data/checked",
        }
