import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def cli(tmp_path):
    """Run the real command in an empty folder, and return the finished process."""

    def run(*arguments, stdin="", timeout=200, **options):
        return subprocess.run(
            [sys.executable, "-m", "pseudofield", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=tmp_path,
            timeout=timeout,
            check=False,
            **options,
        )

    return run
