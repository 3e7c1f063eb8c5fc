"""Every row of every feature file, run through pytest-bdd. Each lint problem is a failing test."""

from pytest_bdd import scenarios

scenarios("../features")
