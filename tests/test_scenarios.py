"""Every row of every feature file, run through pytest-bdd. Each lint problem is a failing test."""

from tariffbook.spec.binding import bind
from tariffbook.spec.catalogue import load_catalogue

catalogue = load_catalogue()
globals().update(bind(catalogue.scenarios, catalogue.problems))
