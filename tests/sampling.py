"""Sweeps of which `.ci/run` has time for a sample. `make test` runs them whole."""

import pytest


def sampled(values, every):
    """Parameters of which all but the first, and each `every`th after it, are marked thorough."""
    return [
        pytest.param(value, marks=[pytest.mark.thorough] * bool(place % every))
        for place, value in enumerate(values)
    ]
